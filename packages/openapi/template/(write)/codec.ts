import type * as t from '@tscgen/builders';
import type { Operation } from '../(read)/operations.js';

/** The operation's `Codec`, or nothing if it has no value to convert. */
export function codecFor(operation: Operation): t.Expression | undefined {
  void operation;
  return undefined;
}
