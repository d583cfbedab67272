import { eachChild, type SyntaxNode } from '../../outline/syntax';

export type { SyntaxNode };

export function isNode(value: unknown): value is SyntaxNode {
  return typeof (value as SyntaxNode | null | undefined)?.type === 'string';
}

export function child(
  node: SyntaxNode | undefined,
  field: string,
): SyntaxNode | undefined {
  const value = node?.[field];
  return isNode(value) ? value : undefined;
}

export function children(
  node: SyntaxNode | undefined,
  field: string,
): SyntaxNode[] {
  const value = node?.[field];
  return (Array.isArray(value) ? value : [value]).filter(isNode);
}

/** Calls `visit` on every node, in no set order, but not below one for which it returns false. */
export function walk(
  root: SyntaxNode,
  visit: (node: SyntaxNode, parent?: SyntaxNode, field?: string) => unknown,
): void {
  const todo = visit(root) === false ? [] : [root];
  for (let parent = todo.pop(); parent; parent = todo.pop()) {
    eachChild(parent, (node, field) => {
      if (visit(node, parent, field) !== false) todo.push(node);
    });
  }
}

export function stringOf(node: SyntaxNode | undefined): string | undefined {
  if (node?.type === 'TemplateLiteral') {
    const [only, ...rest] = children(node, 'quasis');
    const { cooked } = only!.value as { cooked: string | null };
    return rest.length === 0 ? (cooked ?? undefined) : undefined;
  }
  const isString = node?.type === 'Literal' && typeof node.value === 'string';
  return isString ? (node.value as string) : undefined;
}

/** The text of an identifier, or of a literal that stands for a name. */
export function nameOf(node: SyntaxNode | undefined): string | undefined {
  if (node?.type === 'PrivateIdentifier') return `#${String(node.name)}`;
  if (node?.type === 'Literal') return String(node.value);
  return typeof node?.name === 'string' ? node.name : undefined;
}

/** A member's name, unless it is computed from a variable or has none. */
export function keyOf(member: SyntaxNode): string | undefined {
  const key = child(member, member.type === 'TSEnumMember' ? 'id' : 'key');
  return member.computed ? stringOf(key) : nameOf(key);
}

/** Whether a node names a variable or a type, unlike a key, a label or an HTML tag. */
export function isVariable(
  node: SyntaxNode,
  parent?: SyntaxNode,
  field?: string,
): boolean {
  if (node.type === 'JSXIdentifier') {
    if (parent?.type === 'JSXMemberExpression') return field === 'object';
    const isTag = /^JSX(Opening|Closing)Element$/.test(parent?.type ?? '');
    return isTag && !/^[a-z]|-/.test(String(node.name));
  }
  if (node.type !== 'Identifier') return false;
  if (field === 'key' || field === 'property') return parent?.computed === true;
  if (parent?.type === 'TSQualifiedName') return field === 'left';
  if (parent?.type === 'TSEnumMember') return field !== 'id';
  return !/^(label|imported|exported|meta|qualifier)$/.test(field ?? '');
}

/** Every place at which a variable or a type is declared or used. */
export function variablesIn(root: SyntaxNode): SyntaxNode[] {
  const found: SyntaxNode[] = [];
  walk(root, (node, parent, field) => {
    if (isVariable(node, parent, field)) found.push(node);
    return !isReExport(node);
  });
  return found;
}

export function isReExport(node: SyntaxNode): boolean {
  return node.type.startsWith('Export') && isNode(node.source);
}
