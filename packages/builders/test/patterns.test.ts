import { format } from 'prettier';
import ts from 'typescript';
import { expect, it } from 'vitest';
import * as t from '../src';
import { toNode } from '../src/ast';
import {
  declaresOf,
  printStatement,
  renameDeclared,
  scan,
} from '../src/internal';
import { printWithCompiler, run, typeErrors } from './support/compiler';
import { AWKWARD } from './support/texts';

const ab = t.objectPattern(['a', 'b']);
const constant = (name, data) =>
  t.variableBuilder(name).markExport().setAssignment(data);

it('takes values apart, with nesting, defaults, holes and rests', () => {
  const pattern = t.objectPattern(
    {
      id: 'id',
      'page-size': 'size',
      next: 'next',
      tags: t.arrayPattern([null, 'second', 'third'], {
        defaults: { third: 'none' },
        rest: t.objectPattern({ length: 'more' }),
      }),
      owner: t.objectPattern(['name'], { defaults: { name: null } }),
    },
    {
      defaults: { 'page-size': 0, next: t.identifier('id'), owner: {} },
      rest: 'others',
    },
  );
  const exports = run(constant(pattern, { id: 7, tags: ['x', 'y'], z: 1 }));
  expect({ ...exports }).toEqual({
    id: 7,
    size: 0,
    next: 7,
    second: 'y',
    third: 'none',
    more: 0,
    name: null,
    others: { z: 1 },
  });
});

it('reads any key', () => {
  for (const key of AWKWARD) {
    const pattern = t.objectPattern({ [key]: 'found' });
    expect(run(constant(pattern, { [key]: 1 })).found, key).toBe(1);
  }
});

it('keeps a last hole, which takes a step of an iterator', () => {
  const pattern = t.arrayPattern(['a', null], { defaults: [1] });
  expect(String(pattern)).toBe('[a = 1, ,]');
  expect(printWithCompiler([toNode(pattern)])).toBe('[a = 1, ,]');
  expect(ts.isArrayBindingPattern(toNode(pattern))).toBe(true);
});

it('stands wherever the name of a parameter does', () => {
  const type = t.objectType({ a: t.numberType(), b: t.numberType() });
  const take = (owner) => owner.addParameter(ab, type);
  const signature = take(t.functionType({}, t.numberType()));
  const sum = t.binary(t.identifier('a'), '+', t.identifier('b'));
  const statements = [
    take(t.functionBuilder('f').markExport()).addBody(t.code`return ${sum};`),
    constant('g', t.arrowFunction([ab], sum)).setType(signature),
    t
      .interfaceBuilder('I')
      .addBody(take(t.methodBuilder('m')).setReturnType(type)),
    t
      .classBuilder('C')
      .addBody(take(t.constructorBuilder()), take(t.setterBuilder('s'))),
    t.code`export const h = (${ab}: ${type}) => ${sum};`,
  ];
  expect(typeErrors(...statements)).toEqual([]);
  const { f, g, h } = run(...statements);
  expect([f, g, h].map((add) => add({ a: 1, b: 2 }))).toEqual([3, 3, 3]);
});

it('hides a global with any of its names', () => {
  const pattern = t.arrayPattern([t.objectPattern({ at: 'Date' })]);
  const now = t.globalValue('Date');
  for (const node of [
    t.arrowFunction([pattern], now),
    t.variableBuilder(pattern).setAssignment(now),
    t
      .functionBuilder('f')
      .addBody(t.variableBuilder(pattern).setAssignment([]), now),
    t.code`const ${pattern} = ${now};`,
    t.code`list.map((${pattern}) => ${now});`,
  ]) {
    expect(String(node)).toContain('globalThis.Date');
  }
  const byKey = t.objectPattern({ Date: 'at' });
  expect(String(t.arrowFunction([byKey], now))).toBe('({ Date: at }) => Date');
});

it('tells linking what it declares and what its defaults use', () => {
  const feed = t.external('zoo', 'feed');
  const pattern = t.objectPattern(['a', 'b', 'c'], {
    defaults: { a: feed, b: t.identifier('a'), c: t.identifier('d') },
  });
  const { declares, uses, free } = scan(constant(pattern, {}));
  expect(declares.map((one) => one.exportedAs)).toEqual(['a', 'b', 'c']);
  expect(uses).toMatchObject([{ node: feed, place: 'value', eager: true }]);
  expect(free).toMatchObject([
    { name: 'a', eager: false },
    { name: 'd', eager: true },
  ]);
  const [inner] = scan(t.arrowFunction([pattern])).uses;
  expect([inner.eager, inner.scope.binds('c')]).toEqual([false, true]);
  expect(declaresOf(t.code`export const ${ab} = f();`)).toMatchObject([
    { name: 'a', exportedAs: 'a' },
    { name: 'b', exportedAs: 'b' },
  ]);
  expect(declaresOf(t.code`f((${ab}) => a);`)).toEqual([]);
});

