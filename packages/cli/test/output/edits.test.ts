import fs from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { errorOf, outputOf } from '../outcome';
import { createProject } from '../project';
import { MANIFEST } from './folder';
import { createRoutes, editing, pages, ROUTES, routesWith } from './routes';

const FILE = 'out/routes.ts';

test('a routes file follows the pages, and is as it was once the edit has gone', () => {
  const project = createRoutes();
  expect(project.run(['generate', '--dry-run']).stdout).toContain(
    '+  { path: "/Cats", page: Cats },',
  );
  expect(errorOf(project, ['--check']).details).toContain(
    'out/routes.ts: outdated',
  );
  expect(outputOf(project)['routes.ts']).toBe(routesWith('Cats'));
  expect(
    JSON.parse(project.run(['generate', '--check', '--json']).stdout),
  ).toMatchObject({
    ok: true,
    files: [
      { path: 'pages/Cats.ts' },
      { path: 'routes.ts', action: 'keep', handWritten: true },
    ],
  });
  expect(project.run(['explain', FILE]).stdout).toContain('hand-written');

  project.write(pages('Dogs', 'Eels'));
  expect(outputOf(project)['routes.ts']).toBe(routesWith('Dogs', 'Eels'));
  project.write({ 'template/routes.ts.tpl.ts': null });
  expect(outputOf(project, ['--force'])['routes.ts']).toBe(ROUTES);
  expect(project.read(MANIFEST)).not.toContain('routes');
});

test('a file that has moved with its template gets one warning', () => {
  const project = createRoutes();
  project.run();
  for (const [from, to] of [
    [FILE, 'out/all.ts'],
    ['template/routes.ts.tpl.ts', 'template/all.ts.tpl.ts'],
  ]) {
    fs.renameSync(project.path(from), project.path(to));
  }
  expect(project.run().stderr).toContain(`${FILE} has gone`);
  expect(outputOf(project)['all.ts']).toBe(routesWith('Cats'));
});

test('clean takes the edits out, and leaves the file', () => {
  const project = createRoutes();
  project.run();
  expect(project.run(['clean']).status).toBe(0);
  expect(project.tree()).toEqual({ 'routes.ts': ROUTES });
  expect(project.exists('out/.tscgen')).toBe(false);
});

test('the file gets neither the banner nor the formatter, and keeps its encoding', () => {
  const save = (text) =>
    Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le');
  const project = createRoutes({
    [FILE]: save(ROUTES),
    'tscgen.yaml':
      'projectDir: template\noutDir: out\nbanner: Generated\nformat: prettier',
    '.prettierrc': '{ "singleQuote": true }',
  });
  project.link('prettier');
  outputOf(project);
  expect(fs.readFileSync(project.path(FILE))).toEqual(save(routesWith('Cats')));
});

test('an item that a person changed is left so, with a warning, until --force', () => {
  const project = createRoutes();
  project.run();
  const changed = routesWith('Cats').replace(
    'page: Cats',
    'page: Cats, lazy: true',
  );
  project.write({ [FILE]: changed });
  expect(project.run()).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^warning +out\/routes\.ts: /),
  });
  expect(project.read(FILE)).toBe(changed);

  const { files } = JSON.parse(
    project.run(['generate', '--json', '--force', FILE]).stdout,
  );
  expect(project.read(FILE)).toBe(routesWith('Cats'));
  expect(project.read(files[1].copy)).toBe(changed);
});

test('with outDir: . a key reaches package.json, and one with another value is a conflict', () => {
  const mine = '{\n\t"scripts": { "lint": "mine" }\n}';
  const project = createProject({
    'tscgen.yaml': 'projectDir: template\noutDir: .',
    'package.json': mine,
    'template/package.json.tpl.ts': editing(
      "edit.setKey(['scripts', 'lint'], 'eslint')",
    ),
    'template/a.txt': '',
  });
  expect(errorOf(project)).toMatchObject({
    code: 'output-conflict',
    details: [expect.anything(), expect.stringContaining('lint')],
  });
  project.run(['generate', '--force']);
  expect(project.read('package.json')).toBe(mine.replace('mine', 'eslint'));
  project.run(['clean']);
  expect(project.read('package.json')).toBe(mine);

  project.write({
    'template/package.json.tpl.ts': null,
    'template/tscgen.yaml.tpl.ts': editing("edit.setKey(['name'], 'a')"),
  });
  expect(errorOf(project, ['--force']).code).toBe('invalid-path');
});

