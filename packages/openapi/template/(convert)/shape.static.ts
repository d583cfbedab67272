import type { Limits } from './limits.static.js';

/** How a `Date` or a `bigint` is written in JSON. */
export type Format = 'date' | 'date-time' | 'int64' | 'int64-string';

/**
 * Where a value has dates and 64-bit integers. A model's shape is a function,
 * so that models can refer to each other whichever file loads first.
 */
export type Shape = Format | Structure | (() => Shape);

/** Without the second member, TypeScript would expect a function under `toString` and its like. */
type Table =
  Record<string, Shape> | Record<keyof typeof Object.prototype, Shape>;

export interface Structure {
  /** The value is converted itself, and is written so that it keeps to `limits`. */
  format?: Format;
  limits?: Limits[];
  fields?: Table;
  /** By a pattern for the key. */
  patterns?: Table;
  others?: Shape;
  tuple?: Shape[];
  items?: Shape;
  /** The value has all of these shapes too. */
  all?: Shape[];
  /** It has the one of these shapes that it fits best. */
  any?: Shape[];
  /** It has the shape that its property `tag` names among `cases`. */
  tag?: string;
  cases?: Table;

  // The rest only serves to tell the members of an `any` apart.
  types?: string[];
  values?: unknown[];
  nullable?: boolean;
  required?: string[];
  /** Keys that only a request requires, and those that only a response does. */
  requiredIn?: { request?: string[]; response?: string[] };
}

/** One way of converting: for a request, or for a response. */
export interface Direction {
  side: 'request' | 'response';
  /** A score as `fit` gives them. */
  fit(value: unknown, format: Format, limits?: Limits[]): number;
  convert(
    value: unknown,
    format: Format,
    path: Path,
    limits?: Limits[],
  ): unknown;
}

export type Path = (string | number)[];
export type Fields = Record<string, unknown>;

const resolved = new WeakMap<() => Shape, Format | Structure>();

export function resolve(shape: Shape): Format | Structure {
  if (typeof shape !== 'function') return shape;
  let result = resolved.get(shape);
  if (!result) resolved.set(shape, (result = resolve(shape())));
  return result;
}

/** An entry of a table, but never one of `Object.prototype`. */
export function lookUp<Item>(
  table: Record<string, Item> | undefined,
  key: string,
): Item | undefined {
  return table && hasOwn(table, key) ? table[key] : undefined;
}

/** `Object.hasOwn` is newer than ES2020. */
export function hasOwn(object: object, key: string): boolean {
  return Object.prototype.hasOwnProperty.call(object, key);
}

/** The shape of a key that is not among the `fields`. */
export function shapeOfOther(
  { patterns = {}, others }: Structure,
  key: string,
): Shape | undefined {
  const all = Object.entries(patterns)
    .filter(([pattern]) => compilePattern(pattern).test(key))
    .map(([, shape]) => shape);
  return all.length > 0 ? { all } : others;
}

/** The shape that a value's tag names. */
export function caseOf(
  { tag, cases }: Structure,
  value: unknown,
): Shape | undefined {
  if (tag === undefined || !isObject(value)) return undefined;
  return lookUp(cases, String(value[tag]));
}

export function isObject(value: unknown): value is Fields {
  return typeOf(value) === 'object';
}

/** Like `typeof`, but it tells `null`, arrays and dates from objects. */
export function typeOf(value: unknown): string {
  if (typeof value !== 'object') return typeof value;
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'array';
  return value instanceof Date ? 'date' : 'object';
}

/** Many documents have escapes, such as `\_`, that the flag `u` refuses. */
export function compilePattern(pattern: string): RegExp {
  return new RegExp(pattern, /\\[pP]\{|\\u\{/.test(pattern) ? 'u' : '');
}
