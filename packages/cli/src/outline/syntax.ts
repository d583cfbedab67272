/** From an offset in a text, up to but not including another. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A node of oxc's tree. The outline reads the same few fields from many kinds, so they are loosely typed. */
export interface SyntaxNode extends Span {
  readonly type: string;
  readonly [field: string]: unknown;
}

export function childOf(
  node: SyntaxNode | undefined,
  field: string,
): SyntaxNode | undefined {
  return (node?.[field] as SyntaxNode | null | undefined) ?? undefined;
}

const NONE: readonly SyntaxNode[] = [];

export function childrenOf(
  node: SyntaxNode | undefined,
  field: string,
): readonly SyntaxNode[] {
  return (node?.[field] as SyntaxNode[] | null | undefined) ?? NONE;
}

/** Calls `visit` with each node directly below this one. */
export function eachChild(
  node: SyntaxNode,
  visit: (child: SyntaxNode, field: string) => void,
): void {
  for (const field in node) {
    const value = node[field];
    if (typeof value !== 'object' || value === null) continue;
    if (Array.isArray(value)) {
      for (let at = 0; at < value.length; at++) {
        if (value[at]) visit(value[at] as SyntaxNode, field);
      }
    } else if ('type' in value) visit(value as SyntaxNode, field);
  }
}

export function withoutParens(node: SyntaxNode): SyntaxNode {
  let inner = node;
  while (inner.type === 'ParenthesizedExpression') {
    inner = childOf(inner, 'expression')!;
  }
  return inner;
}

/** The declaration that a statement exports, or else the statement itself. */
export function withoutExport(node: SyntaxNode): SyntaxNode {
  return childOf(node, 'declaration') ?? node;
}

/** The text of a name, which may be written as a string or a number. */
export function nameIn(node: SyntaxNode): string {
  if (node.type === 'PrivateIdentifier') return `#${String(node.name)}`;
  return String(node.name ?? node.bigint ?? node.value);
}

/** The index of the first of some sorted things that starts at or after an offset. */
export function firstFrom(
  sorted: readonly { readonly start: number }[],
  offset: number,
): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >> 1;
    if (sorted[middle]!.start < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