describe('nothing is written', () => {
  test.each([
    ['is missing', { [FILE]: null }, /does not exist/],
    ['is a folder', { [FILE]: null, [`${FILE}/a`]: '' }, /is a folder/],
    ['is not text', { [FILE]: new Uint8Array([1, 0, 2]) }, /is not text/],
    ['lacks the target', { [FILE]: 'export const route = [];' }, /routes/],
  ])('if the file %s', (_, files, summary) => {
    const project = createRoutes();
    project.write(files);
    expect(errorOf(project, ['--force'])).toMatchObject({
      code: 'edit-failed',
      summary: expect.stringMatching(summary),
      at: expect.stringContaining(FILE),
    });
  });

  test('through a symlink', () => {
    const project = createProject({
      'elsewhere/a.json': '{}',
      'out/b': '',
      'template/in/a.json.tpl.ts': editing("edit.setKey(['a'], 1)"),
    });
    fs.symlinkSync(
      project.path('elsewhere'),
      project.path('out/in'),
      'junction',
    );
    expect(errorOf(project, ['--force']).summary).toContain('symlink');
  });

  test('if free code in an edit has a typo', () => {
    const project = createRoutes({
      'template/routes.ts.tpl.ts': editing(
        "edit.addToList('routes', t.code`{ a: }`)",
      ),
    });
    expect(errorOf(project)).toMatchObject({
      code: 'invalid-syntax',
      at: expect.stringContaining('routes.ts.tpl.ts:4'),
    });
  });
});

test("a generated file that gets edits becomes the person's, and is never removed", () => {
  const project = createProject({ 'template/a.json': '{}\n' });
  project.run();
  project.write({
    'template/a.json': null,
    'template/a.json.tpl.ts': editing("edit.setKey(['a'], 1)"),
  });
  expect(JSON.parse(outputOf(project)['a.json'])).toEqual({ a: 1 });
  project.write({ 'template/a.json.tpl.ts': null });
  expect(outputOf(project, ['--force'])).toEqual({ 'a.json': '{}\n' });
});

test("named generators edit one file, and an unnamed one may not take out another's edits", () => {
  const config = (name) => `projectDir: ${name}\noutDir: out\n`;
  const project = createProject({
    'out/a.json': '{}',
    'one.yaml': config('one'),
    'two.yaml': config('two'),
    'one/a.json.tpl.ts': editing("edit.setKey(['one'], 1)"),
    'two/a.json.tpl.ts': editing("edit.setKey(['two'], 2)"),
  });
  outputOf(project, ['-c', 'one.yaml']);
  expect(errorOf(project, ['-c', 'two.yaml']).hint).toContain('name:');
  project.write({ 'two.yaml': `${config('two')}name: two` });
  outputOf(project, ['-c', 'two.yaml']);
  expect(JSON.parse(outputOf(project, ['-c', 'one.yaml'])['a.json'])).toEqual({
    one: 1,
    two: 2,
  });
  project.run(['clean', '-c', 'one.yaml']);
  expect(JSON.parse(project.read('out/a.json'))).toEqual({ two: 2 });
});

test("the records of both branches count, in a manifest with git's markers", () => {
  const project = createRoutes();
  project.run();
  const ours = project.read(MANIFEST);
  project.write(pages('Dogs'));
  project.run();
  project.write({
    [MANIFEST]: `<<<<<<< HEAD\n${ours}=======\n${project.read(MANIFEST)}>>>>>>> topic\n`,
    [FILE]: routesWith('Cats', 'Dogs'),
    ...pages(),
  });
  expect(outputOf(project)).toEqual({ 'routes.ts': ROUTES });
});

describe('edit.text', () => {
  const template = {
    'template/notes.tpl.ts': editing(
      "edit.text((text) => text.includes('Ours') ? text : text + readData('line.json'))",
    ),
    'line.json': '"Ours\\n"',
    'out/notes': 'Mine\n',
  };

  test('works in generate() and writeManaged()', () => {
    const project = createProject({
      ...template,
      'run.mjs': `
        import { generate, writeManaged } from '@tscgen/cli';
        import { defineDir, defineEdit, edit } from '@tscgen/core';
        await generate();
        const notes = defineEdit([edit.text((text) => text.replace(/^Mine/, 'First\\nmine'))]);
        await writeManaged(defineDir({ notes }), 'out', { name: 'script' });`,
    });
    for (const name of ['cli', 'core']) project.link(`@tscgen/${name}`);
    expect(project.node(['run.mjs']).output).toBe('');
    expect(project.read('out/notes')).toBe('First\nmine\nOurs\n');
    project.run(['clean']);
    expect(project.read('out/notes')).toBe('First\nmine\n');
  });

  test("that throws is reported at the template's line", () => {
    const project = createProject({
      ...template,
      'template/notes.tpl.ts': editing('edit.text((text) => text.no())'),
    });
    expect(errorOf(project)).toMatchObject({
      code: 'template-failed',
      at: expect.stringContaining('notes.tpl.ts:4'),
    });
  });

  test('in watch mode waits for its file, and runs once for each change', async () => {
    const project = createProject({ ...template, 'out/notes': null });
    const watcher = project.start(['generate', '--watch']);
    const soon = (check) =>
      vi.waitFor(check, { timeout: 60_000, interval: 20 });
    const runs = () => watcher.output().match(/unchanged/g)?.length;
    await soon(() => expect(watcher.output()).toContain('does not exist'));
    project.write({ 'out/notes': 'Mine\n' });
    await soon(() => expect(runs(), watcher.output()).toBe(1));
    expect(project.read('out/notes')).toBe('Mine\nOurs\n');
    await new Promise((wake) => setTimeout(wake, 1200));
    expect(runs()).toBe(1);
  });
});
