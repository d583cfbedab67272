// Ways to write and import modules, with what each must give. tsx is held to the same values.
import type { Files, Project } from '../project';
import fs from 'node:fs';
import { projectWithRows } from './rows';

export type PackageType = 'module' | 'commonjs';

interface Form {
  readonly code: string;
  readonly gives: unknown;
  /** The only kind of project in which the code makes sense. */
  readonly only?: PackageType;
  /** Where tsx may give something else. The value is then the compiler's, or that of a workaround that has always run. */
  readonly beyondTsx?: PackageType | 'both';
}

const counted = (name: string) =>
  `globalThis['${name}'] = (globalThis['${name}'] ?? 0) + 1;`;

const installed: Files = {
  'opaque/package.json': '{}',
  'opaque/index.js':
    "module.exports = Object.assign(() => 'called', { shout: (s) => s + '!', size: 2 });",
  'marked/package.json': '{}',
  'marked/index.js':
    "Object.defineProperty(exports, '__esModule', { value: true }); exports.default = () => 'inner'; exports.other = 'other';",
  'no-default/package.json': '{}',
  'no-default/index.js':
    "Object.defineProperty(exports, '__esModule', { value: true }); exports.a = 1;",
  'untyped-esm/package.json': '{}',
  'untyped-esm/index.js': 'export default { hidden: 1 }; export const a = 1;',
  'bundlers-only/package.json': '{ "type": "module", "main": "index.js" }',
  'bundlers-only/index.js': "export { part } from './part';",
  'bundlers-only/part.js': "export const part = 'part';",
  'opaque/folder/package.json': '{ "main": "../part.js" }',
  'opaque/part.js': "module.exports = 'folder';",
  'require-only/package.json': '{ "exports": { "require": "./a.js" } }',
  'require-only/a.js': "exports.a = 'a';",
  'dual/package.json':
    '{ "exports": { "import": "./a.mjs", "require": "./a.cjs" } }',
  'dual-default/package.json':
    '{ "exports": { "import": "./a.mjs", "require": "./a.cjs" } }',
  'dual-default/a.mjs': "// We export one object.\nexport default { a: 'a' };",
  'dual-default/a.cjs': "exports.a = 'a';",
  'dual/a.mjs': "export const a = 'a';",
  'dual/a.cjs': "exports.a = 'a';",
  'unshipped/package.json':
    '{ "exports": { "source": "./src/gone.ts", "browser": "./page.js", "default": "./a.js" } }',
  'unshipped/a.js': "exports.a = 'shipped';",
  'unshipped/page.js': 'window.a;',
  'inspects/package.json': '{}',
  'inspects/index.js': `'use strict';
    exports.early = 1;
    exports.found = [typeof require.cache[__filename], typeof require.extensions['.js'],
      require.resolve.paths('x').length > 0, require('./back').early];`,
  'inspects/back.js': "exports.early = require('./index').early;",
};

