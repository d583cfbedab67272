import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { cliDir, createProject, type Files, listAll } from './project';

const json = JSON.stringify;
const nodeTypes = path.dirname(
  createRequire(import.meta.url).resolve('@types/node/package.json'),
);

function existing(files: Files, compiler = 'typescript-7') {
  const project = createProject({
    'tscgen.yaml': null,
    'package.json': '{}\n',
    ...files,
  });
  project.link('@tscgen/core');
  project.link('@tscgen/builders');
  project.link(compiler, 'typescript');
  return {
    ...project,
    installNodeTypes() {
      fs.mkdirSync(project.path('node_modules/@types'));
      const link = project.path('node_modules/@types/node');
      fs.symlinkSync(nodeTypes, link, 'junction');
    },
    tsc: (...args: string[]) =>
      project.node(['node_modules/typescript/bin/tsc', ...args]),
  };
}

const PASSES = { status: 0, output: '' };
const READS_A_FILE = `import { readFileSync } from 'node:fs';
import { defineFile } from '@tscgen/core';
export default defineFile(() => readFileSync('package.json', 'utf8'));`;

test.each(['typescript-6', 'typescript-7'])(
  "with %s, a template may import Node's modules once their types are installed",
  (compiler) => {
    const project = existing({}, compiler);
    expect(project.run(['init']).stdout).toContain('dependency @types/node');
    expect(project.tsc('-p', 'tsconfig.tscgen.json')).toMatchObject(PASSES);
    project.installNodeTypes();
    project.write({ 'template/a.txt.tpl.ts': READS_A_FILE });
    expect(project.tsc('-p', 'tsconfig.tscgen.json')).toMatchObject(PASSES);
  },
);

test('after tsc --init in a CommonJS package, with isolatedDeclarations, the templates check', () => {
  const project = existing({});
  expect(project.tsc('--init', '--isolatedDeclarations').status).toBe(0);
  expect(project.run(['init']).status).toBe(0);
  expect(project.run().status).toBe(0);
  expect(project.tsc('-p', 'tsconfig.tscgen.json')).toMatchObject(PASSES);
});

test("with TypeScript 5, Node's types are not added, as they would count in the project's own build", () => {
  const project = existing({ 'tsconfig.json': '{}' }, 'typescript');
  expect(project.run(['init']).status).toBe(0);
  expect(project.read('package.json')).not.toContain('@types/node');
});

test("in Vite's layout, templates and output have the app's options, aliases and globals", () => {
  const starter = path.join(
    cliDir,
    'node_modules/create-vite/template-react-ts',
  );
  const read = (name) => fs.readFileSync(path.join(starter, name), 'utf8');
  const app = read('tsconfig.app.json').replace(
    '"types": ["vite/client"],',
    '"types": [], "paths": { "@/*": ["./src/*"] },',
  );
  const project = existing({
    'package.json': json({ type: 'module' }),
    'tsconfig.json': read('tsconfig.json'),
    'tsconfig.node.json': read('tsconfig.node.json'),
    'tsconfig.app.json': app,
    'src/name.ts': "export const name = 'app';",
    'src/env.d.ts': 'declare const MODE: string;',
  });
  project.installNodeTypes();
  expect(JSON.parse(project.run(['init', '--json']).stdout).updated).toEqual(
    [],
  );
  project.write({
    'template/a.txt.tpl.ts': READS_A_FILE,
    'template/view.tsx.tpl.ts': `import { defineFile } from '@tscgen/core';
      import { name } from '@/name';
      export default defineFile(\`export const \${name}: string = MODE;\`);`,
  });
  const generated = project.run(['generate', '--typecheck']);
  expect(generated.status, generated.output).toBe(0);
  expect(project.read('out/view.tsx')).toContain('const app:');
  for (const tsconfig of ['tscgen', 'tscgen.build']) {
    expect(project.tsc('-p', `tsconfig.${tsconfig}.json`)).toMatchObject(
      PASSES,
    );
  }
  project.write({ 'template/b.static.ts': 'export enum B { B }' });
  expect(project.run(['generate', '--typecheck']).stderr).toContain('TS1294');
});

