import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { PETS } from './pets';
import { createTwins, TSCGEN } from './twins';
import { start, windowsNode } from './wine';

test('generate, with --dry-run, --check and --json, then explain and clean', async () => {
  const twins = createTwins('generate', PETS);
  expect(await twins.run('generate --dry-run')).toContain('Émeu');
  expect(twins.exists('out')).toBe(false);
  await twins.run('generate');
  expect(twins.read('out/pets/Émeu.ts')).toContain("from '../base'");
  expect(twins.read('out/sound.yaml')).toBe('sound: purr\n');
  await twins.run('generate --check');

  twins.write({ 'pets.yaml': '[CAT, Dog]' });
  await twins.run('generate --check', 1);
  expect(JSON.parse(await twins.run('generate --json'))).toBeTypeOf('object');
  expect(fs.readdirSync(path.join(twins.windows, 'out/pets')).sort()).toEqual([
    'CAT.ts',
    'Dog.ts',
  ]);
  expect(await twins.run('explain out\\pets\\Dog.ts')).toContain('[name].ts');
  await twins.run('clean');
  expect(twins.exists('out/pets')).toBe(false);
  expect(twins.exists('out/.tscgen')).toBe(false);
});

test('a conflict stops the run, and --force keeps a copy', async () => {
  const twins = createTwins('force', {
    ...PETS,
    'out/pets/Cat.ts': '// Mine.',
  });
  expect(await twins.run('generate', 1)).toContain('output-conflict');
  expect(await twins.run('generate --force out\\pets\\Cat.ts')).toContain(
    'discarded',
  );
  expect(twins.read('out/pets/Cat.ts')).toContain('type Cat');
});

test("an error names the template's line", async () => {
  const twins = createTwins('errors', PETS);
  for (const text of ['null.a;', "import './gone';", 'const = 1;']) {
    twins.write({ 'template/a.tpl.ts': `// One.\n${text}` });
    expect(await twins.run('generate', 1)).toMatch(/template.a\.tpl\.ts:2:/);
  }
});

test.each([
  ['prettier', '.prettierrc', '{ "semi": false }'],
  ['oxfmt', '.oxfmtrc.json', '{ "semi": false }'],
  [
    'biome',
    'biome.json',
    '{ "javascript": { "formatter": { "semicolons": "asNeeded" } } }',
  ],
])('format: %s obeys its config', async (name, file, config) => {
  const twins = createTwins(name, {
    ...PETS,
    'tscgen.yaml': `${PETS['tscgen.yaml']}format: ${name}\n`,
    [file]: config,
  });
  await twins.run('generate');
  expect(twins.read('out/pets/Émeu.ts')).toContain('from "../base"\n');
});

test.each(['typescript', 'typescript-7'])(
  '--typecheck with %s',
  async (name) => {
    const twins = createTwins(name, PETS);
    for (const root of [twins.linux, twins.windows]) {
      // Wine has no links, so the project gets the compiler as a copy.
      fs.cpSync(
        path.join(root, '../node_modules', name),
        path.join(root, 'node_modules/typescript'),
        { recursive: true },
      );
    }
    await twins.run('generate --typecheck');
    twins.write({
      'template/wrong.static.ts': 'export const a: string = null;',
    });
    const report = await twins.run('generate --typecheck', 1);
    expect(report).toContain('TS2322');
    expect(report).toContain('wrong.static.ts');
  },
);

test('--watch follows data, a new template and a removed one', async () => {
  const twins = createTwins('watch', PETS);
  const command = [TSCGEN, 'generate', '--watch'];
  const watchers = [
    start([process.execPath, ...command], twins.linux),
    start([...windowsNode, ...command], twins.windows),
  ];
  onTestFinished(async () => {
    await Promise.all(watchers.map(({ stop }) => stop()));
  });
  const ended = Promise.race(watchers.map(({ ended }) => ended));
  const settles = async (file: string, exists: boolean) =>
    expect(await Promise.race([ended, waitFor(file, exists)])).toBeUndefined();
  const waitFor = (file: string, exists: boolean) =>
    vi.waitFor(
      () => {
        expect(twins.exists(file)).toBe(exists);
        for (const root of [twins.linux, twins.windows]) {
          const own = fs.readdirSync(path.join(root, 'out'));
          expect(own.filter((name) => name.startsWith('.'))).toEqual([
            '.tscgen',
          ]);
        }
        twins.expectSameFiles();
      },
      { timeout: 120_000, interval: 200 },
    );
  await settles('out/pets/Cat.ts', true);
  twins.write({ 'pets.yaml': '[Dog]' });
  await settles('out/pets/Dog.ts', true);
  twins.write({ 'template/né/a.tpl.ts': "export default () => 'a';" });
  await settles('out/né/a', true);
  twins.write({ 'template/né/a.tpl.ts': null });
  await settles('out/né', false);
});
