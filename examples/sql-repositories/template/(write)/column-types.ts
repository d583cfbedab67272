import * as t from '@tscgen/builders';
import type { Column, ColumnType, Scalar } from '../(read)/table.js';

const { code } = t;

/** What the values of a column are, as PGlite gives and takes them. */
interface Values {
  type: t.TypeNode;
  /** In words, for a validator's message. */
  expected: string;
  /** Code that tests a variable named `value`. */
  test: t.Code;
}

const SCALARS: Record<Scalar, Values> = {
  integer: {
    type: t.numberType(),
    expected: 'a whole number',
    test: code`Number.isInteger(value)`,
  },
  bigint: {
    type: t.unionType(t.numberType(), t.bigintType()),
    expected: 'a whole number',
    test: code`(typeof value === 'bigint' || Number.isSafeInteger(value))`,
  },
  float: {
    type: t.numberType(),
    expected: 'a number',
    test: code`typeof value === 'number'`,
  },
  decimal: {
    type: t.stringType(),
    expected: 'a number as text',
    test: code`typeof value === 'string' && /^-?\d+(\.\d+)?$/.test(value)`,
  },
  boolean: {
    type: t.booleanType(),
    expected: 'true or false',
    test: code`typeof value === 'boolean'`,
  },
  text: {
    type: t.stringType(),
    expected: 'text',
    test: code`typeof value === 'string'`,
  },
  date: {
    type: t.globalType('Date'),
    expected: 'a date',
    test: code`value instanceof Date && !Number.isNaN(value.getTime())`,
  },
  bytes: {
    type: t.globalType('Uint8Array'),
    expected: 'bytes',
    test: code`value instanceof Uint8Array`,
  },
  json: {
    type: t.unknownType(),
    expected: 'JSON',
    test: code`value !== null && JSON.stringify(value) !== undefined`,
  },
};

export function valuesOf(type: ColumnType): Values {
  if (type.kind === 'enum') {
    return {
      type: t.unionType(...type.values.map(t.literalType)),
      expected: `one of ${type.values.join(', ')}`,
      test: code`${t.value(type.values)}.some((known) => known === value)`,
    };
  }
  if (type.kind === 'array') {
    const items = valuesOf(type.items);
    return {
      type: t.arrayType(items.type),
      expected: `a list whose items are each ${items.expected}`,
      test: code`Array.isArray(value) && value.every((value) => ${items.test})`,
    };
  }
  const scalar = SCALARS[type.kind];
  if (type.maxLength === undefined) return scalar;
  return {
    type: scalar.type,
    expected: `text of at most ${type.maxLength} characters`,
    test: code`${scalar.test} && [...value].length <= ${type.maxLength}`,
  };
}

export function typeOf({ type, isNullable }: Column): t.TypeNode {
  return t.unionType(valuesOf(type).type, ...t.when(isNullable, t.nullType()));
}

/** Whether an insert may leave the column out. */
export function isOptional({ isNullable, hasDefault }: Column): boolean {
  return isNullable || hasDefault;
}
