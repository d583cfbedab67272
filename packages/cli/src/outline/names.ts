import {
  childOf,
  childrenOf,
  nameIn,
  withoutExport,
  type SyntaxNode,
} from './syntax';

/** The names that a statement declares, imports aside. */
export function declaredNames(statement: SyntaxNode): string[] {
  const node = withoutExport(statement);
  if (!/Declaration$|^TSDeclareFunction$/.test(node.type)) return [];
  return node.type === 'VariableDeclaration'
    ? childrenOf(node, 'declarations').flatMap((part) =>
        boundNames(childOf(part, 'id')),
      )
    : boundNames(childOf(node, 'id'));
}

/** The names that a parameter or a pattern binds. */
export function boundNames(node: SyntaxNode | undefined): string[] {
  switch (node?.type) {
    case undefined:
      return [];
    case 'Identifier':
    case 'Literal':
      return [nameIn(node)];
    case 'ObjectPattern':
      return childrenOf(node, 'properties').flatMap(boundNames);
    case 'ArrayPattern':
      return childrenOf(node, 'elements').flatMap(boundNames);
    case 'TSQualifiedName':
      return [
        [node.left, node.right]
          .flatMap((part) => boundNames(part as SyntaxNode))
          .join('.'),
      ];
    default:
      return boundNames(
        childOf(node, 'parameter') ??
          childOf(node, 'left') ??
          childOf(node, 'argument') ??
          childOf(node, 'value'),
      );
  }
}
