import type { Place } from '../place.js';

/** The limits on a value. An exclusive one is a number, as in OpenAPI 3.1. */
export interface Limits {
  minimum?: number | bigint;
  maximum?: number | bigint;
  exclusiveMinimum?: number | bigint;
  exclusiveMaximum?: number | bigint;
  /** Above zero. */
  multipleOf?: number;
  minLength?: number;
  maxLength?: number;
  /** As it is written, so JavaScript may refuse it. */
  pattern?: string;
  uniqueItems?: boolean;
  minProperties?: number;
  maxProperties?: number;
}

const BOUNDS = [
  ['minimum', 'exclusiveMinimum'],
  ['maximum', 'exclusiveMaximum'],
] as const;
const COUNTS = [
  'minLength',
  'maxLength',
  'minProperties',
  'maxProperties',
] as const;

export const LIMITS = new Set<string>([
  ...BOUNDS.flat(),
  ...COUNTS,
  ...['multipleOf', 'pattern', 'uniqueItems'],
]);

export function readLimits(schema: Place): Limits {
  const limits: Limits = {};
  for (const [inclusive, exclusive] of BOUNDS) {
    // Before OpenAPI 3.1, `exclusiveMinimum` is a flag on `minimum`.
    const flag = readFlag(schema.get(exclusive));
    const bound = readNumber(schema.get(inclusive));
    if (bound !== undefined) limits[flag ? exclusive : inclusive] = bound;
    if (flag !== undefined) continue;
    const strict = readNumber(schema.get(exclusive));
    if (strict !== undefined) limits[exclusive] = strict;
  }
  for (const key of COUNTS) {
    const count = readCount(schema.get(key));
    if (count !== undefined) limits[key] = count;
  }
  const step = Number(readNumber(schema.get('multipleOf')));
  if (step > 0) limits.multipleOf = step;
  const pattern = schema.get('pattern').optionalText();
  if (pattern) limits.pattern = pattern;
  if (readFlag(schema.get('uniqueItems'))) limits.uniqueItems = true;
  return limits;
}

/** `true` or `false`, in quotes or not. */
export function readFlag({ value }: Place): boolean | undefined {
  if (typeof value === 'boolean') return value;
  if (typeof value !== 'string' || !/^(true|false)$/i.test(value)) return;
  return value.toLowerCase() === 'true';
}

/** A length or a number of items. Some authors write -1 for "no limit". */
export function readCount(place: Place): number | undefined {
  const count = Number(readNumber(place));
  return Number.isInteger(count) && count >= 0 ? count : undefined;
}

function readNumber(place: Place): number | bigint | undefined {
  if (!place.exists) return undefined;
  const number = toNumber(place.value);
  if (number === undefined)
    place.warn('This limit is no number; it is ignored.');
  return number === Infinity || number === -Infinity ? undefined : number;
}

/** A number, in quotes or not. An integer past 2^53 keeps its digits. */
export function toNumber(value: unknown): number | bigint | undefined {
  if (typeof value === 'bigint') return value;
  if (typeof value === 'number') return Number.isNaN(value) ? undefined : value;
  if (typeof value !== 'string') return undefined;
  if (!/^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(value)) return undefined;
  const isLong = /^-?\d+$/.test(value) && !Number.isSafeInteger(Number(value));
  return isLong ? BigInt(value) : Number(value);
}
