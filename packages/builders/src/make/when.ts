import { expandWhens, presentParts, WHEN } from '../nodes/when';
import type { When } from '../nodes/when';
import { isRecord, refuseArgument } from './expect';

type Flattened<T> = T extends When<infer Item> ? Item : T;

/**
 * The nodes if the condition is truthy, and otherwise nothing. A body, `join`,
 * a hole of `code` and an export take it as it is. Spread it into other lists.
 *
 * @example interfaceBuilder('Row').addBody(when(hasId, { id: numberType() }))
 */
export function when<Nodes extends unknown[]>(
  condition: unknown,
  ...nodes: Nodes
): When<Flattened<Nodes[number]>> {
  if (typeof condition === 'function' || condition instanceof Promise) {
    // Either is truthy, whatever it would have said.
    const hint = 'Call it or await it first.';
    refuseArgument('when', 'a condition', condition, hint);
  }
  const kept = condition ? expandWhens(nodes).map(detach) : [];
  Object.defineProperties(kept, {
    [WHEN]: { value: true },
    kind: { value: 'when' },
    toString: { value: () => presentParts(kept).join('\n') },
  });
  return Object.freeze(kept) as When<Flattened<Nodes[number]>>;
}

/** A copy of an object of members, which the caller may go on to change. */
function detach(part: unknown): unknown {
  return isRecord(part) ? Object.freeze({ ...part }) : part;
}
