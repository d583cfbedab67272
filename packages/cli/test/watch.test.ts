import fs from 'node:fs';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { writes } from './outcome';
import { bin, createProject, type Files } from './project';

const BASE = 'projectDir: template\noutDir: out\n';
const soon = (check: () => unknown) =>
  vi.waitFor(check, { timeout: 60_000, interval: 20 });

function watching(files: Files) {
  const project = createProject(files);
  const watcher = project.start(['generate', '--watch']);
  return {
    project,
    watcher,
    /** Makes a change, and waits for this output. */
    async gives(change: Files, tree: Record<string, string>) {
      project.write(change);
      await soon(() => expect(project.tree(), watcher.output()).toEqual(tree));
    },
    /** Makes a change, and waits for this report. */
    async says(change: Files, text: string) {
      const from = watcher.output().length;
      project.write(change);
      await soon(() => expect(watcher.output().slice(from)).toContain(text));
    },
  };
}

test('a changed var reaches the next output, with no restart', async () => {
  const { gives, watcher } = watching({
    'tscgen.yaml': `${BASE}vars: { suffix: Dto }`,
    'template/a.tpl.ts': writes(
      'Vars.getContextValue().suffix',
      "import { Vars } from '@tscgen/core';",
    ),
  });
  await gives({}, { a: 'Dto' });
  await gives(
    { 'tscgen.yaml': `${BASE}vars: { suffix: Model }` },
    { a: 'Model' },
  );
  watcher.child.kill('SIGINT');
  // Windows has no signals: there, the process is simply ended.
  expect(await watcher.exited).toBe(process.platform === 'win32' ? null : 0);
});

test('the tsconfig of an imported file is followed, and so is a required file', async () => {
  const paths = (to: string) =>
    `{ "compilerOptions": { "paths": { "alias": ["./${to}"] } } }`;
  const { gives } = watching({
    'lib/tsconfig.json': '{ "extends": "./base" }',
    'lib/base.json': paths('a'),
    'lib/index.ts': "export { word } from 'alias';",
    'lib/a.ts': "export const word = 'a';",
    'lib/b.ts': "export const word = 'b';",
    'template/a.tpl.ts': writes("require('../lib').word"),
  });
  await gives({}, { a: 'a' });
  await gives({ 'lib/base.json': paths('b') }, { a: 'b' });
  await gives({ 'lib/b.ts': "export const word = 'c';" }, { a: 'c' });
});

test('every kind of input is followed', async () => {
  const paths = (to: string) =>
    `{ "compilerOptions": { "paths": { "alias": ["../lib/${to}"] } } }`;
  const { gives } = watching({
    'tscgen.yaml': `${BASE}watch: [raw/listed.txt, "globbed/**/*.md"]`,
    'tsconfig.json': '{ "extends": "./conf/base" }',
    'conf/base.json': paths('a'),
    'lib/a.ts': "export { default } from './deep.mjs';",
    'lib/b.ts': 'export default 1;',
    'lib/deep.mjs': 'export default 0;',
    'lib/old.cjs': 'module.exports = 0;',
    'data/imported.json': '0',
    'data/read.yaml': '0',
    'raw/listed.txt': '0',
    'globbed/x/a.md': '0',
    'template/a.tpl.ts': writes(
      `[alias, require('../lib/old.cjs'), json, readData('data/read.yaml'), text('raw/listed.txt'), text('globbed/x/a.md')].join('')`,
      `import alias from 'alias';
      import json from '../data/imported.json';
      import { readData } from '@tscgen/core';
      const text = (file: string) => require('node:fs').readFileSync(file, 'utf8');`,
    ),
  });
  await gives({}, { a: '000000' });
  await gives({ 'lib/deep.mjs': 'export default 2;' }, { a: '200000' });
  await gives({ 'conf/base.json': paths('b') }, { a: '100000' });
  await gives({ 'lib/old.cjs': 'module.exports = 1;' }, { a: '110000' });
  await gives({ 'data/imported.json': '1' }, { a: '111000' });
  await gives({ 'data/read.yaml': '1' }, { a: '111100' });
  await gives({ 'raw/listed.txt': '1' }, { a: '111110' });
  await gives({ 'globbed/x/a.md': '1' }, { a: '111111' });
});

