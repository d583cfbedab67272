import { inspect } from 'node:util';

/** Any value on one short line, for an error message. */
export function describe(value: unknown): string {
  return inspect(value, {
    depth: 1,
    breakLength: Infinity,
    compact: true,
    maxArrayLength: 5,
    maxStringLength: 120,
  });
}

/** The error text of anything that can be thrown. */
export function describeThrown(thrown: unknown): string {
  const message = (thrown as { message?: unknown } | null)?.message;
  if (typeof message === 'string' && message !== '') return message;
  return typeof thrown === 'string' ? thrown : describe(thrown);
}
