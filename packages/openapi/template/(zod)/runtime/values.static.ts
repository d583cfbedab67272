import * as z from 'zod';
import { fingerprint, report, toJson } from './json.static.js';

type Bound = number | bigint;

interface Limits {
  minimum?: Bound;
  maximum?: Bound;
  exclusiveMinimum?: Bound;
  exclusiveMaximum?: Bound;
  multipleOf?: number;
}

const RANGES = {
  int64: [-(2n ** 63n), 2n ** 63n - 1n],
  uint64: [0n, 2n ** 64n - 1n],
} as const;

type Format = keyof typeof RANGES;

/** How many widths are tried for an integer's text. */
const WIDTHS = 64;

/** `z.int()` refuses whole numbers past 2^53, which JSON Schema allows. */
export function integer(): z.ZodNumber {
  return z.number().refine(Number.isInteger, 'Expected an integer');
}

/** One of some values, among which are objects or arrays. */
export function jsonEnum<T>(values: readonly unknown[]): z.ZodType<T, T> {
  const printOf = (value: unknown): string => fingerprint(toJson(value));
  const prints = new Set(values.map(printOf));
  const message = `Expected one of ${[...prints].join(', ')}`;
  return z.custom<T>((value) => prints.has(printOf(value)), message);
}

/** A `Date`, from itself or from its text. */
export function date(text: z.ZodType<string>): z.ZodType<Date, Date | string> {
  return z.union([z.date(), z.string()]).transform((value, payload) => {
    // A `Date` has forgotten how it was written, so any usual spelling may fit.
    const spellings = typeof value === 'string' ? [value] : spellingsOf(value);
    report(payload, issuesOfAll(text, spellings));
    return typeof value === 'string' ? parseDate(value) : value;
  });
}

/** None if any spelling fits, or else those of the first. */
function issuesOfAll(
  text: z.ZodType,
  spellings: string[],
): z.core.$ZodIssue[] | undefined {
  const isFit = spellings.some((one) => text.safeParse(one).success);
  return isFit ? [] : text.safeParse(spellings[0]).error?.issues;
}

/** The ways in which the client may write it, with up to nine digits of a second. */
function spellingsOf(value: Date): string[] {
  const full = value.toISOString();
  const [day = '', time = '', fraction = ''] = full.split(/[T.Z]/);
  const digits = fraction.replace(/0+$/, '');
  const times = Array.from({ length: 10 - digits.length }, (_, zeros) =>
    `${time}.${digits}${'0'.repeat(zeros)}`.replace(/\.$/, ''),
  );
  const moments = ['Z', '+00:00', '+0000', '+00'].flatMap((zone) =>
    times.flatMap((one) => [`${day}T${one}${zone}`, `${day} ${one}${zone}`]),
  );
  return [full, day, ...moments];
}

/** `Date` knows no leap second, and no offset without minutes. */
function parseDate(text: string): Date {
  const standard = text
    .toUpperCase()
    .replace(/\s/, 'T')
    .replace(/(T\d\d:\d\d):60(\.\d+)?/, '$1:59.999')
    .replace(/(T.*[+-]\d\d):?(\d\d)?$/, (_, hours, minutes = '00') => {
      return `${hours}:${minutes}`;
    });
  return new Date(standard);
}

/** A `bigint`, from itself or from a whole number. */
export function bigInteger(): z.ZodType<bigint, bigint | number> {
  return z.union([z.bigint(), integer()]).transform((value) => BigInt(value));
}

function inRange(format: Format): z.ZodBigInt {
  const [least, most] = RANGES[format];
  return z.bigint().min(least).max(most);
}

/** The same within 64 bits, and within the limits. */
export function int64(
  limits: Limits = {},
  format: Format = 'int64',
): z.ZodType<bigint, bigint | number> {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum } = limits;
  const step = limits.multipleOf;
  let bounded = inRange(format);
  if (minimum !== undefined) bounded = bounded.check(z.gte(minimum));
  if (maximum !== undefined) bounded = bounded.check(z.lte(maximum));
  if (exclusiveMinimum !== undefined) {
    bounded = bounded.check(z.gt(exclusiveMinimum));
  }
  if (exclusiveMaximum !== undefined) {
    bounded = bounded.check(z.lt(exclusiveMaximum));
  }
  if (step !== undefined && Number.isInteger(step)) {
    bounded = bounded.multipleOf(BigInt(step));
  } else if (step !== undefined) {
    const multiple = z.number().multipleOf(step);
    bounded = bounded.refine(
      (value) => multiple.safeParse(Number(value)).success,
      `Expected a multiple of ${step}`,
    );
  }
  // `JSON.parse` rounds the largest integer up, and so out of the range.
  const [, most] = RANGES[format];
  return z
    .union([z.bigint(), integer()])
    .transform((value) => (value === Number(most) ? most : BigInt(value)))
    .pipe(bounded);
}

/** A `bigint`, from itself or from its digits in a string. */
export function int64Text(
  text: z.ZodType<string, string>,
  format: Format = 'int64',
): z.ZodType<bigint, bigint | string> {
  return z
    .union([z.bigint(), z.string().regex(/^-?\d+$/, 'Expected an integer')])
    .transform((value, payload) => {
      const spellings = typeof value === 'string' ? [value] : paddingsOf(value);
      report(payload, issuesOfAll(text, spellings));
      return BigInt(value);
    })
    .pipe(inRange(format));
}

/** A `bigint` has forgotten its leading zeros. */
function paddingsOf(value: bigint): string[] {
  return Array.from({ length: WIDTHS }, (_, zeros) =>
    String(value).replace(/^-?/, (sign) => sign + '0'.repeat(zeros)),
  );
}
