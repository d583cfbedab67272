import type { Schema } from '../(read)/schema.js';
import { input } from './input.js';

/** What a value of this schema is in the client, where an option makes that differ from JSON. */
export function heldAs({
  format,
  values,
}: Schema): 'date' | 'bigint' | undefined {
  const { dates, int64 } = input().options;
  if (values) return undefined;
  if (dates && (format === 'date' || format === 'date-time')) return 'date';
  return int64 && (format === 'int64' || format === 'uint64')
    ? 'bigint'
    : undefined;
}
