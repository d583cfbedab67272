import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import * as t from '../src';
import { evaluate, parse, run, typeErrors } from './support/compiler';
import { data, exactly } from './support/data';
import { runs, timeout } from './support/texts';

it(
  'prints any data as an expression that parses, and evaluates to that data',
  () => {
    fc.assert(
      fc.property(data, (given) => {
        const printed = t.value(given);
        expect(parse(`(${printed})`)).toHaveLength(1);
        expect(exactly(evaluate(printed))).toStrictEqual(exactly(given));
      }),
      runs(500),
    );
  },
  timeout,
);

const KEPT = [
  [-0, '-0'],
  [NaN, 'NaN'],
  [-Infinity, '-Infinity'],
  [1e21, '1e21'],
  [-(2n ** 64n), '-18446744073709551616n'],
  [undefined, 'undefined'],
  [{ a: undefined }, '{ a: undefined }'],
  [Object.assign(Array(3), { 1: 'x' }), "[, 'x', ,]"],
  [new Date(0), "new Date('1970-01-01T00:00:00.000Z')"],
  [new Date(NaN), 'new Date(NaN)'],
  [/km\/h/giu, '/km\\/h/giu'],
  [new RegExp('\\1'), "new RegExp('\\\\1')"],
  [new Map([[1, new Set(['a'])]]), "new Map([[1, new Set(['a'])]])"],
  [new Set(), 'new Set()'],
  [new Uint8Array([1, 255]), 'new Uint8Array([1, 255])'],
  [JSON.parse('{"__proto__":{"a":1}}'), "{ ['__proto__']: { a: 1 } }"],
  [{ kind: 'identifier', name: 'a' }, "{ kind: 'identifier', name: 'a' }"],
  [{ 'a-b': 1, class: 2 }, "{ 'a-b': 1, class: 2 }"],
  [new URL('file:///a b'), "new URL('file:///a%20b')"],
].map(([given, text]) => ({ given, text }));

it.each(KEPT)('keeps $text exact', ({ given, text }) => {
  expect(String(t.value(given))).toBe(text);
  expect(exactly(evaluate(t.value(given)))).toStrictEqual(exactly(given));
});

it('prints all of those so that they compile', () => {
  const all = t.variableBuilder('all').setAssignment(KEPT);
  expect(
    typeErrors('declare const URL: new (href: string) => object;', all),
  ).toEqual([]);
});

it('reaches built-ins that a local name hides', () => {
  const make = t
    .functionBuilder('make')
    .markExport()
    .addParameter('Map')
    .addParameter('NaN')
    .addBody(t.code`return ${new Map([[1, NaN]])};`);
  expect(run(make).make(0, 0)).toEqual(new Map([[1, NaN]]));
});

it('keeps the nodes inside data, and data that is used twice', () => {
  const shared = { id: t.identifier('id') };
  const list = [shared, shared, t.spread(t.identifier('more'))];
  expect(String(t.value(list))).toBe('[{ id }, { id }, ...more]');
});

it('takes data from another realm', () => {
  const foreign = runInNewContext('({ a: [new Map([[/x/, new Date(0)]])] })');
  expect(evaluate(t.value(foreign))).toEqual({
    a: [new Map([[/x/, new Date(0)]])],
  });
});

const circle = { teams: [{ 'home-club': {} }] };
circle.teams[0]['home-club'] = circle;

it.each([
  ['a cycle, found at data.teams[0]["home-club"]', circle],
  ['a function, found at data.hooks[1]', { hooks: [null, () => {}] }],
  ['a function, found at data.get("on")', new Map([['on', () => {}]])],
  ['a symbol, found at data.values()[0]', new Set([Symbol()])],
  ['a symbol as a key, found at data.a', { a: { [Symbol()]: 1 } }],
  ['an instance of Pet, found at data[0]', [new (class Pet {})()]],
  ['an instance of Promise, found at data', Promise.resolve()],
  ['a node of kind "keywordType", found at data.a', { a: t.stringType() }],
])('refuses %s', (problem, given) => {
  expect(() => t.value(given)).toThrow(
    expect.objectContaining({
      code: 'invalid-value',
      summary: `A value can't hold ${problem}.`,
      hint: expect.any(String),
    }),
  );
});
