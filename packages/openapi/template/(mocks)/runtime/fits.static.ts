import { fitsFormat } from './scalars/formats.static.js';
import { fitsNumber } from './scalars/numbers.static.js';
import {
  hasOwn,
  isObject,
  partsOf,
  shapesAtIndex,
  shapesAtKey,
  toRegExp,
  unionsOf,
  type JsonType,
  type Shape,
  type Side,
} from './shape.static.js';

/**
 * Validators differ on formats, discriminators and rounding. So a fake has to
 * fit its schema for all of them (`isSure`), and fit a schema that it must
 * avoid, such as another member of a `oneOf`, for none.
 */
export interface Reading {
  side: Side;
  isSure: boolean;
}

/** Whether a JSON value fits. `around` is the shape that this one is a part of. */
export function fits(
  shape: Shape,
  value: unknown,
  reading: Reading,
  around = shape,
): boolean {
  const { isSure } = reading;
  if ((value === null && shape.nullable) || (shape.isTag && !isSure)) {
    return true;
  }
  const { types, values, ref, allOf = [], anyOf, oneOf, not } = shape;
  const isExclusive =
    !shape.hasTags && !shape.overlapsIn?.includes(reading.side);
  const fitsPart = (part: Shape): boolean => fits(part, value, reading, around);
  const avoids = (other: Shape): boolean =>
    !fits(other, value, { ...reading, isSure: !isSure });
  const fitsAlone = (member: Shape): boolean =>
    fitsPart(member) &&
    oneOf!.every((other) => other === member || avoids(other));

  return (
    (!types || (!!shape.isImplied && !isSure) || hasType(types, value)) &&
    (!values || isAmong(values, value)) &&
    fitsLimits(shape, value, reading, around) &&
    (!ref || fitsPart(ref())) &&
    allOf.every(fitsPart) &&
    (!anyOf || anyOf.some(fitsPart)) &&
    (!oneOf || oneOf.some(isSure && isExclusive ? fitsAlone : fitsPart)) &&
    (!not || avoids(not))
  );
}

export function typeOf(value: unknown): JsonType {
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'array';
  return typeof value === 'bigint' || Number.isInteger(value)
    ? 'integer'
    : (typeof value as JsonType);
}

function hasType(types: JsonType[], value: unknown): boolean {
  return (
    types.includes(typeOf(value)) ||
    (typeOf(value) === 'integer' && types.includes('number'))
  );
}

function fitsLimits(
  shape: Shape,
  value: unknown,
  reading: Reading,
  around: Shape,
): boolean {
  if (typeof value === 'number' || typeof value === 'bigint')
    return fitsNumber(shape, value, reading.isSure);
  if (Array.isArray(value)) return fitsArray(shape, value, reading);
  if (isObject(value)) return fitsObject(shape, value, reading, around);
  if (typeof value !== 'string') return true;
  const { minLength, maxLength, pattern, format } = shape;
  return (
    isWithin([...value].length, minLength, maxLength) &&
    (pattern === undefined || toRegExp(pattern).test(value)) &&
    (format === undefined || fitsFormat(format, value, reading.isSure))
  );
}

function fitsArray(shape: Shape, items: unknown[], reading: Reading): boolean {
  const { contains, minContains = 1, maxContains = Infinity } = shape;
  const count = (isSure: boolean): number =>
    items.filter((item) => fits(contains!, item, { ...reading, isSure }))
      .length;
  return (
    isWithin(items.length, shape.minItems, shape.maxItems) &&
    items.every((item, index) =>
      shapesAtIndex(shape, index).every((inner) => fits(inner, item, reading)),
    ) &&
    (!shape.uniqueItems ||
      new Set(items.map(canonical)).size === items.length) &&
    (!contains ||
      (count(reading.isSure) >= minContains &&
        count(!reading.isSure) <= maxContains))
  );
}

function fitsObject(
  shape: Shape,
  fields: Record<string, unknown>,
  reading: Reading,
  around: Shape,
): boolean {
  const { required = [], propertyNames } = shape;
  const keys = Object.keys(fields);
  const applies = (member: Shape): boolean =>
    fits(member, fields, reading, around);
  return (
    isWithin(keys.length, shape.minProperties, shape.maxProperties) &&
    required.every(
      (key) => hasOwn(fields, key) || hides(around, key, reading.side),
    ) &&
    (!propertyNames ||
      keys.every((key) => fits(propertyNames, key, reading))) &&
    keys.every((key) =>
      shapesAtKey(shape, key, applies).every((inner) =>
        fits(inner, fields[key], reading),
      ),
    )
  );
}

function hides(shape: Shape, key: string, side: Side): boolean {
  return partsOf([shape]).some(
    (part) =>
      part.hidden?.[side]?.includes(key) ||
      unionsOf(part).some((union) => union.some((m) => hides(m, key, side))),
  );
}

function isAmong(values: unknown[], value: unknown): boolean {
  if (typeof value !== 'object') return values.includes(value);
  const text = canonical(value);
  return values.some((one) => canonical(one) === text);
}

function isWithin(count: number, least = 0, most = Infinity): boolean {
  return count >= least && count <= most;
}

/** The same for values that are equal, whatever the order of their keys. */
function canonical(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(canonical).join()}]`;
  if (typeof value === 'string') return JSON.stringify(value);
  if (!isObject(value)) return String(value);
  const keys = Object.keys(value).sort();
  return `{${keys.map((key) => canonical([key, value[key]])).join()}}`;
}
