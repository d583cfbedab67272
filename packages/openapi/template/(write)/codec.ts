import * as t from '@tscgen/builders';
import { staticRef } from '@tscgen/core';
import { planOf } from '../(convert)/(plan)/plan.js';
import type { Operation } from '../(read)/operations.js';
import { input } from './input.js';

const createCodec = staticRef('../(convert)/codec.static.ts', 'createCodec');

/** The operation's `Codec`, or nothing if it has no value to convert. */
export function codecFor(operation: Operation): t.Expression | undefined {
  const { dates, int64 } = input().options;
  const shapes = dates || int64 ? planOf().operations.get(operation) : null;
  return shapes ? t.call(createCodec, shapes) : undefined;
}