test("after init at a workspace's root, output in a package goes by that package's tsconfig", () => {
  const compilerOptions = { module: 'nodenext', composite: true, lib: ['es5'] };
  const project = existing({
    'package.json': json({ type: 'module' }),
    'tsconfig.json': json({
      files: [],
      references: [{ path: 'lib' }, { path: 'app' }],
    }),
    'lib/tsconfig.json': json({ compilerOptions }),
    'app/tsconfig.json': json({
      compilerOptions,
      references: [{ path: '../lib' }],
    }),
    'app/main.ts':
      "import type { Color } from '../lib/gen/index.js';\nexport const a: Color = 'pink';",
  });
  expect(project.run(['init']).status).toBe(0);
  project.write({
    'tscgen.yaml': project.read('tscgen.yaml').replace(': out', ': lib/gen'),
    'template/index.ts':
      "import { defineIndex } from '@tscgen/core';\nexport default defineIndex();",
  });
  const { stdout } = project.run(['generate', '--typecheck', '--json']);
  expect(project.read('lib/gen/index.ts')).toContain("'./colors.js'");
  expect(JSON.parse(stdout).typeErrors).toMatchObject([
    { code: 'TS2322', file: project.path('app/main.ts') },
  ]);
});

test('output that imports the project fails --typecheck as its tsc does, and a build of it writes nothing', () => {
  const project = existing({
    'tsconfig.json': json({ include: ['src'] }),
    'src/a.ts': "export * from '../out/b';",
    'src/c.ts': 'export const c = 1;',
  });
  project.installNodeTypes();
  expect(project.run(['init']).status).toBe(0);
  project.write({
    'template/b.static.ts':
      "export * from '../src/c';\nexport const b = process.pid;",
  });
  expect(project.run(['generate', '--typecheck']).stderr).toContain('TS2591');
  expect(project.tsc('-p', 'tsconfig.tscgen.build.json').status).not.toBe(0);
  expect(listAll(project.path('src'))).toEqual(['a.ts', 'c.ts']);
});

describe("the project's own build is as it was", () => {
  const options = { lib: ['es5'], module: 'commonjs', declaration: true };
  test.each([
    [
      'no include',
      { 'tsconfig.json': { compilerOptions: { ...options, outDir: 'dist' } } },
    ],
    [
      'a tsconfig for the build, with its own exclude',
      {
        'tsconfig.json': { compilerOptions: { ...options, outDir: 'dist' } },
        'tsconfig.build.json': {
          extends: './tsconfig.json',
          exclude: ['dist'],
        },
      },
    ],
    [
      'an heir with another outDir, and an inherited exclude',
      {
        'conf/base.json': { compilerOptions: options, exclude: ['../dist'] },
        'tsconfig.json': {
          extends: './conf/base.json',
          compilerOptions: {
            outDir: 'dist/cjs',
            composite: true,
            rootDir: 'src',
          },
          include: ['**/*.ts'],
        },
        'tsconfig.esm.json': {
          compilerOptions: { ...options, outDir: 'dist' },
        },
      },
    ],
  ])('with %s', (_, tsconfigs) => {
    const texts = Object.entries(tsconfigs).map(([file, value]) => [
      file,
      json(value),
    ]);
    const project = existing(
      { ...Object.fromEntries(texts), 'src/main.ts': 'export const a = 1;' },
      'typescript',
    );
    const build = () =>
      Object.keys(tsconfigs)
        .filter((file) => file.startsWith('tsconfig'))
        .map((file) => {
          expect(project.tsc('-p', file)).toMatchObject(PASSES);
          return listAll(project.path('dist'));
        });
    const before = build().at(-1);
    expect(project.run(['init']).stdout).toContain('updated  tsconfig.json');
    expect(project.run().status).toBe(0);
    expect(build().at(-1)).toEqual(before);
    expect(
      project.tsc('-p', 'tsconfig.tscgen.json', '--listFilesOnly').stdout,
    ).toMatch(/template\/colors\.ts[^]*out\/colors\.ts/);
  });

  test('and its tsconfig keeps its comments, line ends and encoding', () => {
    const text = (more: string) =>
      Buffer.from(
        `\uFEFF{\r\n\t// mine\r\n\t"exclude": ["test"${more}],\r\n}`,
        'utf16le',
      );
    const project = existing({ 'tsconfig.json': text('') });
    for (let round = 0; round < 2; round++) {
      expect(project.run(['init']).status).toBe(0);
      expect(fs.readFileSync(project.path('tsconfig.json'))).toEqual(
        text(', "template", "out"'),
      );
    }
  });
});
