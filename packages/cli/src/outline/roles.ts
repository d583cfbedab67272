import { callsIn, titleOf } from './labels';
import type { Source } from './source';
import { childOf, type SyntaxNode } from './syntax';
import { meaningOf } from './tokens';

/** The fields that may lead to a list or a function. All else in a node is the text between its parts. */
const LEADS_ON = new Set(
  'declarations id init value expression argument arguments callee object right typeAnnotation typeArguments elementType returnType body consequent alternate block handler finalizer'.split(
    ' ',
  ),
);

/** The children of a node that are parts of it, each with what it is to the node. */
export function childrenWithRoles(
  node: SyntaxNode,
): [role: string, SyntaxNode][] {
  const types =
    node.type === 'TSTypeParameterInstantiation' ? node.params : node.types;
  if (types) {
    // Of several object types in a union, nothing says which is which.
    const objects = (types as SyntaxNode[]).filter(
      ({ type }) => type === 'TSTypeLiteral',
    );
    return objects.length === 1 ? [['object type', objects[0]!]] : [];
  }
  const found: [string, SyntaxNode][] = [];
  for (const field in node) {
    const value = node[field];
    if (!value || typeof value !== 'object' || !LEADS_ON.has(field)) continue;
    const children = (Array.isArray(value) ? value : [value]) as SyntaxNode[];
    children.forEach((child, index) => {
      // The plain words of a call belong to its line.
      const isWord =
        child.type === 'Literal' ||
        (child.type === 'Identifier' && !child.typeAnnotation);
      if (!child.type || (isWord && field !== 'value' && field !== 'init'))
        return;
      found.push([`${field} ${index} of ${children.length}`, child]);
    });
  }
  return found;
}

/**
 * Which call or branch a node's parts are in: a block under another condition is
 * another block. In a chain such as `.add({…}).add({…})` nothing says, so there is no guard.
 */
export function guardOf(node: SyntaxNode, source: Source): string | undefined {
  if (node.type === 'IfStatement')
    return meaningOf(source, childOf(node, 'test')!);
  // A method's function is no version of a property's value, which has `:` or `=` before it.
  if (node.method || node.type === 'MethodDefinition') return 'method';
  const names = callsIn(node).map((call) => {
    const callee = childOf(call, 'callee')!;
    const title = titleOf(call);
    return (
      String((childOf(callee, 'property') ?? callee).name) +
      (title ? meaningOf(source, title) : '')
    );
  });
  return new Set(names).size === names.length ? names.join() : undefined;
}
