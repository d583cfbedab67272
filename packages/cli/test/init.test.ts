import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { OXFMT_RANGE } from '../src/command/init/formatter';
import { addEntry } from '../src/command/init/json-edit';
import { NODE_TYPES_RANGE } from '../src/command/init/node-types';
import { createProject, type Files } from './project';

const existing = (files: Files) =>
  createProject({ 'tscgen.yaml': null, 'package.json': '{}\n', ...files });

describe('tscgen init', () => {
  test.each([
    ['no tsconfig', 'module', null, './colors.js'],
    ['CommonJS', 'commonjs', { module: 'CommonJS' }, './colors'],
    ['a bundler', 'module', { moduleResolution: 'Bundler' }, './colors'],
    [
      '.ts imports',
      'module',
      { allowImportingTsExtensions: true },
      './colors.ts',
    ],
  ])(
    'with %s, the output compiles and imports as the project does',
    (_, type, compilerOptions, specifier) => {
      const project = existing({
        'package.json': JSON.stringify({ type }),
        'tsconfig.json': compilerOptions && JSON.stringify({ compilerOptions }),
      });
      for (const name of ['@tscgen/core', '@tscgen/builders', 'typescript']) {
        project.link(name);
      }
      expect(project.run(['init']).status).toBe(0);
      project.write({
        'template/index.ts':
          "import { defineIndex } from '@tscgen/core';\nexport default defineIndex();",
      });
      expect(project.run().status).toBe(0);
      expect(project.read('out/index.ts')).toContain(`from '${specifier}'`);

      for (const tsconfig of ['tscgen', 'tscgen.build']) {
        const tsc = ['node_modules/typescript/bin/tsc', '-p'];
        expect(
          project.node([...tsc, `tsconfig.${tsconfig}.json`]),
        ).toMatchObject({ status: 0, output: '' });
      }
      expect(project.read('dist/generated/colors.d.ts')).toContain(
        "export type Color = 'red' | 'green' | 'blue';",
      );
    },
  );

  test('makes a package.json if there is none, and says what to install', () => {
    const project = existing({ 'package.json': null, 'pnpm-lock.yaml': '' });
    project.link('@tscgen/cli');
    expect(JSON.parse(project.run(['init', '--json']).stdout)).toMatchObject({
      created: [
        'tscgen.yaml',
        'tsconfig.tscgen.json',
        'tsconfig.tscgen.build.json',
        'template/colors.ts',
        'package.json',
      ],
      kept: [],
      scripts: ['generate', 'generate:build', 'check'],
      next: [
        'pnpm add -D @tscgen/core @tscgen/builders typescript',
        'pnpm run generate',
      ],
    });
  });

  test('changes nothing the second time, even after edits', () => {
    const project = existing({});
    project.run(['init']);
    project.write({
      'template/colors.ts': '// mine',
      'tsconfig.tscgen.json': '{ /* mine */ }',
      'package.json': project
        .read('package.json')
        .replace('"tscgen generate"', '"tscgen generate --quiet"'),
    });
    const before = project.tree('.');
    const { status, stdout } = project.run(['init']);
    expect(status).toBe(0);
    expect(stdout).toMatch(/kept +tscgen.yaml/);
    expect(project.tree('.')).toEqual(before);
  });

  test('leaves folders and scripts that are in use to their owners', () => {
    const files = { 'template/mail.html': '<p>', 'out/app.js': 'run()' };
    const project = existing({
      ...files,
      'package.json': '{ "scripts": { "generate": "prisma generate" } }',
    });
    expect(project.run(['init']).stdout).toContain('npm run tscgen:generate');
    expect(project.run().status).toBe(0);
    expect(Object.keys(project.tree('tscgen-out'))).toEqual(['colors.ts']);
    expect(project.tree('.')).toMatchObject(files);
    expect(JSON.parse(project.read('package.json')).scripts).toMatchObject({
      generate: 'prisma generate',
      'tscgen:generate': 'tscgen generate',
    });
  });

  test.each([
    [
      { 'tsconfig.json': '{ "compilerOptions": { "outDir": "./out" } }' },
      'tscgen-out',
    ],
    [
      {
        'tsconfig.json':
          '{ "compilerOptions": { "declarationDir": "out/types" } }',
      },
      'tscgen-out',
    ],
    [{ '.gitignore': 'node_modules\r\n/out/\r\n' }, 'tscgen-out'],
    [{ '.gitignore': '\noutput\n# out\n' }, 'out'],
  ])(
    'keeps out of a build folder that is not there yet: %j',
    (files, outDir) => {
      const project = existing(files);
      expect(project.run(['init']).status).toBe(0);
      expect(project.read('tscgen.yaml')).toContain(`outDir: ${outDir}\n`);
    },
  );

  test('follows a config that is there', () => {
    const config = 'projectDir: ./gen\noutDir: src/api\n';
    const project = existing({ 'tscgen.yml': config });
    expect(project.run(['init']).status).toBe(0);
    expect(project.exists('tscgen.yaml')).toBe(false);
    expect(project.read('tscgen.yml')).toBe(config);
    expect(project.exists('gen/colors.ts')).toBe(true);
    const { include } = JSON.parse(project.read('tsconfig.tscgen.json'));
    expect(include).toEqual(['gen', 'src/api']);
  });

  test('keeps a byte-order mark, tabs, CRLF and the lack of a last newline', () => {
    const head =
      '\uFEFF{\r\n\t"author": "Zoë 🦊",\r\n\t"files": ["a","b"],\r\n\t"scripts": {\r\n\t\t"a": "\\u0062"';
    const tail = '\r\n\t},\r\n\r\n\t"n": 1.0\r\n}';
    const project = existing({ 'package.json': head + tail });
    project.run(['init']);
    expect(project.read('package.json')).toBe(
      [
        head,
        '"generate": "tscgen generate"',
        '"generate:build": "tscgen generate && tsc -p tsconfig.tscgen.build.json"',
        '"check": "tscgen generate --check && tsc -p tsconfig.tscgen.json"',
      ].join(',\r\n\t\t') +
        tail.replace(
          '1.0',
          `1.0,\r\n\t"devDependencies": {\r\n\t\t"@types/node": "${NODE_TYPES_RANGE}",\r\n\t\t"oxfmt": "${OXFMT_RANGE}"\r\n\t}`,
        ),
    );
  });

  test.each([
    ['broken', '{ "name": '],
    ['empty', ''],
    ['commented', '{ /* hi */ }'],
    ['a list', '[]'],
    ['UTF-16', Buffer.from('\uFEFF{}', 'utf16le')],
    ['without an object of scripts', '{ "scripts": "none" }'],
  ])('writes nothing if package.json is %s', (_, content) => {
    const project = existing({ 'package.json': content });
    const { status, stderr } = project.run(['init']);
    expect(status).toBe(2);
    expect(stderr).toContain('package.json');
    expect(fs.readdirSync(project.root)).toEqual(['package.json']);
    expect(fs.readFileSync(project.path('package.json'))).toEqual(
      Buffer.from(content),
    );
  });
});

test.each([
  ['{}', '{\n  "s": {\n    "k": "v"\n  }\n}'],
  ['{"a":1}', '{"a":1,"s":{"k":"v"}}'],
  ['{ "s": { "a": "b" } }', '{ "s": { "a": "b", "k": "v" } }'],
  ['{\n    "s": {}\n}\n', '{\n    "s": {\n        "k": "v"\n    }\n}\n'],
  ['{"x":{"s":{}}}', '{"x":{"s":{}},"s":{"k":"v"}}'],
  [
    '{\r\n\t"a": 1\r\n}',
    '{\r\n\t"a": 1,\r\n\t"s": {\r\n\t\t"k": "v"\r\n\t}\r\n}',
  ],
])('an entry added to %j is laid out like the rest', (before, after) => {
  expect(addEntry(before, 's', 'k', 'v')).toBe(after);
});
