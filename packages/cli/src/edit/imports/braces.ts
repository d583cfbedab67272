import type { Source } from '../code/source';
import { child, children, type SyntaxNode } from '../code/tree';
import { skipTrivia, skipTriviaBack } from '../list/comments';
import { commaList, type List } from '../list/list';

/** The names in the braces of an import or of a `require`, unless there are none. */
export function bracesOf(
  source: Source,
  statement: SyntaxNode,
): List | undefined {
  const pattern = child(children(statement, 'declarations')[0], 'id');
  const nodes = pattern
    ? children(pattern, 'properties')
    : children(statement, 'specifiers').filter(
        ({ type }) => type === 'ImportSpecifier',
      );
  if (nodes.length === 0) return undefined;
  let close = skipTrivia(source, nodes.at(-1)!.end);
  if (source.text[close] === ',') close = skipTrivia(source, close + 1);
  const start = skipTriviaBack(source, nodes[0]!.start) - 1;
  return commaList(source, { start, end: close + 1 }, nodes);
}
