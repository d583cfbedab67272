import * as t from '@tscgen/builders';
import { staticRef } from '@tscgen/core';
import type { Operation } from '../../(read)/operations.js';
import { planOf } from './plan.js';

const createCodec = staticRef('../codec.static.ts', 'createCodec');

export function codecFor(operation: Operation): t.Expression | undefined {
  const shapes = planOf().operations.get(operation);
  return shapes && t.call(createCodec, shapes);
}
