// Layouts of tsconfig files, each with generated files that tsc accepts and some that it refuses.

type Files = Record<string, string | object>;

export interface Layout {
  name: string;
  outDir: string;
  files: Files;
  /** Links in `node_modules` to folders of the project, as a workspace has them. */
  links?: Record<string, string>;
  /** What `tsc -b` is given. */
  build?: string;
  good: string;
  bad: string;
}

/** These keep each run short. */
const FAST = { lib: ['es5'], target: 'es2022', types: [], skipLibCheck: true };
const BUNDLER = { ...FAST, module: 'esnext', moduleResolution: 'bundler' };
const NODE = { ...FAST, module: 'nodenext', strict: true };
const LIBRARY = { ...NODE, composite: true, rootDir: 'src', outDir: 'dist' };
const ESM = { type: 'module' };

const refs = (...paths: string[]) => paths.map((path) => ({ path }));
const solution = (...paths: string[]) => ({
  files: [],
  references: refs(...paths),
});
/** `n` is a number, wherever it comes from. */
const using = (source: string) => ({
  good: `${source}\nexport const a: number = n;`,
  bad: `${source}\nexport const a: string = n;`,
});
const importing = (from: string) => using(`import { n } from '${from}';`);

const NUMBER = 'export const n: number = 1;';
const STALE = 'export declare const n: string;';

const VITE = {
  'package.json': ESM,
  'tsconfig.json': solution('./tsconfig.node.json', './tsconfig.app.json'),
  'tsconfig.app.json': {
    compilerOptions: {
      ...BUNDLER,
      tsBuildInfoFile: './node_modules/.tmp/app.tsbuildinfo',
      strict: true,
      noEmit: true,
      types: ['bundler/client'],
      paths: { '@/*': ['./src/*'] },
    },
    include: ['src'],
  },
  'tsconfig.node.json': {
    compilerOptions: { ...NODE, noEmit: true, strict: false },
    include: ['vite.config.ts'],
  },
  'node_modules/bundler/package.json': {
    name: 'bundler',
    exports: { './client': { types: './types/client.d.ts' } },
  },
  'node_modules/bundler/types/client.d.ts': 'declare const MODE: string;',
  'vite.config.ts': 'export default {};',
  'src/n.ts': NUMBER,
};
const IN_VITE = {
  good: "import { n } from '@/n';\nexport const a: string = MODE + n;",
  bad: 'export const a: string = null;',
};

const workspace = (name: string, manifest: object, from: string): Layout => ({
  name,
  outDir: 'app/src/gen',
  files: {
    'tsconfig.json': solution('app', 'lib'),
    'app/package.json': ESM,
    'app/tsconfig.json': {
      compilerOptions: LIBRARY,
      references: refs('../lib'),
    },
    'lib/package.json': { ...ESM, name: '@my/lib', ...manifest },
    'lib/tsconfig.json': { compilerOptions: LIBRARY },
    'lib/src/index.ts': "export { n } from 'dependency';",
    'lib/node_modules/dependency/package.json': { types: 'index.d.ts' },
    'lib/node_modules/dependency/index.d.ts': 'export const n: number;',
    'lib/dist/index.d.ts': STALE,
  },
  links: { '@my/lib': 'lib' },
  ...importing(from),
});

