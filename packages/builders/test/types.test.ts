import { describe, expect, it } from 'vitest';
import * as t from '../src';
import { typeErrors } from './support/compiler';

const [A, B, K, T] = ['A', 'B', 'K', 'T'].map((name) => t.identifierType(name));
const [string, number] = [t.stringType(), t.numberType()];
const thunk = t.functionType({}, A);

const PRELUDE = `
  interface A { a: string; 'b-c'?: number }
  interface B { readonly b: number }
  declare const box: <T>(item: T) => T[];
  type Same<X, Y> = (<G>() => G extends X ? 1 : 2) extends <G>() => G extends Y ? 1 : 2 ? true : false;
`;

// How it prints, the builder, and what the compiler must take it for if that differs.
const TYPES = [
  ['string', string],
  ["'s' | 'm'", t.stringType('s', 'm', 's')],
  ['-1 | 0 | 1e21', t.numberType(-1, -0, 1e21)],
  ['bigint | -1n', t.unionType(t.bigintType(), t.bigintType(-1n)), 'bigint'],
  ['[boolean, true]', t.tupleType(t.booleanType(), t.booleanType(true))],
  [
    '[null, undefined, void]',
    t.tupleType(t.literalType(null), t.undefinedType(), t.voidType()),
  ],
  [
    '[any, symbol, object]',
    t.tupleType(t.anyType(), t.symbolType(), t.identifierType('object')),
  ],
  ['never', t.unionType()],
  ['unknown', t.intersectionType()],
  [
    'A | B | null',
    t.unionType(t.unionType(A, B), t.neverType(), A, t.nullType()),
  ],
  ["'null' | null", t.unionType(t.stringType('null'), t.nullType())],
  ['(A & B)[]', t.arrayType(t.intersectionType(A, B)), 'Array<A & B>'],
  ['(A | B)[]', t.arrayType(t.rawType('A | B')), 'Array<A | B>'],
  ['(() => A) | B', t.unionType(thunk, B), 'B | (() => A)'],
  ['(keyof B)[]', t.arrayType(t.keyofType(B)), "Array<'b'>"],
  ['keyof (A | B)', t.keyofType(t.unionType(A, B)), 'never'],
  [
    '(readonly A[])[]',
    t.arrayType(t.readonlyType(t.arrayType(A))),
    'Array<ReadonlyArray<A>>',
  ],
  [
    '[A, B?, ...string[]]',
    t.tupleType(A, t.optional(B), t.restType(t.arrayType(string))),
  ],
  [
    '[first: A, second?: B, ...others: string[]]',
    t.tupleType({
      first: A,
      second: t.optional(B),
      others: t.restType(t.arrayType(string)),
    }),
  ],
  ["A['b-c']", t.indexedType(A, 'b-c'), 'number | undefined'],
  ['typeof box<A>', t.typeofType('box', A), '(item: A) => A[]'],
  [
    'Record<string, Promise<A>>',
    t.recordType(string, t.globalType('Promise', A)),
  ],
  ['Intl.Collator', t.globalType('Intl.Collator')],
  [
    '{ readonly id?: string; [name: number]: A }',
    t.objectType(
      { id: t.optional(t.property(string, { readonly: true })) },
      t.indexSignature(number, A, { name: 'name' }),
    ),
  ],
  [
    "{ (): A; new (): B; 'new'?(a: A): void; get size(): number }",
    t.objectType(
      t.callSignature(thunk),
      t.callSignature(t.constructorType({}, B)),
      t
        .methodBuilder('new')
        .markOptional()
        .addParameter('a', A)
        .setReturnType(t.voidType()),
      t.getterBuilder('size').setReturnType(number),
    ),
  ],
  [
    '{ width: number } | { width: number; depth: number }',
    t.unionType(
      t.objectType({ width: number }),
      t.objectType({ width: number, depth: number }),
    ),
  ],
  ['{ __proto__: A; kind: B }', t.objectType({ __proto__: A, kind: B })],
  [
    '<const T extends A = A>(item: T, size?: number, ...more: B[]) => T',
    t
      .functionType(
        { item: T, size: t.optional(number), more: t.restType(t.arrayType(B)) },
        T,
      )
      .addGeneric('T', { const: true, extends: A, default: A }),
  ],
  ['new (a: A) => B', t.constructorType({ a: A }, B)],
  [
    '(x: unknown) => x is A',
    t.functionType({ x: t.unknownType() }, t.predicateType('x', A)),
  ],
  [
    '(x: unknown) => asserts x',
    t.functionType(
      { x: t.unknownType() },
      t.predicateType('x', undefined, { asserts: true }),
    ),
  ],
  [
    '{ readonly [K in keyof A as `get-${K}`]-?: K }',
    t.mappedType('K', t.keyofType(A), K, {
      as: t.templateLiteralType('get-', K),
      readonly: true,
      optional: 'remove',
    }),
    "{ readonly 'get-a': 'a'; readonly 'get-b-c': 'b-c' }",
  ],
  [
    '{ -readonly [K in keyof B]?: A }',
    t.mappedType('K', t.keyofType(B), A, {
      readonly: 'remove',
      optional: true,
    }),
    '{ b?: A }',
  ],
  [
    'A[] extends (infer T extends A)[] ? T : never',
    t.conditionalType(
      t.arrayType(A),
      t.arrayType(t.inferType('T', { extends: A })),
      T,
      t.neverType(),
    ),
    'A',
  ],
  ['`\\`\\${${1}`', t.templateLiteralType('`${', t.numberType(1)), "'`${1'"],
].map(([text, type, meaning = text]) => ({ text, type, meaning }));

describe('a type', () => {
  it.each(TYPES)('prints as $text', ({ text, type }) => {
    expect(String(type)).toBe(text);
  });

  it('means to the compiler what was built', () => {
    const claims = TYPES.map(
      ({ type, meaning }) => `true satisfies Same<${type}, ${meaning}>;`,
    );
    const wrong = 'true satisfies Same<A, B>;';
    expect(typeErrors(PRELUDE, ...claims, wrong)).toEqual([
      "Type 'true' does not satisfy the expected type 'false'.",
    ]);
  });
});

it('reaches a built-in type through globalThis only where a name hides it', () => {
  const body = { all: t.recordType(string, t.globalType('Date')) };
  const hiding = t.interfaceBuilder('Record').addBody(body);
  expect(String(hiding)).toContain('all: globalThis.Record<string, Date>;');
  expect(typeErrors(hiding)).toEqual([]);
  expect(
    String(t.interfaceBuilder('Log').addGeneric('Date').addBody(body)),
  ).toContain('all: Record<string, globalThis.Date>;');
});
