import type { Source } from '../../outline/source';
import {
  childOf,
  childrenOf,
  withoutExport,
  type SyntaxNode,
} from '../../outline/syntax';

/** The statements and class members of a file, by whether another version has them letter for letter. */
export interface Blend {
  readonly settled: ReadonlySet<SyntaxNode>;
  /** The rest. In a merged file, they have text from both sides. A class is here by its members alone. */
  readonly mixed: readonly SyntaxNode[];
}

export function blendOf(source: Source, others: readonly Source[]): Blend {
  const known = new Set(
    others.flatMap(({ text, body }) =>
      body.flatMap(unitsOf).map(({ start, end }) => text.slice(start, end)),
    ),
  );
  const settled = new Set<SyntaxNode>();
  const mixed: SyntaxNode[] = [];
  for (const node of source.body.flatMap(unitsOf)) {
    if (known.has(source.text.slice(node.start, node.end))) settled.add(node);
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