const files: Files = {
  ...Object.fromEntries(
    Object.entries(installed).map(([file, text]) => [
      `node_modules/${file}`,
      text,
    ]),
  ),
  'packages/lib/package.json': JSON.stringify({
    name: 'lib',
    type: 'module',
    exports: {
      '.': { source: './src/index.ts', default: './dist/index.js' },
      './raw': './src/index.ts',
    },
  }),
  'packages/lib/src/index.ts':
    "export { from, type Kept, Shape } from './from.js';",
  'packages/lib/src/from.ts':
    "export const from: string = 'source'; export interface Shape {} export type Kept = 1;",
  'packages/lib/dist/index.js': "export const from = 'stale';",
  'lib/word.ts':
    "export const word: string = 'word'; export interface Shape {} export type Id = string; export const enum Level { Low = 1, High }",
  'lib/declared.d.ts': 'export interface Declared {}',
  'lib/types.ts': `export { Shape, word, Id as Key } from './word';
    export { Declared } from './declared';
    import { Id, Level } from './word';
    export { Id, Level };`,
  'lib/shape.ts': "import { Shape } from './word'; export default Shape;",
  'lib/more-types.ts':
    "import Shape from './shape'; import { Options } from 'opaque'; export { Shape, Options }; export const a = 1;",
  'lib/guarded.ts':
    "if (typeof module === 'object') { module.exports = { a: 1 }; }",
  'lib/native.mjs': "import { late } from './late'; export const text = late;",
  'lib/late.ts': "export const late: string = 'late';",
  'lib/through.ts': "export { text } from './native.mjs';",
  'lib/all.ts': "export * from './types';",
  'lib/outer.ts': "export { Key, word } from './all';",
  'lib/passes-on.ts':
    "export * from 'opaque'; export * as whole from 'opaque'; export const size = 'own';",
  'lib/assigned.ts': "import { word } from './word';\nexport = { word };",
  'lib/old.cts':
    "exports.kind = typeof require.cache;\nexports.word = require('@/word').word as string;",
  'lib/data.json': '{ "version": 3, "odd-key": 4 }',
  'lib/first.ts': `${counted('first')} export const token = {};`,
  'lib/second.ts': `import { token } from '@/first'; import '@tscgen/core'; import { shout } from 'opaque'; import { version } from './data.json';
    import { value } from './value.cjs';
    ${counted('second')} export const inner = token; export const text = shout('v' + version + value);`,
  'lib/value.cts': "export = { value: 'c' };",
  'lib/ring/index.ts': `export * from './base'; export * from './derived'; ${counted('ring')}`,
  'lib/ring/base.ts': "export class Base { name = 'base'; }",
  'lib/ring/derived.ts':
    "import { Base } from './index'; export class Derived extends Base {}",
  'lib/script.ts': 'export const isMain = require.main === module;',
  'lib/plain.js':
    "import { word } from '@/word'; import { word as same } from './word'; import data from './data.json';\nexport const text = word + same + data.version;",
  'lib/common.cjs':
    "exports.word = require('./word').word + require('@/word.ts').word;",
  'lib/h.ts':
    "export const h = (tag, _, ...children) => `${tag}(${children})`; export const Group = 'group';",
  'lib/view.jsx': "import { h } from './h'; export const view = <p>js</p>;",
  'lib/again.ts': "export { default as again } from 'marked';",
  'lib/named.cjs':
    "exports.__esModule = true; exports.default = function main() {}; exports.name = 'exported';",
  'lib/one-line.ts': 'const one = { a: 1 }; export = one;',
  'lib/set-up.ts': "globalThis.setting = 'set';",
  'lib/reads.cjs': 'module.exports = { setting: globalThis.setting };',
};

