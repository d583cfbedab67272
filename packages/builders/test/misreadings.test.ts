// Text that looks right, and that the compiler reads as something else.
import { expect, it } from 'vitest';
import * as t from '../src';
import { toNodes } from '../src/ast';
import { parse, printWithCompiler, shapeOf } from './support/compiler';

const [a, b, c, out] = ['a', 'b', 'c', 'out'].map((name) => t.identifier(name));
const T = t.identifierType('T');
const C = t.classBuilder('C');
const statement = (value) => t.functionBuilder('f').addBody(value);
const long = (name) => t.identifier(name.repeat(50));

it.each([
  ['({}).Base', C.extends(t.member(t.value({}), 'Base'))],
  ['({})!', C.extends(t.nonNull({}))],
  ['((out) satisfies T).id', statement(t.member(t.satisfies(out, T), 'id'))],
  [
    '= out satisfies T',
    t.variableBuilder('a').setAssignment(t.satisfies(out, T)),
  ],
  ['[(out) as T]', C.addBody(t.fieldBuilder(t.asType(out, T)))],
  ['(type) as T', statement(t.asType(t.identifier('type'), T))],
  ['(async)(...a)', statement(t.call('async', t.spread(a)))],
  ['a ? (async)() : b', statement(t.conditional(a, t.call('async'), b))],
  [
    '(async) < a, b',
    statement(t.call('g', t.binary(t.identifier('async'), '<', a), b)),
  ],
  ["('use strict')", statement(t.value('use strict'))],
  [
    'g((a < b), c > (a ?? b))',
    statement(
      t.call('g', t.binary(a, '<', b), t.binary(c, '>', t.binary(a, '??', b))),
    ),
  ],
  [
    'bbb > ccc',
    statement(
      t.binary(
        a,
        '<',
        t.conditional(t.binary(long('b'), '>', long('c')), 1, 2),
      ),
    ),
  ],
])('writes %s', (part, node) => {
  const shapes = toNodes(node).map(shapeOf);
  expect(String(node)).toContain(part);
  expect(parse(String(node)).map(shapeOf)).toEqual(shapes);
  expect(parse(printWithCompiler(toNodes(node))).map(shapeOf)).toEqual(shapes);
});

const choice = t.conditional(t.binary(b, '>', t.binary(c, '??', 0)), 1, 2);

it.each([
  ['a < (b > (c ?? 0) ? 1 : 2)', t.binary(a, '<', choice)],
  ['a << (b > (c ?? 0) ? 1 : 2)', t.binary(a, '<<', choice)],
  ['a << (<T>() => {})', t.binary(a, '<<', t.arrowFunction().addGeneric('T'))],
  [
    '(): T | (A // note\n) => 1',
    t
      .arrowFunction([], 1)
      .setReturnType(t.unionType(T, t.rawType('A // note'))),
  ],
])('refuses to write %j, which the compiler would not parse', (text, node) => {
  expect(() => parse(text)).toThrow();
  expect(() => String(node)).toThrow(
    expect.objectContaining({
      code: 'invalid-syntax',
      hint: expect.any(String),
    }),
  );
});
