import * as t from '@tscgen/builders';
import { describe, expect, test } from 'vitest';
import { defineFile, defineIndex, staticRef } from '../src';
import {
  COMMONJS,
  compile,
  contents,
  failure,
  file,
  folder,
  MODERN,
  node,
} from './trees';

const BUNDLER = {
  module: 'esnext',
  moduleResolution: 'bundler',
  skipLibCheck: false,
};

const pets = file(['Pet'], () => ({
  Pet: t.code`export interface Pet { name: string }`,
}));
const Pet = pets.ref('Pet');

describe('CommonJS', () => {
  test.each(['main.cjs', 'main.js'])('%s gets require calls', async (name) => {
    const files = await contents({
      'lib.cjs': defineFile('exports.join = 7;'),
      'data.json': defineFile({ n: 8 }),
      [name]: defineFile(t.code`'use strict';
module.exports = [${t.external('node:path/posix', 'join')}('a', 'b'), ${t.externalDefault('node:util', 'util')}.format('%d', 1),
  ${staticRef('./lib.cjs', 'join')}, ${staticRef('./data.json', 'default')}.n, (function () { return !this; })()];`),
    });
    expect(
      node(folder(files), '-p', `JSON.stringify(require('./${name}'))`),
    ).toBe('["a/b","1",7,8,true]');
  });

  test('other JavaScript keeps import statements', async () => {
    const files = await contents({
      'main.js': defineFile(t.code`// module.exports is not used.
console.log(${t.external('node:path/posix', 'sep')});`),
    });
    expect(
      node(
        folder({ ...files, 'package.json': '{"type":"module"}' }),
        'main.js',
      ),
    ).toBe('/');
  });

  test('JavaScript cannot import a type', async () => {
    const error = await failure({
      'pet.ts': pets,
      'main.js': defineFile(t.code`export const a = ${Pet};`),
    });
    expect(error.message).toContain(
      "main.js is JavaScript, which can't import a type",
    );
  });
});

describe('global declarations stay global', () => {
  test.each([
    [
      'env.d.ts',
      t.interfaceBuilder('Shop').addBody({ pet: Pet }),
      '(null! as Shop).pet.name',
    ],
    ['env.d.ts', t.code`declare const pet: ${Pet};`, 'pet.name'],
    [
      'env.ts',
      t.code`declare function adopt<T extends ${Pet}>(pet: T): T;`,
      "adopt({ name: '' }).name",
    ],
    [
      'env.d.ts',
      t.code`declare module '*.pet' { export const pet: ${Pet}; }`,
      "(await import('./a.pet')).pet.name",
    ],
    [
      'env.d.ts',
      t
        .moduleBuilder('untyped')
        .addBody(t.code`export function pet(): ${Pet};`),
      "(await import('untyped')).pet().name",
    ],
    [
      'env.d.ts',
      t.globalBuilder().addBody(t.interfaceBuilder('Shop').extends(Pet)),
      '(null! as Shop).name',
    ],
    [
      'env.d.ts',
      t.code`declare module './pet' { interface Pet { mother: ${Pet} } }`,
      "(null! as import('./pet').Pet).mother.name",
    ],
  ])('in %s (%#)', async (name, statement, use) => {
    const files = await contents({
      'pet.ts': pets,
      [name]: defineFile(statement),
    });
    const main = `export const name: string = ${use};\n// @ts-expect-error\nexport const wrong: number = ${use};`;
    expect(compile({ ...files, 'main.ts': main }, BUNDLER).errors).toBe('');
  });

  test('a base type, which an import type cannot be, is refused', async () => {
    const error = await failure({
      'pet.ts': pets,
      'env.d.ts': defineFile(t.interfaceBuilder('Cat').extends(Pet)),
    });
    expect(error.message).toContain('env.d.ts declares globals');
  });

  test.each([
    ['a.d.ts', t.code`export interface Shop { pet: ${Pet} }`],
    [
      'a.d.ts',
      t.code`declare module 'fastify' { type Id = 1; interface Request { pet: ${Pet} } }`,
    ],
    ['a.ts', t.code`interface Shop { pet: ${Pet} }`],
    ['a.ts', t.code`declare const pet: ${Pet}; console.log(pet);`],
  ])('%s keeps its import statement (%#)', async (name, statement) => {
    const files = await contents({
      'pet.ts': pets,
      [name]: defineFile(statement),
    });
    expect(files[name]).toMatch(/^import type { Pet } from '.\/pet';/);
  });
});

