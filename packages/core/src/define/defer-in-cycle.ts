import { TscgenError, type Expression } from '@tscgen/builders';
import {
  checkArguments,
  createReference,
  isExpression,
  isNode,
  type ReferenceNode,
} from '@tscgen/builders/internal';
import type { ReferenceTarget } from '../template/reference';

/**
 * Stands for `reference`, or for `deferred` where constants read each other in a
 * circle, so that the value might not be there yet.
 *
 * @example
 * deferInCycle(Pet, t.call(lazy, t.arrowFunction([], Pet)))
 */
export function deferInCycle(
  reference: ReferenceNode,
  deferred: Expression,
): ReferenceNode {
  checkArguments('deferInCycle', arguments, 2);
  const isReference = isNode(reference) && reference.kind === 'reference';
  if (!isReference || !isNode(deferred) || !isExpression(deferred)) {
    throw new TscgenError(
      'invalid-argument',
      'deferInCycle() takes a reference, and the expression that reads it later.',
      {
        hint: 'Write deferInCycle(ref, t.call(lazy, t.arrowFunction([], ref))).',
      },
    );
  }
  const target = { ...(reference.target as ReferenceTarget), deferred };
  return createReference(target, reference.label);
}
