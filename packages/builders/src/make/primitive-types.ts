import type { KeywordType, TypeKeyword, TypeNode } from '../nodes/types';
import { create, list } from './create';
import { refuseArgument } from './expect';

const keyword = (name: TypeKeyword): KeywordType =>
  create({ kind: 'keywordType', keyword: name });

/** Each keyword is one shared node. */
export const KEYWORDS = {
  any: keyword('any'),
  bigint: keyword('bigint'),
  boolean: keyword('boolean'),
  never: keyword('never'),
  null: keyword('null'),
  number: keyword('number'),
  object: keyword('object'),
  string: keyword('string'),
  symbol: keyword('symbol'),
  this: keyword('this'),
  undefined: keyword('undefined'),
  unknown: keyword('unknown'),
  void: keyword('void'),
};

/** The type of exactly this value. */
export function literalType(
  value: string | number | boolean | bigint | null,
): TypeNode {
  if (value === null) return KEYWORDS.null;
  if (typeof value === 'number') return numberType(value);
  if (!['string', 'boolean', 'bigint'].includes(typeof value)) {
    const wanted = 'a string, a number, a boolean, a bigint or null';
    refuseArgument('literalType', wanted, value);
  }
  return create({ kind: 'literalType', value });
}

function primitive(
  name: 'string' | 'number' | 'bigint' | 'boolean',
  values: readonly (string | number | bigint | boolean)[],
): TypeNode {
  const types = (values.length > 1 ? [...new Set(values)] : values).map(
    (value): TypeNode => {
      if (typeof value !== name)
        refuseArgument(`${name}Type`, `a ${name}`, value);
      if (typeof value === 'number' && !Number.isFinite(value)) {
        const hint = 'It has no literal type; use numberType().';
        refuseArgument('numberType', 'a finite number', value, hint);
      }
      // To the compiler, the type -0 is the type 0.
      return create({ kind: 'literalType', value: value === 0 ? 0 : value });
    },
  );
  return types.length > 1
    ? create({ kind: 'unionType', types: list(types) })
    : (types[0] as TypeNode);
}

/** `string`, or the union of these literals. */
export function stringType(...literals: string[]): TypeNode {
  return literals.length ? primitive('string', literals) : KEYWORDS.string;
}

/** `number`, or the union of these literals. */
export function numberType(...literals: number[]): TypeNode {
  return literals.length ? primitive('number', literals) : KEYWORDS.number;
}

/** `bigint`, or the union of these literals. */
export function bigintType(...literals: bigint[]): TypeNode {
  return literals.length ? primitive('bigint', literals) : KEYWORDS.bigint;
}

/** `boolean`, `true` or `false`. */
export function booleanType(literal?: boolean): TypeNode {
  if (literal === undefined) return KEYWORDS.boolean;
  return primitive('boolean', [literal]);
}

/** `null`. */
export const nullType = (): TypeNode => KEYWORDS.null;

/** `undefined`. */
export const undefinedType = (): TypeNode => KEYWORDS.undefined;

/** `unknown`. */
export const unknownType = (): TypeNode => KEYWORDS.unknown;

/** `any`. */
export const anyType = (): TypeNode => KEYWORDS.any;

/** `never`. */
export const neverType = (): TypeNode => KEYWORDS.never;

/** `void`. */
export const voidType = (): TypeNode => KEYWORDS.void;

/** `symbol`. */
export const symbolType = (): TypeNode => KEYWORDS.symbol;