it('can give one name an alias, and still export the others', () => {
  const renamed = renameDeclared(constant(ab, {}), new Map([['a', 'a2']]));
  expect(renamed.map((one) => printStatement(one))).toEqual([
    'const { a: a2, b } = {};',
    'export { b };',
  ]);
});

const words = (count) => Array.from({ length: count }, (_, at) => `word${at}`);
const typeOf = (count) =>
  t.objectType(
    Object.fromEntries(words(count).map((key) => [key, t.stringType()])),
  );
const flat = (count) => t.objectPattern(words(count));
const nested = (count) => t.objectPattern({ a: 'b', inner: flat(count) });
const f = t.functionBuilder('f');

it.each([
  ['a variable', (size) => constant(flat(size), t.call('load', 'a', 'b'))],
  ['a nested variable', (size) => constant(nested(size), t.identifier('a'))],
  [
    'a list',
    (size) => constant(t.arrayPattern(words(size), { rest: 'a' }), []),
  ],
  [
    'defaults',
    (size) =>
      constant(
        t.objectPattern(words(size), { defaults: { word0: 1 } }),
        t.identifier('aRatherLongName'),
      ),
  ],
  ['a lone parameter', (size) => f.addParameter(flat(size), typeOf(size))],
  [
    'one with a default',
    (size) => f.addParameter(nested(size), typeOf(1), { default: {} }),
  ],
  ['one of two', (size) => f.addParameter('c').addParameter(nested(size))],
  [
    'a callback',
    (size) => constant('a', t.call('f', t.arrowFunction([flat(size)]))),
  ],
])('lays out %s as Prettier does', async (_, make) => {
  for (let size = 1; size <= 14; size++) {
    const text = `${make(size)}\n`;
    expect(text).toBe(
      await format(text, { parser: 'typescript', singleQuote: true }),
    );
  }
});

const withDefault = t.arrayPattern([t.arrayPattern(['a'], { defaults: [1] })]);

it.each([
  [() => t.objectPattern({ a: 'a-b' }), /not an identifier/],
  [() => t.objectPattern(['default']), /reserved/],
  [() => t.objectPattern('a'), /keys with names/],
  [() => t.objectPattern({ a: 'a', b: ab }), /"a" twice/],
  [() => t.arrayPattern(['a'], { rest: 'a' }), /"a" twice/],
  [() => t.objectPattern([], { rest: ab }), /needs a name/],
  [() => t.objectPattern({ a: 'b' }, { defaults: { b: 1 } }), /"b".*key: "a"/s],
  [() => t.arrayPattern([null], { defaults: [1] }), /no place/],
  [() => t.arrayPattern(['a'], { defaults: { 0: 1, a: 2 } }), /at most one/],
  [() => t.arrayPattern([], { default: [] }), /no option "default"/],
  [() => f.addParameter('b').addParameter(ab), /"b" twice/],
  [() => f.addParameter(ab).addParameter('a'), /"a" twice/],
  [() => String(f.addParameter(ab, undefined, { optional: true })), /default/],
  [
    () => t.arrowFunction().addParameter(ab, undefined, { optional: true }),
    /default/,
  ],
  [
    () =>
      t.constructorBuilder().addParameter(ab, undefined, { readonly: true }),
    /property/,
  ],
  [() => t.functionType([withDefault], t.voidType()), /part of a type/],
  [() => String(t.variableBuilder(ab, 'let')), /\{ a, b \} has no value/],
  [() => t.variableBuilder(ab).markDefault(), /default export/],
  [() => t.identifier(t.variableBuilder(ab)), /which name/],
])('refuses what would not compile: %$', (make, message) => {
  expect(make).toThrow(message);
});

it.each([
  ['class', `{ "class": 'class_' }`],
  ['page-size', `{ "page-size": 'pageSize' }`],
])('shows how to keep the key %s, which is no name', (key, example) => {
  expect(() => t.objectPattern(['id', key])).toThrow(example);
});
