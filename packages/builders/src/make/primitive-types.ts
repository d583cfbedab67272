import type { KeywordType, TypeKeyword, TypeNode } from '../nodes/types';
import { checkArguments, isCountedCall, isMapCall } from './arguments';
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
  const hint = 'For several, use unionType(...values.map(literalType)).';
  checkArguments('literalType', arguments, 1, hint);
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
  if (isMapCall(literals)) literals.length = 1;
  return literals.length ? primitive('string', literals) : KEYWORDS.string;
}

/** `number`, or the union of these literals. */
export function numberType(...literals: number[]): TypeNode {
  if (isMapCall(literals)) literals.length = 1;
  return literals.length ? primitive('number', literals) : KEYWORDS.number;
}

/** `bigint`, or the union of these literals. */
export function bigintType(...literals: bigint[]): TypeNode {
  if (isMapCall(literals)) literals.length = 1;
  return literals.length ? primitive('bigint', literals) : KEYWORDS.bigint;
}

/** `boolean`, or the union of these literals. */
export function booleanType(...literals: boolean[]): TypeNode;
/** `boolean`, `true` or `false`. This form suits `flags.map(booleanType)`. */
export function booleanType(literal?: boolean): TypeNode;
export function booleanType(...given: (boolean | undefined)[]): TypeNode {
  const isCallback = isMapCall(given) || isCountedCall('booleanType', given);
  if (given[0] === undefined && (isCallback || given.length <= 1)) {
    return KEYWORDS.boolean;
  }
  return primitive('boolean', (isCallback ? [given[0]] : given) as boolean[]);
}

/** `null`. */
export function nullType(): TypeNode {
  checkArguments('nullType', arguments, 0);
  return KEYWORDS.null;
}

/** `undefined`. */
export function undefinedType(): TypeNode {
  checkArguments('undefinedType', arguments, 0);
  return KEYWORDS.undefined;
}

/** `unknown`. */
export function unknownType(): TypeNode {
  checkArguments('unknownType', arguments, 0);
  return KEYWORDS.unknown;
}

/** `any`. */
export function anyType(): TypeNode {
  checkArguments('anyType', arguments, 0);
  return KEYWORDS.any;
}

/** `never`. */
export function neverType(): TypeNode {
  checkArguments('neverType', arguments, 0);
  return KEYWORDS.never;
}

/** `void`. */
export function voidType(): TypeNode {
  checkArguments('voidType', arguments, 0);
  return KEYWORDS.void;
}

/** `symbol`. */
export function symbolType(): TypeNode {
  checkArguments('symbolType', arguments, 0);
  return KEYWORDS.symbol;
}
