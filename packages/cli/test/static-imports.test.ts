import { expect, test } from 'vitest';
import { errorOf, outputOf, writes } from './outcome';
import { createProject } from './project';

const TS = 'projectDir: template\noutDir: out\nimportExtension: ts\n';
const TSCONFIG = JSON.stringify({
  compilerOptions: {
    strict: true,
    module: 'nodenext',
    jsx: 'preserve',
    types: [],
    rewriteRelativeImportExtensions: true,
    outDir: 'dist',
  },
  include: ['out'],
});
const TARGETS = {
  'template/b.static.ts': 'export const b = 1; export type B = 1;',
  'template/m.static.mts': 'export const m = 2;',
  'template/c.static.cts': 'export const c = 3;',
  'template/view.static.tsx': 'export type View = 4;',
  'template/lib/index.static.ts': 'export const lib = 5;',
  'template/plain.static.js': 'export {};',
  'template/types.static.d.ts': 'export type T = 6;',
  'template/made.ts.tpl.ts': writes("'export const made = 7;'"),
};

test('with importExtension: ts, a static file imports .ts for .js', () => {
  const forms = [
    ["import { b } from '%';", './b.static.js', './b.ts'],
    ["import type { B } from '%';", './b.static.js', './b.ts'],
    ["import { b } from '%';", './b.static', './b'],
    ["export * from '%';", './b.static.ts', './b.ts'],
    ["export { m } from '%';", './m.static.mjs', './m.mts'],
    ["import type { View } from '%';", './view.static.js', './view.tsx'],
    ["type V = import('%').View;", './view.static.jsx', './view.tsx'],
    ['import(`%`);', './lib/index.js', './lib/index.ts'],
    ["export * from '%';", './made.js', './made.ts'],
    ['import(`%`);', './lib', './lib'],
    ["import('%');", './lib/', './lib/'],
    ["require('%');", './c.static.cjs', './c.cjs'],
    ["import c = require('%');", './c.static.cjs', './c.cts'],
    ["import.meta.resolve('%');", './made.js', './made.js'],
    ["new URL('%', import.meta.url);", './b.static.js', './b.js'],
    ["new URL('%', import.meta.url);", './lib', './lib'],
    ["import '%';", './b.static.js?raw', './b.ts?raw'],
    ["import '%';", './plain.static.js', './plain.js'],
    ["import type { T } from '%';", './types.static.js', './types.js'],
    ["import '%';", '../src/mine.js', '../src/mine.js'],
    ["String('%');", './b.js', './b.js'],
  ];
  const text = (column) =>
    forms.map((form) => form[0].replace('%', form[column])).join('\r\n');
  const project = createProject({
    ...TARGETS,
    'tscgen.yaml': TS,
    'template/a.static.ts': text(1),
    'template/lib/up.static.ts': "export * from '.';",
  });
  expect(outputOf(project)).toMatchObject({
    'a.ts': text(2),
    'lib/up.ts': "export * from '.';",
  });
});

test('what it writes compiles and runs', () => {
  const project = createProject({
    ...TARGETS,
    'tscgen.yaml': TS,
    'package.json': '{ "type": "module" }',
    'tsconfig.json': TSCONFIG,
    'template/a.static.ts': `
      import { b } from './b.static.js';
      import { m } from './m.static.mjs';
      import { c } from './c.static.cjs';
      import { made } from './made.js';
      import type { View } from './view.static.js';
      import type { T } from './types.static.js';
      const { lib } = await import('./lib/index.js');
      await import(import.meta.resolve('./made.js'));
      await import(new URL('./b.static.js', import.meta.url).href);
      console.log([b, m, c, 4 satisfies View, lib, 6 satisfies T, made].join());`,
  });
  project.link('typescript');
  outputOf(project);
  expect(project.node(['node_modules/typescript/bin/tsc']).output).toBe('');
  expect(project.node(['dist/a.js']).output).toBe('1,2,3,4,5,6,7\n');
});

test('where only the tsconfig asks for .ts, a specifier stays as written', () => {
  const project = createProject({
    ...TARGETS,
    'tsconfig.json': TSCONFIG,
    'template/a.static.ts': "import './b.static.js'; import './lib';",
  });
  expect(outputOf(project)['a.ts']).toBe("import './b.js'; import './lib';");
});

const UNCOPIED = {
  'template/(data).ts': 'export type A = 1;',
  'template/(rows).json': '[]',
  'template/(lib)/index.ts': '',
  'template/(lib)/b.static.ts': '',
  'template/made.ts.tpl.ts': writes('1'),
};

test.each([
  ["import '../(data)';", 'helper'],
  ["import type { A } from '../(data).js';", 'helper'],
  ["export * from '../(lib)';", 'helper'],
  ["import('../(lib)/b.static.js');", 'helper'],
  ["new URL('../(rows).json', import.meta.url);", 'helper'],
  ["require('../made.ts.tpl');", 'template'],
  ["import '../[name].js';", 'template'],
])('%s in a static file is an error', (line, what) => {
  const project = createProject({
    ...UNCOPIED,
    'template/[name].ts': '',
    'template/A/a.static.ts': `\uFEFF// é\r\n${line}`,
  });
  expect(errorOf(project)).toMatchObject({
    code: 'import-failed',
    summary: expect.stringContaining(`a ${what}, which is not in the output`),
    at: `template/A/a.static.ts:2:${line.indexOf("'") + 1}`,
    hint: expect.any(String),
  });
});

test('what the output can reach is no error', () => {
  const text = `import '../template/(data)'; import './(group)/page';
    import './made.js'; import './by-hand.js'; // import './(data)';`;
  const project = createProject({
    ...UNCOPIED,
    'template/%28group%29/page.static.ts': '',
    'template/a.static.ts': text,
    'template/flow.static.js': "import './a'; type A = {| a: 1 |};",
  });
  expect(outputOf(project)['a.ts']).toBe(text);
});
