import { expect, test } from 'vitest';
import { errorOf, outputOf, writes } from '../outcome';
import { bin, createProject } from '../project';

const tsconfig = (compilerOptions: object, rest = {}) =>
  JSON.stringify({ compilerOptions, ...rest });

test('each file is read with the tsconfig that governs it', () => {
  const project = createProject({
    '.git/HEAD': '',
    'tscgen.yaml': null,
    'app/tscgen.yaml': 'projectDir: template\noutDir: ../out\n',
    'app/tsconfig.json': JSON.stringify({
      files: [],
      references: [
        { path: './tsconfig.node.json' },
        { path: './tsconfig.app.json' },
      ],
    }),
    'app/tsconfig.node.json': tsconfig({}, { include: ['vite.config.ts'] }),
    'app/tsconfig.app.json': `// A comment.\n${tsconfig({ baseUrl: 'src', paths: { '@/*': ['./*'] } }, { include: ['src'] })}`,
    'node_modules/name/index.js': "exports.name = 'package';",
    'app/src/name.ts': "export const name = 'app';",
    'app/src/schema.ts': `export { name } from '@/name';
      const kind = (_, context) => { globalThis.inApp = typeof context; };
      @kind class A {}`,
    'lib/tsconfig.json': Buffer.from(
      '\uFEFF{ "extends": "./base.json" }',
      'utf16le',
    ),
    'lib/base.json': tsconfig({
      paths: { '@/*': ['./source/*'] },
      experimentalDecorators: true,
    }),
    'lib/source/name.ts': "export const name = 'lib';",
    'lib/source/index.ts': `export { name } from '@/name';
      const kind = (_, context) => { globalThis.inLib = typeof context; };
      @kind class A {}`,
    'app/template/a.tpl.ts': writes(
      "[own, app, lib, require('@/name').name, require('name').name, globalThis.inApp, globalThis.inLib]",
      `import { name as own } from '@/name';
      import { name as app } from '../src/schema.ts';
      import { name as lib } from '../../lib/source';`,
    ),
  });
  expect(outputOf(project, [], { cwd: 'app' })).toEqual({
    a: 'app,app,lib,app,package,object,undefined',
  });
});

test('JSX follows the mode of its tsconfig, and the pragmas of its file', () => {
  const runtime = (name: string) => ({
    [`node_modules/${name}/package.json`]: '{}',
    [`node_modules/${name}/jsx-runtime.js`]: `exports.jsx = () => '${name}';`,
    [`node_modules/${name}/jsx-dev-runtime.js`]: `exports.jsxDEV = () => '${name} dev';`,
  });
  const h = "const h = () => 'h';";
  const modes: [object, string, string][] = [
    [{}, '', 'react'],
    [{ jsx: 'react-jsx', jsxImportSource: 'other' }, '', 'other'],
    [{ jsx: 'react-jsxdev' }, '', 'react dev'],
    [
      { jsx: 'react' },
      "const React = { createElement: () => 'classic' };",
      'classic',
    ],
    [{ jsx: 'react' }, '', 'react'],
    [{ jsx: 'preserve', jsxFactory: 'h' }, h, 'h'],
    [
      { jsx: 'react', reactNamespace: 'UI' },
      "const UI = { createElement: () => 'UI' };",
      'UI',
    ],
    [{ jsx: 'react' }, `/** @jsx h */\n${h}`, 'h'],
    [{ jsx: 'react-jsx' }, '/** @jsxImportSource other */', 'other'],
  ];
  const project = createProject({
    ...runtime('react'),
    ...runtime('other'),
    ...Object.fromEntries(
      modes.flatMap(([options, prelude], i) => [
        [`${i}/tsconfig.json`, tsconfig(options)],
        [`${i}/index.tsx`, `${prelude}\nexport default <p />;`],
      ]),
    ),
    'template/a.tpl.ts': writes(
      `[${modes.map((_, i) => `(await import('../${i}')).default`)}]`,
    ),
  });
  expect(outputOf(project)).toEqual({ a: modes.map((mode) => mode[2]).join() });
});

test('a JavaScript template loads as a TypeScript one does, and fails at its own line', () => {
  const project = createProject({
    'package.json': '{ "type": "module" }',
    'template/(word).ts': "export const word: string = 'word';",
    'template/a.tpl.js': writes(
      '[word, typeof __dirname]',
      "import { word } from './(word)';",
    ),
  });
  expect(outputOf(project)).toEqual({ a: 'word,string' });
  project.write({ 'template/a.tpl.js': writes('null.a') });
  expect(errorOf(project).at).toMatch(/^template\/a\.tpl\.js:3:/);
});

test.each(['20.18.1', '21.7.3', '22.11.0'])(
  'Node %s is told which versions will do',
  (version) => {
    const project = createProject({
      'template/a.tpl.ts': writes('1'),
      'version.cjs': `Object.defineProperty(process.versions, 'node', { value: '${version}' });`,
    });
    expect(
      project.node(['--require', './version.cjs', bin, 'generate']),
    ).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(
        `needs Node ^20.19 || >=22.12, and this is Node ${version}`,
      ),
    });
  },
);

test.each([
  [
    'lists the references',
    '',
    {
      'tsconfig.json': tsconfig(
        { experimentalDecorators: true },
        { files: [], references: [{ path: 'app.json' }] },
      ),
      'app.json': tsconfig({ target: 'es2020' }, { include: ['src'] }),
    },
  ],
  [
    'is named',
    'tsconfig: own.json',
    {
      'tsconfig.json': tsconfig({}, { include: ['src'] }),
      'own.json': tsconfig(
        { experimentalDecorators: true },
        { include: ['template'] },
      ),
    },
  ],
])(
  "a tsconfig that %s keeps its say over decorators and a template's fields",
  (_, line, tsconfigs) => {
    const project = createProject({
      ...tsconfigs,
      'tscgen.yaml': `projectDir: template\noutDir: out\n${line}`,
      'src/model.ts': `export let seen; const note = (_, key) => { seen = key; };
        class Model { @note id = 1; }`,
      'template/a.tpl.ts': writes(
        '[seen, Object.keys(new (class { name!: string })())]',
        "import { seen } from '../src/model';",
      ),
    });
    expect(outputOf(project)).toEqual({ a: 'id,name' });
  },
);
