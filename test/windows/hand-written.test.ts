import { expect, test } from 'vitest';
import { PETS } from './pets';
import { createTwins } from './twins';

const service = (first: number, ...more: string[]) =>
  [`export function a() {\n  return ${first};\n}\n`, ...more].join('\n');

test('an editable file is merged, and --markers marks an overlap', async () => {
  const twins = createTwins('merge', {
    'tscgen.yaml': "projectDir: template\noutDir: out\neditable: ['sub/**']\n",
    'template/sub/é.static.ts': service(1),
  });
  await twins.run('generate');
  // As an editor on Windows saves it.
  twins.write({
    'out/sub/é.ts': service(2).replaceAll('\n', '\r\n'),
    'template/sub/é.static.ts': service(1, 'export const b = 1;\n'),
  });
  await twins.run('generate');
  expect(twins.read('out/sub/é.ts')).toMatch(/return 2;\r\n.*b = 1;\r\n/s);
  expect(await twins.run('explain out/sub/é.ts')).toContain('return 2');

  twins.write({ 'template/sub/é.static.ts': service(3) });
  await twins.run('generate --markers', 1);
  expect(twins.read('out/sub/é.ts')).toContain('<<<<<<<');
});

test('an edit is made with its import, and clean takes it out', async () => {
  const mine = '// Mine.\r\nexport const all = [];\r\n';
  const twins = createTwins('edit', {
    'tscgen.yaml': 'projectDir: template\noutDir: .\n',
    'src/all.ts': mine,
    'template/lib/one.static.ts': 'export const one = 1;\n',
    'template/src/all.ts.tpl.ts': `import { defineEdit, edit, staticRef } from '@tscgen/core';
      export default defineEdit([edit.addToList('all', staticRef('../lib/one.static.ts', 'one'))]);`,
  });
  await twins.run('generate');
  expect(twins.read('src/all.ts')).toMatch(/'\.\.\/lib\/one';\r\n.* one,\r\n/s);
  await twins.run('clean');
  expect(twins.read('src/all.ts')).toBe(mine);
});

test('new makes files and edits others, and overwrites nothing', async () => {
  const twins = createTwins('new', {
    'tscgen.yaml': 'scaffolds: scaffolds\n',
    'package.json': '{\r\n  "name": "app"\r\n}\r\n',
    'scaffolds/view/(questions).ts': `import { defineQuestions } from '@tscgen/core';
      export default defineQuestions({ name: { message: 'Name?' } });`,
    'scaffolds/view/src/[name]/style.css': 'p {}\n',
    'scaffolds/view/package.json.tpl.ts': `import { defineEdit, edit, Vars } from '@tscgen/core';
      export default defineEdit(() => [edit.setKey(['view'], Vars.getContextValue().name)]);`,
  });
  await twins.run('new view --name Été');
  expect(twins.read('src/Été/style.css')).toBe('p {}\n');
  expect(twins.read('package.json')).toContain('"view": "Été"\r\n');
  twins.replace('src/Été/style.css', 'p', 'a');
  await twins.run('new view --name Été', 1);
});

test('init makes a project that generates', async () => {
  const twins = createTwins('init', {
    'package.json': PETS['package.json'],
    'tsconfig.json': '{ "compilerOptions": { "module": "nodenext" } }\r\n',
  });
  await twins.run('init');
  expect(twins.exists('tscgen.yaml')).toBe(true);
  await twins.run('generate');
  await twins.run('generate --check');
});

test("core's write(), Tpl.fromPath() and generate(), from a script", async () => {
  const twins = createTwins('script', {
    ...PETS,
    'parts/a.txt.tpl.ts': "export default () => 'a';",
    'run.js': `import { generate, Tpl } from '@tscgen/cli';
      import { defineDir, defineFile } from '@tscgen/core';
      const tree = (text) => defineDir({ 'é/b.json': defineFile({ text }), parts });
      const parts = await Tpl.fromPath(import.meta, './parts');
      console.log(await tree('old').write('made'));
      console.log(await tree('new').write(new URL('made', import.meta.url)));
      await generate();`,
  });
  await twins.node(['run.js']);
  expect(twins.read('made/é/b.json')).toContain('new');
  expect(twins.read('made/parts/a.txt')).toBe('a');
  expect(twins.exists('out/pets/Cat.ts')).toBe(true);
});
