// Unions whose members convert dates or 64-bit integers. `z.union` would stop at
// the first that fits, and `z.xor` would refuse a `Date` that fits two.
import * as z from 'zod';
import {
  hasOwn,
  isRecord,
  keysOf,
  report,
  setKey,
  toJson,
} from './json.static.js';

type Members = readonly z.ZodType[];
type Either<M extends Members> = z.ZodType<
  z.output<M[number]>,
  z.input<M[number]>
>;

interface Match {
  member: z.ZodType;
  data: unknown;
}

/** A listed value, such as an optional tag, says more than any number of keys. */
const LISTED = 1000;

export function anyOf<const M extends Members>(members: M): Either<M> {
  return union(members, false) as Either<M>;
}

export function oneOf<const M extends Members>(members: M): Either<M> {
  return union(members, true) as Either<M>;
}

function union(members: Members, isExclusive: boolean): z.ZodType {
  return z.unknown().transform((value, payload) => {
    const results = members.map((member) => ({
      member,
      ...member.safeParse(value),
    }));
    const matches = results.flatMap((one) => (one.success ? [one] : []));
    if (matches.length === 1) return matches[0]?.data;
    if (matches.length === 0) {
      const errors = results.map(({ error }) => error?.issues ?? []);
      const message = 'Invalid input';
      report(payload, [{ code: 'invalid_union', errors, message, path: [] }]);
    } else if (isExclusive && isAmbiguous(value, matches)) {
      const message = 'Invalid input: more than one option matched';
      report(payload, [
        { code: 'invalid_union', errors: [], message, path: [] },
      ]);
    }
    return combine(value, matches);
  });
}

/** Only JSON can be ambiguous. A held value is if it has such a form, and no better one. */
function isAmbiguous(value: unknown, matches: Match[]): boolean {
  if (toJson(value) === value) return true;
  const readings = [false, true].flatMap((asDay) =>
    [false, true].map((asText) => {
      const json = toJson(value, { asDay, asText });
      return matches
        .map(({ member }) => member.safeParse(json))
        .filter(({ success }) => success);
    }),
  );
  // A form is not this value's if the member that takes it leaves a part unconverted.
  const isClear = readings.some(
    (fits) => fits.length === 1 && countHeld(fits[0]?.data) >= countHeld(value),
  );
  return !isClear && readings.some((fits) => fits.length > 1);
}

/** As in the client, the best member has the say, and the others convert the keys that it leaves. */
function combine(value: unknown, matches: Match[]): unknown {
  const ranked = matches
    .map((match) => ({
      ...match,
      score: scoreOf(match.member, value) + countHeld(match.data),
    }))
    .sort((a, b) => b.score - a.score);
  let result = ranked[0]?.data;
  ranked.forEach(({ data }, rank) => {
    if (!isRecord(data)) return;
    const better = ranked.slice(0, rank).map(({ member }) => member);
    for (const key of keysOf(data)) {
      if (!isRecord(result)) return;
      if (countHeld(data[key]) <= countHeld(result[key])) continue;
      const merged = { ...result };
      setKey(merged, key, data[key]);
      const isLeft = (member: z.ZodType): boolean =>
        !fieldOf(member, key) && member.safeParse(merged).success;
      if (better.every(isLeft)) result = merged;
    }
  });
  return result;
}

/** A point for each key that the schema names. */
function scoreOf(given: z.core.$ZodType, value: unknown): number {
  const schema = unwrap(given);
  if (schema instanceof z.ZodEnum || schema instanceof z.ZodLiteral) {
    return LISTED;
  }
  if (schema instanceof z.ZodArray && Array.isArray(value)) {
    return sum(value.map((item) => scoreOf(schema.element, item)));
  }
  if (!isRecord(value)) return 0;
  return sum(
    keysOf(value).map((key) => {
      const field = fieldOf(schema, key);
      return field ? 1 + scoreOf(field, value[key]) : 0;
    }),
  );
}

function countHeld(value: unknown): number {
  if (value instanceof Date || typeof value === 'bigint') return 1;
  const isNested = Array.isArray(value) || isRecord(value);
  return isNested ? sum(Object.values(value).map(countHeld)) : 0;
}

function fieldOf(given: z.core.$ZodType, key: string): z.ZodType | undefined {
  const schema = unwrap(given);
  const isNamed = schema instanceof z.ZodObject && hasOwn(schema.shape, key);
  return isNamed ? schema.shape[key] : undefined;
}

function unwrap(schema: z.core.$ZodType): z.core.$ZodType {
  const isWrapper =
    schema instanceof z.ZodLazy ||
    schema instanceof z.ZodOptional ||
    schema instanceof z.ZodNullable;
  return isWrapper ? unwrap(schema.unwrap()) : schema;
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}
