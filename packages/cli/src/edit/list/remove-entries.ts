import {
  countBreaks,
  endsLine,
  eolAt,
  lineEnd,
  lineStart,
  restoreAt,
  skipSpace,
  skipSpaceBack,
  startsLine,
} from '../lines';
import { cut, firstFrom, insertion, type Span, type Splice } from '../splice';
import {
  commentBefore,
  commentsWithin,
  isLineComment,
  skipTrivia,
} from './comments';
import { continuesStatement, extentOf, hasBrackets, type List } from './list';
import type { OwnEntry } from './place-entries';

/** Takes entries out and leaves all other comments. A list that ends up empty gets `blank` back. */
export function removeEntries(
  list: List,
  removed: readonly OwnEntry[],
  blank = '',
): Splice[] {
  const { source, entries } = list;
  const { text } = source;
  const splices = lastSeparatorCut(list, removed);
  const runs: Span[] = [];
  for (const { index, comments } of removed.toSorted(byIndex)) {
    const entry = entries[index]!;
    let span = extentOf(list, entry, comments);
    const { end, separator = end } = entry;
    if (commentsWithin(source, { start: end, end: separator }).length > 0) {
      splices.push(cut(separator, separator + 1));
      span = { start: span.start, end };
    }
    const joinsRun =
      runs.length > 0 && skipSpace(text, runs.at(-1)!.end) >= span.start;
    runs.push(joinsRun ? { start: runs.pop()!.start, end: span.end } : span);
  }
  return [
    ...splices,
    ...runs.flatMap((run) => [
      cutRun(list, run, blank),
      ...keepApart(list, run),
    ]),
  ];
}

function byIndex(a: OwnEntry, b: OwnEntry): number {
  return a.index - b.index;
}

/** A list that had no trailing separator has none afterwards. */
function lastSeparatorCut(
  { entries }: List,
  removed: readonly OwnEntry[],
): Splice[] {
  const gone = new Set(removed.map(({ index }) => index));
  if (!gone.has(entries.length - 1)) return [];
  if (entries.at(-1)!.separator !== undefined) return [];
  const last = entries.findLast((_, index) => !gone.has(index));
  if (last?.separator === undefined || last.start === last.end) return [];
  return [cut(last.separator, last.separator + 1)];
}

/** Cuts neighbouring entries, with the white space on one side of them. */
function cutRun(list: List, { start, end }: Span, blank: string): Splice {
  const { source } = list;
  const { text } = source;
  const before = skipSpaceBack(text, start);
  const after = skipSpace(text, end);
  const isFirst = before <= list.start;
  const isLast = after >= list.end;

  if (isFirst && isLast && hasBrackets(list)) {
    return { start: before, end: after, text: restoreAt(text, start, blank) };
  }

  if (!startsLine(text, start)) {
    return isFirst ? cut(start, after) : cut(before, end);
  }
  if (!endsLine(text, end)) {
    const comment = commentBefore(source, start);
    const needsBreak = comment && isLineComment(source, comment);
    return isLast && !needsBreak ? cut(before, end) : cut(start, after);
  }
  if (before === 0 && isLast) {
    return cut(start, lineEnd(text, end) + eolAt(text, end).length);
  }
  // Of the two gaps the wider one stays, as it parts groups of entries.
  const keepsGapAbove =
    before === 0 ||
    (!isLast &&
      countBreaks(text, before, start) > countBreaks(text, end, after));
  return keepsGapAbove
    ? cut(lineStart(text, start), lineStart(text, after))
    : cut(lineEnd(text, before), lineEnd(text, end));
}

/** The semicolon that two statements need once they are neighbours, on the one that is likely ours. */
function keepApart({ source, entries }: List, run: Span): Splice[] {
  const index = firstFrom(entries, run.start);
  const previous = entries[index - 1];
  const next = skipTrivia(source, run.end);
  if (
    !previous?.isOpen ||
    !continuesStatement(source.text.slice(next, next + 2))
  )
    return [];
  const isInHead = /^(import|directive)$/.test(entries[index]!.family ?? '');
  return [insertion(isInHead ? previous.end : next, ';')];
}
