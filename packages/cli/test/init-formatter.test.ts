import fs from 'node:fs';
import { expect, test } from 'vitest';
import { errorOf, outputOf } from './outcome';
import { cliDir, createProject } from './project';

const listing = (...names) => ({
  'package.json': JSON.stringify({
    devDependencies: Object.fromEntries(names.map((name) => [name, '*'])),
  }),
});

function existing(files) {
  const project = createProject({
    'tscgen.yaml': null,
    'package.json': '{}',
    ...files,
  });
  for (const name of ['cli', 'core', 'builders']) {
    project.link(`@tscgen/${name}`);
  }
  project.link('typescript');
  return project;
}

const init = (project, cwd = '.') =>
  JSON.parse(project.run(['init', '--json'], { cwd }).stdout);

test.each([
  ['prettier', 'install', listing('prettier')],
  ['biome', 'install', listing('@biomejs/biome')],
  ['oxfmt', 'install', listing('oxfmt')],
  ['prettier', 'add -D prettier', { 'prettier.config.mjs': '' }],
  ['prettier', 'add -D prettier', { 'package.json': '{ "prettier": {} }' }],
  ['biome', 'add -D @biomejs/biome', { 'biome.jsonc': '{} // Mine.' }],
  ['oxfmt', 'install', { ...listing('oxfmt'), '.prettierrc': '' }],
  [
    'prettier',
    'install',
    { ...listing('@biomejs/biome', 'prettier'), '.prettierrc': '' },
  ],
  [
    'prettier',
    'install',
    {
      ...listing('@biomejs/biome', 'prettier'),
      'biome.json': '{ "formatter": { "enabled": false } }',
    },
  ],
])('init picks %s, and says to %s, given %j', (format, install, files) => {
  const project = existing(files);
  expect(init(project)).toMatchObject({
    devDependencies: [],
    next: [`npm ${install}`, 'npm run generate'],
  });
  expect(project.read('tscgen.yaml')).toContain(`\nformat: ${format}\n`);
});

test("a package takes its workspace's formatter, and no other repository's", () => {
  const project = existing({
    ...listing('prettier'),
    'a/package.json': '{}',
    'b/package.json': '{}',
    'b/.git/HEAD': '',
  });
  project.link('prettier');
  expect(init(project, 'a').next).toEqual(['npm run generate']);
  expect(project.read('a/tscgen.yaml')).toContain('format: prettier');
  expect(init(project, 'b').devDependencies).toEqual(['oxfmt']);
});

test('a project with no formatter gets oxfmt, and is told to install it', () => {
  const project = existing({});
  expect(project.run(['init']).stdout).toMatch(
    /added +the dev dependency oxfmt\n[^]*npm install\n/,
  );
  const tested = JSON.parse(fs.readFileSync(`${cliDir}/package.json`, 'utf8'));
  expect(JSON.parse(project.read('package.json')).devDependencies).toEqual({
    oxfmt: `^${tested.devDependencies.oxfmt}`,
  });
  project.link('oxfmt');
  expect(outputOf(project)['colors.ts']).toContain('"red"');
  expect(project.run(['generate', '--check']).status).toBe(0);
});

test('generate works straight after init, and formats after the install', () => {
  const project = existing({ 'pnpm-lock.yaml': '' });
  init(project);
  for (const args of [['generate'], ['generate', '--check']]) {
    expect(project.run(args)).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/not formatted.*Run "pnpm install"/),
    });
  }
  expect(project.read('out/colors.ts')).toContain("'red'");
  project.link('oxfmt');
  expect(project.run(['generate', '--check']).status).toBe(1);
  expect(outputOf(project)['colors.ts']).toContain('"red"');
});

test('once the output is formatted, a missing oxfmt is an error', () => {
  const project = existing({});
  init(project);
  project.link('oxfmt');
  outputOf(project);
  fs.unlinkSync(project.path('node_modules/oxfmt'));
  expect(errorOf(project)).toMatchObject({
    code: 'tool-missing',
    hint: expect.stringContaining('Run "npm install"'),
  });
});

test.each([
  ['npm install', listing('prettier')],
  ['npm install -D prettier', { '.prettierrc': '' }],
  ['yarn add -D prettier', { '.prettierrc': '', 'yarn.lock': '' }],
])("the project's own formatter is missing: run %s", (command, files) => {
  const project = existing(files);
  init(project);
  expect(errorOf(project)).toMatchObject({
    code: 'tool-missing',
    hint: expect.stringContaining(`Run "${command}"`),
  });
});

test.each(['', 'format: biome\n'])('a config with %j stays so', (line) => {
  const config = `projectDir: template\noutDir: out\n${line}`;
  const project = existing({ 'tscgen.yaml': config, '.prettierrc': '' });
  init(project);
  expect(project.read('tscgen.yaml')).toBe(config);
  expect(project.read('package.json')).not.toContain('devDependencies');
});
