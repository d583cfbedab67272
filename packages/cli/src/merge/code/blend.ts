import type { Source } from '../../outline/source';
import {
  childOf,
  childrenOf,
  withoutExport,
  type SyntaxNode,
} from '../../outline/syntax';
import type { Sides } from '../sides';

/** The statements and class members of a merged file, by whether one side has them letter for letter. */
export interface Blend {
  readonly settled: ReadonlySet<SyntaxNode>;
  /** Those with text from both sides. A class is here by its members alone. */
  readonly mixed: readonly SyntaxNode[];
}

export function blendOf(
  { edited, generated }: Sides<Source>,
  merged: Source,
): Blend {
  const known = new Set(
    [edited, generated].flatMap(({ text, body }) =>
      body.flatMap(unitsOf).map(({ start, end }) => text.slice(start, end)),
    ),
  );
  const settled = new Set<SyntaxNode>();
  const mixed: SyntaxNode[] = [];
  for (const node of merged.body.flatMap(unitsOf)) {
    if (known.has(merged.text.slice(node.start, node.end))) settled.add(node);
    else mixed.push(node);
  }
  return { settled, mixed };
}

function unitsOf(statement: SyntaxNode): readonly SyntaxNode[] {
  const node = withoutExport(statement);
  return node.type === 'ClassDeclaration'
    ? childrenOf(childOf(node, 'body'), 'body')
    : [statement];
}
