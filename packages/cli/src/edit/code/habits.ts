import { indentUnitOf, startsLine } from '../lines';
import { skipTriviaBack } from '../list/comments';
import type { ListStyle } from '../list/draft';
import { hasSemicolon, takesSemicolon } from './container';
import type { Source } from './source';
import { walk, type SyntaxNode } from './tree';

/** How a file is written. Where it doesn't show, new code stays as it was printed. */
export interface Habits extends ListStyle {
  readonly quote: '"' | "'" | undefined;
}

export function habitsOf(source: Source): Habits {
  const { text } = source;
  const votes = { double: 0, single: 0, semicolons: 0, commas: 0 };
  walk(source.program, (node, parent) => {
    if (isQuoted(node, parent)) {
      votes[text[node.start] === '"' ? 'double' : 'single']++;
    } else if (isTerminable(node, parent)) {
      votes.semicolons += hasSemicolon(source, node) ? 1 : -1;
    } else if (/^(Array|Object)Expression$/.test(node.type)) {
      const last = skipTriviaBack(source, node.end - 1) - 1;
      if (last > node.start && startsLine(text, node.end - 1)) {
        votes.commas += text[last] === ',' ? 1 : -1;
      }
    }
  });
  const favourite = votes.double > votes.single ? '"' : "'";
  return {
    quote: votes.double + votes.single === 0 ? undefined : favourite,
    semicolons: votes.semicolons >= 0,
    trailingCommas: votes.commas >= 0,
    indentUnit: indentUnitOf(text) ?? '  ',
  };
}

/** Whether it is a string whose quotes follow the file's habit, as those of JSX don't. */
export function isQuoted(node: SyntaxNode, parent?: SyntaxNode): boolean {
  return (
    node.type === 'Literal' &&
    typeof node.value === 'string' &&
    parent?.type !== 'JSXAttribute'
  );
}

/** Whether it ends in a semicolon of its own, unlike the declaration in `for (let …;` or after `export`. */
export function isTerminable(node: SyntaxNode, parent?: SyntaxNode): boolean {
  return !/^(For|Export)/.test(parent?.type ?? '') && takesSemicolon(node);
}
