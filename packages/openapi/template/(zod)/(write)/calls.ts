// Calls of Zod, and of the functions in runtime/.
import * as t from '@tscgen/builders';
import { staticRef } from '@tscgen/core';

export const zod = t.externalNamespace('zod', 'z');

/** `z.name(…)` */
export function z(name: string, ...args: unknown[]): t.Call {
  return t.call(t.member(zod, name), ...args);
}

export const unknown = z('unknown');

/** `schema.name(…)` */
export function chain(
  schema: t.Expression,
  name: string,
  ...args: unknown[]
): t.Call {
  return t.call(t.member(schema, name), ...args);
}

function helper(file: string, name: string): (...args: unknown[]) => t.Call {
  const reference = staticRef(`../runtime/${file}.static.ts`, name);
  return (...args) => t.call(reference, ...args);
}

export const allOf = helper('combine', 'allOf');
export const tagged = helper('combine', 'tagged');
export const typed = helper('combine', 'typed');

export const anyOf = helper('unions', 'anyOf');
export const oneOf = helper('unions', 'oneOf');

export const openObject = helper('objects', 'openObject');
export const optional = helper('objects', 'optional');
export const ownKeys = helper('objects', 'ownKeys');
export const present = helper('objects', 'present');
export const withOtherKeys = helper('objects', 'withOtherKeys');

export const formatted = helper('formats', 'formatted');

export const bigInteger = helper('values', 'bigInteger');
export const date = helper('values', 'date');
export const int64 = helper('values', 'int64');
export const int64Text = helper('values', 'int64Text');
export const integer = helper('values', 'integer');
export const jsonEnum = helper('values', 'jsonEnum');

export const contains = helper('checks', 'contains');
export const dependent = helper('checks', 'dependent');
export const forType = helper('checks', 'forType');
export const ifThen = helper('checks', 'ifThen');
export const keyCount = helper('checks', 'keyCount');
export const not = helper('checks', 'not');
export const propertyNames = helper('checks', 'propertyNames');
export const unevaluated = helper('checks', 'unevaluated');
export const uniqueItems = helper('checks', 'uniqueItems');
