import { expect, test, vi } from 'vitest';
import { writes } from './outcome';
import { createProject } from './project';

const READS = "import { readData } from '@tscgen/core';";
const files = {
  'data/ids.json': '{ "id": 1234567890123456789 }',
  'data/twice.json': '{ "a": 1,\n  "a": 2 }',
  'template/a.tpl.ts': writes(
    'id',
    `${READS}\nconst { id } = readData('data/ids.json');`,
  ),
  'template/b.tpl.ts': writes("readData('data/ids.json').id", READS),
  'template/c.tpl.ts': writes(
    'data.a',
    "import data from '../data/twice.json';",
  ),
};
const warnings = [
  expect.stringMatching(/^data\/ids.json:1:9: The integer 1234567890123456789/),
  expect.stringMatching(/^data\/twice.json:2:3: The key "a"/),
];

test('data that is read or imported with a change gives one warning, in the report and in --json', () => {
  const project = createProject(files);
  const { status, stderr } = project.run();
  expect(status).toBe(0);
  expect(
    stderr
      .trim()
      .split(/\n?warning {2}/)
      .slice(1),
  ).toEqual(warnings);
  const json = project.run(['generate', '--check', '--json']);
  expect(json).toMatchObject({ status: 0, stderr: '' });
  expect(JSON.parse(json.stdout).warnings).toEqual(warnings);
});

test('tscgen new warns of the data that its questions and templates read', () => {
  const project = createProject({
    ...files,
    'tscgen.yaml': 'scaffolds: scaffolds\n',
    'scaffolds/page/(questions).ts': `import { defineQuestions, readData } from '@tscgen/core';
      readData('data/ids.json');
      export default defineQuestions({ name: { message: 'Name?', default: 'a' } });`,
    'scaffolds/page/a.tpl.ts': writes("readData('data/twice.json').a", READS),
  });
  const { stdout } = project.run(['new', 'page', '--json']);
  expect(JSON.parse(stdout).warnings).toEqual(warnings);
});

test('writeManaged has the warnings in its plan', () => {
  const project = createProject({
    ...files,
    'main.cjs': `const { defineDir, defineFile, readData } = require('@tscgen/core');
      const tree = defineDir({ 'a.json': defineFile(() => ['data/ids.json', 'data/twice.json'].map(readData)) });
      require('@tscgen/cli').writeManaged(tree, 'out').then((plan) => console.log(JSON.stringify(plan)));`,
  });
  project.link('@tscgen/cli');
  project.link('@tscgen/core');
  expect(JSON.parse(project.node(['main.cjs']).stdout).warnings).toEqual(
    warnings,
  );
});

test('generate() and watch mode have the warnings too', async () => {
  const project = createProject({
    ...files,
    'main.cjs':
      "require('@tscgen/cli').generate().then((plan) => console.log(JSON.stringify(plan)));",
  });
  project.link('@tscgen/cli');
  expect(JSON.parse(project.node(['main.cjs']).stdout).warnings).toEqual(
    warnings,
  );
  const watcher = project.start(['generate', '--watch']);
  await vi.waitFor(
    () => expect(watcher.output()).toContain('data/twice.json:2:3'),
    { timeout: 60_000 },
  );
});

test('a var that is not read as it is written stays a number, with a warning that says to quote it', () => {
  const project = createProject({
    'tscgen.yaml':
      'projectDir: template\noutDir: out\nvars: { version: 1.10, zip: 01234, ratio: 0.5, tag: "1.10" }\n',
    'template/a.tpl.ts': writes(
      'Object.values(Vars.getContextValue())',
      "import { Vars } from '@tscgen/core';",
    ),
  });
  const { stdout } = project.run(['generate', '--json', '--set', 'ratio=1.20']);
  expect(project.tree()).toEqual({ a: '1.1,1234,1.2,1.10' });
  expect(JSON.parse(stdout).warnings).toEqual([
    'tscgen.yaml:3:18: 1.10 is read as the number 1.1. To keep it as it is written, quote it: "1.10". The file has 1 more: 01234 at 3:29.',
    expect.stringMatching(
      /^--set ratio=1.20: 1.20 is read as the number 1.2\./,
    ),
  ]);
});
