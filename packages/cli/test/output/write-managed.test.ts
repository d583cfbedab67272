import { expect, test } from 'vitest';
import { createProject } from '../project';
import { service } from './services';

/** Runs statements that have the API at hand, and gives what they print. */
function scripted() {
  const project = createProject({ 'tscgen.yaml': null });
  for (const name of ['cli', 'core', 'builders'])
    project.link(`@tscgen/${name}`);
  const run = (body: string) => {
    project.write({
      'run.mjs': `
        import { writeManaged } from '@tscgen/cli';
        import { code } from '@tscgen/builders';
        import { defineDir, defineFile } from '@tscgen/core';
        const tree = (files) => defineDir(Object.entries(files).map(([name, text]) => [name, defineFile(text)]));
        const codeOf = (run) => run.then(() => 'no error', (error) => error.code);
        console.log(JSON.stringify(await (async () => { ${body} })()));`,
    });
    const { stdout, stderr } = project.node(['run.mjs']);
    expect(stderr).toBe('');
    return JSON.parse(stdout);
  };
  return { project, run };
}

test('a tree gets merges, removals, conflicts and checks', () => {
  const { project, run } = scripted();
  const write = (files, options = {}) =>
    `writeManaged(tree(${JSON.stringify(files)}), 'out', ${JSON.stringify({ editable: '*.ts', ...options })})`;
  run(
    `return ${write({ 'pets.ts': service('find'), stale: '1', plain: '1' })}`,
  );
  project.write({
    'out/pets.ts': service('find:return 1;'),
    'out/plain': 'mine',
  });

  const next = { 'pets.ts': service('find', 'add'), plain: '2' };
  const [check, refused, forced] = run(`return [
    await ${write(next, { check: true })},
    await ${write(next)}.catch((error) => [error.code, error.plan.written]),
    await ${write(next, { forcePaths: ['out/plain'] })},
  ]`);
  expect(check.ok).toBe(false);
  expect(refused).toEqual(['output-conflict', false]);
  expect(project.read(forced.files[1].copy)).toBe('mine');
  expect(project.tree()).toEqual({
    'pets.ts': service('find:return 1;', 'add'),
    plain: '2',
  });
});

test("trees share a folder by name, and don't remove a config's files", () => {
  const { project, run } = scripted();
  project.write({
    'tscgen.yaml': 'projectDir: template\noutDir: out\n',
    'template/c.txt': '1',
  });
  project.run();
  expect(
    run(`
      await writeManaged(tree({ a: '1' }), 'out', { name: 'a' });
      await writeManaged(tree({ b: '1' }), new URL('out', import.meta.url), { name: 'b' });
      return codeOf(writeManaged(tree({}), 'out'));`),
  ).toBe('output-conflict');
  expect(project.tree()).toEqual({ a: '1', b: '1', 'c.txt': '1' });
});

test('bad input is refused, and nothing is written', () => {
  const { project, run } = scripted();
  expect(
    run(`return Promise.all([
      writeManaged({}, 'out'),
      writeManaged(tree({}), ''),
      writeManaged(tree({}), 'out', { name: '../up' }),
      writeManaged(defineFile('a'), 'out'),
      writeManaged(tree({ '.git/config': '' }), 'out'),
      writeManaged(defineDir({ 'a.ts': defineFile(code\`if (a {}\`) }), 'out'),
    ].map(codeOf))`),
  ).toEqual([
    'usage',
    'usage',
    'usage',
    'invalid-template',
    'invalid-path',
    'invalid-syntax',
  ]);
  expect(project.exists('out')).toBe(false);
});