test('an index passes over scripts, and keeps every module', async () => {
  const files = await contents({
    'pet.ts': pets,
    'comment.ts': defineFile(t.raw('// Nothing to export.')),
    'text.ts': defineFile('/* export nothing */\n'),
    'bytes.ts': defineFile(Buffer.from('const quiet = 1;')),
    'space.ts': defineFile('namespace Space {\n  export const a = 1;\n}\n'),
    'again.ts': defineFile(t.raw("export * from './pet';")),
    'quote.ts': defineFile(
      "const quote = /[`'{]/;\nexport const tick = `${quote}`;\n",
    ),
    'index.ts': defineIndex(),
  });
  expect(files['index.ts'].match(/(?<=\.\/)\w+/g)).toEqual([
    'again',
    'pet',
    'quote',
  ]);
  expect(compile(files, COMMONJS).errors).toBe('');
});

describe('a value that is only declared', () => {
  const sizes = file(['Size'], () => ({
    Size: t.code`export declare enum Size { Big }`,
  }));
  const Size = sizes.ref('Size');
  const treeOf = (statement, name = 'size.d.ts') => ({
    [name]: sizes,
    'main.ts': defineFile(statement),
  });

  test.each([
    t.variableBuilder('a').setAssignment(t.member(Size, 'Big')),
    t.code`export const a = ${Size}.Big;`,
    t.code`export const a = { n: 1, sizes: [${Size}.Big] };`,
    t.code`export function a() { return { size: ${Size}.Big }; }`,
    t.code`export const a = (b: number) => b === ${Size}.Big;`,
    t.code`console.log('size', ${Size}.Big);`,
    t.code`Object.keys(${Size});`,
  ])('cannot be read (%#)', async (statement) => {
    for (const name of ['size.d.ts', 'size.ts']) {
      const error = await failure(treeOf(statement, name));
      expect(error.code).toBe('wrong-export-kind');
      expect(error.message).toContain(`${name} only declares it`);
    }
  });

  test.each([
    [{}, COMMONJS],
    [MODERN, undefined],
  ])('can stand in any type (%j)', async (options, compilerOptions) => {
    const types = t.code`export type A = ${Size}.Big | [${Size}, ${Size}];
export interface B { size: ${Size}.Big, other(size: ${Size}): ${Size}.Big }
export const c = { size: 0 as ${Size}.Big, make: (size: ${Size}): ${Size} => size };
export const d = new Map<${Size}, keyof typeof ${Size}>();
export function e<T = ${Size}>(size?: ${Size}.Big, ...rest: T[]) { return (size as ${Size}) === 0; }
export class F { size: ${Size}.Big = 0; }`;
    const { root, errors } = compile(
      await contents(treeOf(types), options),
      compilerOptions,
    );
    expect(errors + node(root, 'dist/main.js')).toBe('');
  });

  test('can be read with its JavaScript beside it, or as a const enum', async () => {
    const files = await contents({
      ...treeOf(
        t.code`export const a = ${Size}.Big + ${staticRef('./n.d.ts', 'N')}.One;`,
      ),
      'size.js': defineFile('exports.Size = { Big: 5 };'),
      'n.d.ts': defineFile('export declare const enum N { One = 1 }'),
    });
    const { root, errors } = compile(files, { ...COMMONJS, outDir: undefined });
    expect(errors).toBe('');
    expect(node(root, '-p', "require('./main.js').a")).toBe('6');
  });
});
