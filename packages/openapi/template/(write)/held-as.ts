import type { Schema } from '../(read)/schema.js';
import { input } from './input.js';

export type Held = 'date' | 'bigint';

/** The JSON types that each can stand for. Google sends an `int64` as a string. */
export const HELD_TYPES: Record<Held, string[]> = {
  date: ['string'],
  bigint: ['integer', 'number', 'string'],
};

/** Schemas whose value must also fit one that can't be converted, such as an enum. */
export const keptPlain = new WeakSet<Schema>();

/**
 * What a value is in the client, where an option makes that differ from JSON.
 * It speaks of the schema's own `types`: `settleHeld` has made its parts agree.
 */
export function heldAs(schema: Schema): Held | undefined {
  const held = heldByFormat(schema);
  if (!held || schema.customType || keptPlain.has(schema)) return undefined;
  if (schema.values) {
    return schema.values.some((v) => typeof v === 'bigint') ? held : undefined;
  }
  const isPossible = schema.types.some((t) => HELD_TYPES[held].includes(t));
  return isPossible ? held : undefined;
}

/** What the format alone asks for. */
export function heldByFormat({ format }: Schema): Held | undefined {
  if (format === 'date' || format === 'date-time') {
    return input().options.dates ? 'date' : undefined;
  }
  if (format === 'int64' || format === 'uint64') {
    return input().options.int64 ? 'bigint' : undefined;
  }
  return undefined;
}
