import { expect, test } from 'vitest';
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