test('new, replaced and deleted files are seen, in folders that Tpl reads too', async () => {
  const { gives, project } = watching({
    'parts/p.txt': 'p',
    'template/t.tpl.ts':
      "import { Tpl } from '@tscgen/cli'; export default Tpl.fromPath(import.meta, '../parts');",
  });
  await gives({}, { 't/p.txt': 'p' });
  await gives(
    { 'parts/p.txt': null, 'parts/new/q.txt': 'q' },
    { 't/new/q.txt': 'q' },
  );
  await gives(
    { template: null, 'template/x/a.tpl.ts': writes('1') },
    { 'x/a': '1' },
  );
  // As an editor saves: beside the file, then over it.
  project.write({ saved: writes('2') });
  fs.renameSync(project.path('saved'), project.path('template/x/a.tpl.ts'));
  await gives({}, { 'x/a': '2' });
});

test('it outlives every kind of error', async () => {
  const { gives, says } = watching({ 'tscgen.yaml': 'projectDir: [' });
  const template = (...parts: [string, string?]) => ({
    'template/a.tpl.ts': writes(...parts),
  });
  await says({}, 'config-invalid');
  await says({ 'tscgen.yaml': BASE }, 'does not exist');
  await says(template('b', "import b from '../lib/b';"), 'import-failed');
  await says({ 'lib/b.ts': 'export default;' }, 'template-syntax');
  await gives({ 'lib/b.ts': 'export default 1;' }, { a: '1' });
  await says(template('p', "import p from 'later';"), 'Install');
  await gives(
    {
      'node_modules/later/index.js': 'module.exports = 2;',
      'node_modules/later/package.json': '{}',
    },
    { a: '2' },
  );
  await says(template('process.exit(3)'), 'status 3');
  await says(template('await new Promise(() => {})'), 'never happens');
  await says(
    template('await new Promise(() => setTimeout(() => null.late))'),
    'a.tpl.ts:3:',
  );
  await says(template('0', "console.log('spinning'); for (;;);"), 'spinning');
  await says({ ...template('3'), 'out/a': 'edited' }, 'output-conflict');
  await says({ 'tscgen.yaml': null }, 'config-missing');
  await gives({ 'tscgen.yaml': BASE, 'out/a': null }, { a: '3' });
});

test('a module that changes during the run that first reads it is not left stale', async () => {
  const { gives } = watching({
    'value.ts': "export default 'old';",
    'template/a.tpl.ts': writes(
      'value',
      `import value from '../value';
      if (value === 'old') require('node:fs').writeFileSync('value.ts', "export default 'new';");`,
    ),
  });
  await gives({}, { a: 'new' });
});

test('neither its output nor its log starts a run, even if the whole project is watched', async () => {
  const project = createProject({
    'tscgen.yaml': `${BASE}watch: [.]`,
    'template/a.tpl.ts': writes('1', "console.log('ran');"),
  });
  const log = fs.openSync(project.path('watch.log'), 'w');
  const child = spawn(process.execPath, [bin, 'generate', '--watch'], {
    cwd: project.root,
    stdio: ['ignore', log, log],
  });
  try {
    await soon(() => expect(project.tree()).toEqual({ a: '1' }));
    // Long enough for the poll as well as the events.
    await sleep(2000);
    expect(project.read('watch.log').match(/^ran$/gm)).toHaveLength(1);
  } finally {
    child.kill();
    await once(child, 'close');
    fs.closeSync(log);
  }
});

test('with no config to watch, it exits 2', () => {
  expect(
    createProject({ 'tscgen.yaml': null }).run(['generate', '--watch']).status,
  ).toBe(2);
});

test('with outDir: . only what we write is ignored', async () => {
  const project = createProject({
    'tscgen.yaml': 'projectDir: template\noutDir: .\nwatch: [src]',
    'template/src/count.txt.tpl.ts': writes(
      "readFileSync('src/input.txt')",
      "import { readFileSync } from 'node:fs';",
    ),
    'src/input.txt': '1',
  });
  const watcher = project.start(['generate', '--watch']);
  const runs = () => watcher.output().match(/unchanged/g)?.length;
  await soon(() => expect(runs()).toBe(1));
  project.write({ 'src/input.txt': '2' });
  await soon(() => expect(project.read('src/count.txt')).toBe('2'));
  await sleep(1200);
  expect(runs()).toBe(2);
});

test('settling a conflict starts a run', async () => {
  const { says, gives } = watching({
    'template/a.txt': '1',
    'out/a.txt': 'mine',
  });
  await says({}, 'output-conflict');
  await gives({ 'out/a.txt': null }, { 'a.txt': '1' });
});
