import fc from 'fast-check';
import { expect, it } from 'vitest';
import * as t from '../src';
import { printStatement } from '../src/internal';
import { evaluate, parse, run } from './support/compiler';
import { awkwardText, runs, timeout } from './support/texts';

const [n, ready, pet] = ['n', 'ready', 'pet'].map((name) => t.identifier(name));
const SCOPE =
  'const n = 3, ready = true, none = null, pet = { "pet-id": 7, tags: ["a"], Kind: () => Set };';
const maybe = t.member('none', 'a').markOptional();

it.each([
  [
    '(ready && ((n) => n + 1))(1)',
    2,
    t.call(
      t.binary(ready, '&&', t.arrowFunction(['n'], t.binary(n, '+', 1))),
      1,
    ),
  ],
  ['(n + 1) * 2', 8, t.binary(t.binary(n, '+', 1), '*', 2)],
  ['n - (2 - 1)', 2, t.binary(n, '-', t.binary(2, '-', 1))],
  ['(-2) ** 2', 4, t.binary(-2, '**', 2)],
  ['-(-1)', 1, t.unary('-', -1)],
  ['(null ?? 0) || n', 3, t.binary(t.binary(null, '??', 0), '||', n)],
  ['typeof (n + 1)', 'number', t.unary('typeof', t.binary(n, '+', 1))],
  [
    '(ready ? 0 : 1) ? 2 : 3',
    3,
    t.conditional(t.conditional(ready, 0, 1), 2, 3),
  ],
  ["pet['pet-id']", 7, t.member(pet, 'pet-id')],
  ['pet.tags[0]', 'a', t.member('pet', 'tags', 0)],
  ['(1).toFixed(1)', '1.0', t.call(t.member(t.value(1), 'toFixed'), 1)],
  ['none?.a?.()', undefined, t.call(maybe).markOptional()],
  [
    'new (pet.Kind())<number>([1])',
    new Set([1]),
    t.construct(t.call('pet.Kind'), [1]).addTypeArguments(t.numberType()),
  ],
  [
    'Math.max(...[1, n])',
    3,
    t.call(t.globalValue('Math.max'), t.spread([1, n])),
  ],
  ['(() => ({ n }))()', { n: 3 }, t.call(t.arrowFunction([], { n }))],
  [
    '{ ...{ a: 1 }, [n]: 2, b: 3 }',
    { a: 1, 3: 2, b: 3 },
    t.objectLiteral(t.spread({ a: 1 }), t.entry(n, 2), { b: 3 }),
  ],
  ['`\\${\\`${n}`', '${`3', t.templateString('$', '{`', n)],
  [
    '(pet as any).tags!',
    ['a'],
    t.nonNull(t.member(t.asType(pet, t.anyType()), 'tags')),
  ],
  [
    '[n] as const satisfies unknown',
    [3],
    t.satisfies(t.asConst([n]), t.unknownType()),
  ],
  ['(n + 1).toFixed()', '4', t.call(t.member(t.raw('n + 1'), 'toFixed'))],
])('%s gives %j', (text, result, expression) => {
  expect(String(expression)).toBe(text);
  expect(run(SCOPE, t.exportDefault(expression)).default).toEqual(result);
});

it('writes a generic arrow function so that it is no tag in a .tsx file', () => {
  const same = t.arrowFunction(['n'], n).addGeneric('T');
  expect(String(same)).toBe('<T,>(n) => n');
  expect(
    parse(String(same), 'a.tsx')[0].expression.typeParameters,
  ).toHaveLength(1);
  const inPlainFile = printStatement(t.exportDefault(same), {
    isPlainTs: true,
  });
  expect(inPlainFile).toBe('export default <T>(n) => n;');
});

it('gives an object methods and accessors', () => {
  const object = t.objectLiteral(
    t.getterBuilder('size').addBody(t.code`return 2;`),
    t
      .methodBuilder(t.globalValue('Symbol.iterator'))
      .markGenerator()
      .addBody(t.code`yield this.size;`),
  );
  expect([...evaluate(object)]).toEqual([2]);
});

it.each([
  ['north\\west', "'north\\\\west'"],
  ['tail\\', "'tail\\\\'"],
  ['km/h', "'km/h'"],
  ["it's", '"it\'s"'],
  ['größe\u202e', "'größe\\u202e'"],
])('escapes no more of %j than it must', (text, literal) => {
  expect(String(t.value(text))).toBe(literal);
  expect(String(t.stringType(text))).toBe(literal);
  expect(evaluate(t.value(text))).toBe(text);
});

it(
  'keeps any text as it is in a template string and as a key',
  () => {
    fc.assert(
      fc.property(awkwardText, awkwardText, (a, b) => {
        expect(evaluate(t.templateString(a, b, t.value(1), a))).toBe(
          `${a}${b}1${a}`,
        );
        expect(evaluate(t.member(t.value({ [a]: b }), a))).toBe(b);
      }),
      runs(300),
    );
  },
  timeout,
);
