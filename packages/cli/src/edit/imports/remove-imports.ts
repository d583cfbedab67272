import { containerOf } from '../code/container';
import type { Source } from '../code/source';
import { children, type SyntaxNode } from '../code/tree';
import { skipSpace } from '../lines';
import { commentsWithin, skipTrivia } from '../list/comments';
import type { OwnEntry } from '../list/place-entries';
import { removeEntries } from '../list/remove-entries';
import { applySplices, cut, firstFrom, type Splice } from '../splice';
import { groupBy } from '../../values/group-by';
import { bracesOf } from './braces';
import { bindingsOf, type Binding } from './file-imports';

/** The text without the imports that have these local names. */
export function removeImports(
  source: Source,
  locals: ReadonlySet<string>,
): string {
  const { list, nodes } = containerOf(source, source.program);
  const statements: OwnEntry[] = [];
  const splices = nodes.flatMap((statement, index) => {
    const gone = bindingsOf(statement!).filter(({ local }) =>
      locals.has(local),
    );
    const declarators = children(statement!, 'declarations');
    if (gone.length === 0 || declarators.length > 1) return [];
    const braces = bracesOf(source, statement!);
    const count =
      children(statement!, 'specifiers').length ||
      (braces?.entries.length ?? 1);
    if (gone.length < count) return removeNames(source, statement!, gone);
    // A person's comment inside it would be lost.
    if (commentsWithin(source, list.entries[index]!).length === 0) {
      statements.push({ index, comments: [] });
    }
    return [];
  });
  return applySplices(source.text, [
    ...splices,
    ...removeEntries(list, statements),
  ]);
}

function removeNames(
  source: Source,
  statement: SyntaxNode,
  gone: readonly Binding[],
): Splice[] {
  const byType = groupBy(gone, ({ node }) => node.type);
  const named = byType.get('ImportSpecifier') ?? byType.get('Property') ?? [];
  const braces = bracesOf(source, statement);
  const [first] = children(statement, 'specifiers');
  const splices: Splice[] = [];
  if (byType.has('ImportDefaultSpecifier')) {
    const comma = skipTrivia(source, first!.end);
    splices.push(
      cut(first!.start, first!.end),
      cut(comma, skipSpace(source.text, comma + 1)),
    );
  }
  if (!braces || named.length === 0) return splices;
  if (first && named.length === braces.entries.length) {
    const tail = cut(first.end, braces.end + 1);
    if (commentsWithin(source, tail).length === 0) return [tail];
  }
  const entries = named.map(({ node }) => ({
    index: firstFrom(braces.entries, node.start),
    comments: [],
  }));
  return [...splices, ...removeEntries(braces, entries)];
}
