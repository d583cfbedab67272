import { expect, it } from 'vitest';
import * as t from '../src';

const string = t.stringType();
const statements = [t.call('a'), t.code`b();`, t.functionBuilder('c')];
const members = [{ a: string }, t.methodBuilder('b'), { c: string }];
const adding =
  (builder, method = 'addBody') =>
  (...parts) =>
    builder[method](...parts);

it.each([
  ['a function', adding(t.functionBuilder('f')), statements],
  ['an arrow function', adding(t.arrowFunction()), statements],
  ['a method', adding(t.methodBuilder('m')), statements],
  ['a namespace', adding(t.namespaceBuilder('n')), statements],
  [
    'a module',
    adding(t.globalBuilder()),
    ['A', 'B', 'C'].map(t.interfaceBuilder),
  ],
  ['a class', adding(t.classBuilder('C')), ['a', 'b', 'c'].map(t.fieldBuilder)],
  ['an interface', adding(t.interfaceBuilder('I')), members],
  ['an object type', t.objectType, members],
  ['an object', t.objectLiteral, [{ a: false }, t.spread({}), { c: null }]],
  ['bases', adding(t.interfaceBuilder('I'), 'extends'), ['A', 'B', 'C']],
  ['interfaces', adding(t.classBuilder('C'), 'implements'), ['A', 'B', 'C']],
  ['decorators', adding(t.classBuilder('C'), 'addDecorator'), ['a', 'b', 'c']],
])('leaves parts out of %s, with no trace', (_, make, [a, b, c]) => {
  const text = (...parts) => String(make(...parts));
  expect(text(a, t.when(true, b, c))).toBe(text(a, b, c));
  expect(text(a, t.when(false, b), c)).toBe(text(a, c));
  expect(text(false, a, null, undefined)).toBe(text(a));
  expect(text(t.when(1, a, null, t.when('', b), t.when({}, c)))).toBe(
    text(a, c),
  );
  expect(text(t.when(0, a))).toBe(text());
  expect(() => make(true)).toThrow(/but got true/);
});

it('gives join its items one by one', () => {
  const items = [1, t.when(false, 2), t.when(true, 3, false), null];
  expect(String(t.join(items, ', '))).toBe('1, 3, false, null');
});

it('fills a hole of code, and leaves no empty line', () => {
  const body = (isOn) =>
    String(t.code`
      start();
      ${t.when(isOn, t.call('a'), null, t.code`b();`)}
      end(${t.when(isOn, 'text')});
    `);
  expect(body(true)).toBe("start();\na();\nb();\nend('text');");
  expect(body(false)).toBe('start();\nend();');
  const sum = t.binary(1, '+', 2);
  expect(String(t.code`${t.when(true, sum)} * 3`)).toBe('(1 + 2) * 3');
});

it('keeps false, null and undefined where they are data', () => {
  const args = [false, ...t.when(true, null), ...t.when(false, 1), undefined];
  expect(String(t.call('f', ...args))).toBe('f(false, null, undefined)');
  expect(String(t.value(args))).toBe('[false, null, undefined]');
});

it('asks to be spread where it would pass for an array', () => {
  expect(() => t.call('f', t.when(true, 1))).toThrow(/when\(\).*Spread/s);
  expect(() => t.value({ a: t.when(false) })).toThrow(/at data\.a.*Spread/s);
  expect(() => t.unionType(t.when(true, string))).toThrow(/when\(\).*Spread/s);
});

it('asks to go around a whole property', () => {
  expect(() => t.objectType({ a: t.when(true, string) })).toThrow(
    /for "a".*around the whole property/s,
  );
});

it('refuses a condition that is not known yet', () => {
  expect(() => t.when(() => false, string)).toThrow(/needs a condition/);
  expect(() => t.when(Promise.resolve(false))).toThrow(/needs a condition/);
});

it('is frozen, and keeps no hold on an object of members', () => {
  const body = { a: string };
  const parts = t.when(true, body);
  body.b = string;
  expect(Object.isFrozen(parts)).toBe(true);
  expect(String(t.objectType(parts))).toBe('{ a: string }');
});
