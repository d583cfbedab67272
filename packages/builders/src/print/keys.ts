// A splice that is the key of a member in free code, or a whole member.
import type { Layout } from '../layout/layout';
import { isBindingName } from '../names/identifiers';
import type { Neighbours } from '../nodes/code';
import type { Node } from '../nodes/node';
import type { PrintContext } from './context';

/** The text of a node whose usual text would change which key an object gets. */
export function printAsKey(
  node: Node,
  { before, after, farBefore = before, farAfter = after, list }: Neighbours,
  { names }: PrintContext,
): Layout | undefined {
  if (farBefore !== '{' && farBefore !== ',') return undefined;
  if (farAfter === ':') {
    const key =
      node.kind === 'literal'
        ? node.value
        : node.kind === 'identifier' && node.name;
    // Unless it is computed, this key sets the prototype.
    return key === '__proto__' && list !== undefined
      ? "['__proto__']"
      : undefined;
  }
  if (farAfter !== '}' && farAfter !== ',') return undefined;
  if (node.kind !== 'reference' && node.kind !== 'external') return undefined;
  // An alias must not show in `{ join }` or `export { join }`.
  const [own, local] = [names.ownNameOf?.(node), names.nameOf(node)];
  if (own === undefined || own === local || !isBindingName(own))
    return undefined;
  if (list === 'exports') return `${local} as ${own}`;
  return list === 'object' ? `${own}: ${local}` : undefined;
}