export const forms: Record<string, Form> = {
  namespace: {
    code: "import * as o from 'opaque'; see([o.shout('a'), o.default.size]);",
    gives: ['a!', 2],
    beyondTsx: 'module',
  },
  'namespace-keys': {
    code: "import * as o from 'opaque'; import * as m from 'marked'; import * as n from 'no-default'; see([o, m, n].map(Object.keys));",
    gives: [['default', 'shout', 'size'], ['default', 'other'], ['a']],
    only: 'commonjs',
  },
  'namespace-called': {
    code: "import * as o from 'opaque'; see(o());",
    gives: 'called',
    only: 'commonjs',
    beyondTsx: 'commonjs',
  },
  'namespace-in-its-turn': {
    code: "import '@/set-up'; import * as r from '@/reads.cjs'; see(r.default.setting);",
    gives: 'set',
  },
  'namespace-of-es-module': {
    code: "import * as u from 'untyped-esm'; see(Object.keys(u).sort());",
    gives: ['a', 'default'],
  },
  'namespace-in-text': {
    code: 'import * as o from \'opaque\'; see(o.default && `\nimport * as o from "opaque";`);',
    gives: '\nimport * as o from "opaque";',
  },
  default: {
    code: "import m, * as all from 'marked'; import o from 'opaque'; see([m(), all.default(), o()]);",
    gives: ['inner', 'inner', 'called'],
    only: 'commonjs',
  },
  'default-of-dual': {
    code: "import dual from 'dual'; see(dual.a);",
    gives: 'a',
    only: 'commonjs',
  },
  'names-of-dual': {
    code: "import * as all from 'dual-default'; import { a } from 'dual-default'; see([all.a, a]);",
    gives: ['a', 'a'],
    only: 'commonjs',
  },
  'export-equals-in-a-line': {
    code: "import one from '@/one-line'; see(one.a);",
    gives: 1,
    beyondTsx: 'module',
  },
  'default-twice': {
    code: "import m from 'marked'; const any: any = m; see(any.default());",
    gives: 'inner',
    beyondTsx: 'commonjs',
  },
  'default-read-elsewhere': {
    code: "import m from 'marked'; import { again } from '@/again'; const unwrap = (it) => it.default; see([unwrap(m)(), again.default()]);",
    gives: ['inner', 'inner'],
    beyondTsx: 'commonjs',
  },
  'default-with-a-name': {
    code: "import n from '@/named.cjs'; see(n.name);",
    gives: 'exported',
    beyondTsx: 'commonjs',
  },
  'default-taken-apart': {
    code: "import m from 'marked'; import n from 'no-default'; const { other } = m; see([other, n.a]);",
    gives: ['other', 1],
    beyondTsx: 'commonjs',
  },
  'default-or-itself': {
    code: "import m from 'marked'; see(((m as any).default ?? m)());",
    gives: 'inner',
  },
  dynamic: {
    code: "see((async () => [(await import('opaque')).shout('a'), (await import('marked')).default()])());",
    gives: ['a!', 'inner'],
    only: 'commonjs',
    beyondTsx: 'commonjs',
  },
  'dynamic-of-marked': {
    code: "see(import('marked').then((m) => [m.default(), m.other]));",
    gives: ['inner', 'other'],
  },
  'dynamic-default-twice': {
    code: "see(import('marked').then((m) => m.default.default()));",
    gives: 'inner',
    beyondTsx: 'both',
  },
  'export-all': {
    code: "import { shout, size, whole } from '@/passes-on'; see([shout('a'), size, whole.default.size]);",
    gives: ['a!', 'own', 2],
    beyondTsx: 'module',
  },
  'import-equals': {
    code: "import o = require('opaque'); import w = require('@/word'); see([o(), w.word]);",
    gives: ['called', 'word'],
    beyondTsx: 'module',
  },
  'export-equals': {
    code: "import a from '@/assigned'; import { word } from '@/assigned'; import * as old from '@/old.cjs'; see([a.word, word, old.kind, old.word]);",
    gives: ['word', 'word', 'object', 'word'],
    beyondTsx: 'module',
  },
  'require-then-import': {
    code: `import { token } from '@/first';
      const second = require('../lib/second');
      see(import('@/second').then(({ inner }) => [second.text, second.inner === token, inner === token,
        require('@/first').token === require('../lib/first.ts').token, globalThis.first, globalThis.second]));`,
    gives: ['v3c!', true, true, true, 1, 1],
    beyondTsx: 'both',
  },
  'require-a-cycle': {
    code: "const { Derived } = require('@/ring'); see(import('@/ring').then(({ Base }) => [new Derived() instanceof Base, globalThis.ring]));",
    gives: [true, 1],
    beyondTsx: 'both',
  },
  'require-resolve': {
    code: "see(require('node:path').basename(require.resolve('@/word')));",
    gives: 'word.ts',
    beyondTsx: 'module',
  },
  'require-main': {
    code: "import { isMain } from '@/script'; see(isMain);",
    gives: false,
    only: 'commonjs',
  },
  'real-require-in-packages': {
    code: "import inspects from 'inspects'; see(inspects.found);",
    gives: ['object', 'function', true, 1],
  },
  'reexported-types': {
    code: "import * as types from '@/types'; import * as outer from '@/outer'; see([types, outer].map(Object.keys));",
    gives: [['Level', 'word'], ['word']],
    beyondTsx: 'both',
  },
  'imported-types-passed-on': {
    code: "import { a } from '@/more-types'; see(a);",
    gives: 1,
    beyondTsx: 'module',
  },
  'exports-assigned-in-a-block': {
    code: "import { a } from '@/guarded'; see(a);",
    gives: 1,
    only: 'commonjs',
  },
  'json-namespace': {
    code: "import * as data from '@/data.json'; see([data.version, data['odd-key']]);",
    gives: [3, 4],
  },
  'require-through-javascript': {
    code: "see(require('@/through').text);",
    gives: 'late',
    beyondTsx: 'module',
  },
  conditions: {
    code: "import { from } from 'lib'; import { from as raw } from 'lib/raw'; see([from, raw]);",
    gives: ['source', 'source'],
    beyondTsx: 'both',
  },
  'conditions-by-require': {
    code: "see(require('lib').from);",
    gives: 'source',
    beyondTsx: 'both',
  },
  'conditions-that-lead-nowhere': {
    code: "import { a } from 'unshipped'; see([a, require('unshipped').a]);",
    gives: ['shipped', 'shipped'],
    beyondTsx: 'both',
  },
  'subpath-imports': {
    code: "import { word } from '#lib/word'; import { word as built } from '#built/word'; see([word, built]);",
    gives: ['word', 'word'],
    beyondTsx: 'both',
  },
  'subpath-imports-by-require': {
    code: "see(require('#lib/word').word);",
    gives: 'word',
    beyondTsx: 'module',
  },
  'odd-packages': {
    code: "import { part } from 'bundlers-only'; import { a } from 'require-only'; import folder from 'opaque/folder'; see([part, a, folder]);",
    gives: ['part', 'a', 'folder'],
    beyondTsx: 'module',
  },
  javascript: {
    code: "import { text } from '../lib/plain'; import common from '../lib/common.cjs'; see([text, common.word]);",
    gives: ['wordword3', 'wordword'],
    beyondTsx: 'module',
  },
  'jsx.tsx': {
    code: "import { h, Group } from '@/h'; import { view } from '@/view'; see(<><b>{view}</b></>);",
    gives: 'group(b(p(js)))',
  },
  enums: {
    code: "import { Level } from '@/word'; const enum Own { A = Level.High * 2 } see([Level.High, Own.A]);",
    gives: [2, 4],
  },
  namespaces: {
    code: `import o = require('opaque');
      import { Shape, word } from '@/word';
      namespace Count { export let n: Shape = 0; export function add() { n++; } }
      namespace Count { export const twice = () => { add(); add(); }; }
      Count.twice();
      see([Count.n, o.size, word, typeof __dirname]);`,
    gives: [2, 2, 'word', 'string'],
    beyondTsx: 'module',
  },
  decorators: {
    code: `const log: string[] = [];
      const note = (_: unknown, { kind, name }: DecoratorContext) => void log.push(kind + ' ' + String(name));
      const double = () => (value: number) => value * 2;
      const bound = (method, { name, addInitializer }) => void addInitializer(function () { this[name] = method.bind(this); });
      @note export class Box {
        @double size = 2;
        @note accessor label = String.raw\`\\d é\`;
        @note empty?: string;
        close() { using none = null; }
        constructor(readonly extra = 1) {}
        @note @bound total() { return this.size + this.extra; }
      }
      const { total, label } = new Box();
      see([total(), label, log]);`,
    gives: [
      5,
      '\\d é',
      ['accessor label', 'method total', 'field empty', 'class Box'],
    ],
  },
  accessor: {
    code: 'class Box { static accessor count = 1; accessor #size = 2; size = () => this.#size; } see([++Box.count, new Box().size()]);',
    gives: [2, 2],
  },
  using: {
    code: `const log: string[] = [];
      async function run() {
        using a = { [Symbol.dispose]: () => log.push('a') };
        await using b = { [Symbol.asyncDispose]: async () => log.push('b') };
      }
      see(run().then(() => log));`,
    gives: ['b', 'a'],
  },
};

export function formsFor(type: PackageType): [string, Form][] {
  return Object.entries(forms).filter(([, { only = type }]) => only === type);
}

export function projectWithForms(type: PackageType): Project {
  const project = projectWithRows(
    Object.fromEntries(formsFor(type).map(([name, { code }]) => [name, code])),
    {
      ...files,
      'package.json': JSON.stringify({
        type,
        imports: { '#lib/*': './lib/*.js', '#built/*': './dist/lib/*.js' },
      }),
      'tsconfig.json': JSON.stringify({
        compilerOptions: {
          module: type === 'module' ? 'nodenext' : 'commonjs',
          target: 'es2020',
          rootDir: '.',
          outDir: 'dist',
          allowJs: true,
          paths: { '@/*': ['./lib/*'] },
          customConditions: ['source', 'browser'],
          jsx: 'react',
          jsxFactory: 'h',
          jsxFragmentFactory: 'Group',
        },
      }),
    },
  );
  fs.symlinkSync(
    project.path('packages/lib'),
    project.path('node_modules/lib'),
    'junction',
  );
  return project;
}
