import type { Expression, ReferenceNode } from '../nodes/expressions';
import { isExpression, isNode, isType, type Node } from '../nodes/node';

/** What is inside these is not evaluated while a module loads. */
const READ_LATER = new Set(['arrow', 'function', 'method', 'code', 'raw']);
const TYPE_FIELDS = new Set(['type', 'typeArguments', 'interfaces']);

/** A copy of a node, with other expressions for some references that it reads at once. */
export function replaceReferences<T extends Node>(
  root: T,
  replacements: ReadonlyMap<ReferenceNode, Expression>,
): T {
  function copy(part: unknown): unknown {
    if (typeof part !== 'object' || part === null) return part;
    if (Array.isArray(part)) return part.map(copy);
    if (isNode(part)) {
      if (part.kind === 'reference') return replacements.get(part) ?? part;
      const isOnlyType = isType(part) && !isExpression(part);
      if (isOnlyType || READ_LATER.has(part.kind)) return part;
    }
    const result = Object.create(Object.getPrototypeOf(part));
    for (const [key, field] of Object.entries(part)) {
      const value = TYPE_FIELDS.has(key) ? field : copy(field);
      Object.defineProperty(result, key, { value, enumerable: true });
    }
    return result;
  }
  return copy(root) as T;
}