export const LAYOUTS: Layout[] = [
  { name: "Vite's", outDir: 'src/gen', files: VITE, ...IN_VITE },
  {
    name: "Vite's, with the output outside src and imported",
    outDir: 'out',
    files: { ...VITE, 'src/main.ts': "export * from '../out/a';" },
    ...IN_VITE,
  },
  {
    name: "Vite's, with output that its config imports too",
    outDir: 'src/gen',
    files: { ...VITE, 'vite.config.ts': "export * from './src/gen/a.js';" },
    good: 'export const a = 1;',
    bad: 'export const a = MODE;',
  },
  {
    name: 'generated globals, which break their user',
    outDir: 'src/gen',
    files: { ...VITE, 'src/main.ts': 'export const a: number = n;' },
    good: 'export {};\ndeclare global { const n: number }',
    bad: 'export {};\ndeclare global { const n: string }',
  },
  {
    name: "#imports that name the compiler's outDir",
    outDir: 'src/gen',
    files: {
      'package.json': { ...ESM, imports: { '#*': './dist/*.js' } },
      'tsconfig.json': { compilerOptions: { ...LIBRARY, composite: false } },
      'src/n.ts': NUMBER,
    },
    ...importing('#n'),
  },
  {
    name: 'a package that imports itself by name, and has a reference',
    outDir: 'src/gen',
    files: {
      'package.json': { ...ESM, name: 'me', exports: { './*': './dist/*.js' } },
      'tsconfig.json': {
        compilerOptions: LIBRARY,
        include: ['src'],
        references: refs('lib'),
      },
      'src/n.ts': NUMBER,
      'lib/tsconfig.json': { compilerOptions: LIBRARY },
      'lib/src/index.ts': NUMBER,
    },
    ...importing('me/n'),
  },
  {
    name: 'a referenced project with other options, not built',
    outDir: 'src/gen',
    files: {
      'package.json': ESM,
      'tsconfig.json': {
        compilerOptions: NODE,
        include: ['src'],
        references: refs('lib'),
      },
      'lib/tsconfig.json': {
        compilerOptions: {
          ...LIBRARY,
          strict: false,
          types: ['host'],
          paths: { '~/*': ['${configDir}/src/*'] },
        },
      },
      'lib/node_modules/@types/host/index.d.ts': 'declare const HOST: number;',
      'lib/src/index.ts': `import { one } from '~/one.js';\nexport const f = (x) => x;\nexport const n = one + HOST;`,
      'lib/src/one.ts': 'export const one = 1;',
    },
    ...importing('../../lib/src/index.js'),
  },
  workspace(
    'a workspace package with exports and a stale dist',
    { exports: { types: './dist/index.d.ts', default: './dist/index.js' } },
    '@my/lib',
  ),
  workspace(
    'a workspace package with main and a stale dist',
    { main: 'dist/index.js' },
    '@my/lib',
  ),
  workspace('a workspace package, by a deep path', {}, '@my/lib/dist/index.js'),
  {
    name: 'output in a referenced project, which breaks its user',
    outDir: 'lib/src/gen',
    files: {
      'package.json': ESM,
      'tsconfig.json': solution('app', 'lib'),
      'app/tsconfig.json': {
        compilerOptions: LIBRARY,
        references: refs('../lib'),
      },
      'app/src/main.ts': `import { a } from '../../lib/src/gen/a.js';\nexport const b: number = a;`,
      'lib/tsconfig.json': { compilerOptions: LIBRARY },
    },
    good: 'export const a = 1;',
    bad: "export const a = 'one';",
  },
  {
    name: 'stale declarations in dist',
    outDir: 'src/gen',
    files: {
      'tsconfig.json': {
        compilerOptions: {
          ...NODE,
          skipLibCheck: false,
          declaration: true,
          rootDir: 'src',
          outDir: 'dist',
        },
      },
      'src/globals.ts': 'export {};\ndeclare global { const n: number }',
      'dist/old.d.ts': 'declare const n: string;',
    },
    ...using(''),
  },
  {
    name: 'one file under two projects',
    outDir: 'shared',
    files: {
      'tsconfig.json': solution('loose.json', 'tight.json'),
      'loose.json': {
        compilerOptions: { ...BUNDLER, strict: false, noEmit: true },
      },
      'tight.json': {
        extends: './loose.json',
        compilerOptions: { strict: true },
      },
    },
    good: 'export const a = 1;',
    bad: 'export const a: string = null;',
  },
  {
    name: "a package's own tsconfig, below the config",
    outDir: 'packages/a/src/gen',
    build: 'packages/a',
    files: {
      'configs/base.json': {
        compilerOptions: { ...BUNDLER, incremental: true, noEmit: true },
        include: ['${configDir}/src'],
      },
      'packages/a/tsconfig.json': {
        extends: ['../../configs/base.json'],
        compilerOptions: { rootDirs: ['src/gen', 'src/lib'] },
      },
      'packages/a/src/lib/n.ts': NUMBER,
    },
    ...importing('./n'),
  },
  {
    name: 'declarations that can not be written',
    outDir: 'src/gen',
    files: {
      'tsconfig.json': {
        compilerOptions: { ...LIBRARY, emitDeclarationOnly: true },
      },
    },
    good: 'export const a = class { x = 1 };',
    bad: 'export const a = class { private x = 1 };',
  },
];
