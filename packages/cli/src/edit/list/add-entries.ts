// Each insertion here is one that remove-entries.ts takes back byte for byte.
// For that, a list keeps its habit of a trailing separator, and a new gap never
// has more blank lines than the gap that was there.
import {
  countBreaks,
  endsLine,
  eolAt,
  indentAt,
  layOut,
  lineEnd,
  lineStart,
  skipSpace,
  skipSpaceBack,
  startsLine,
} from '../lines';
import { insertion, type Splice } from '../splice';
import {
  commentsWithin,
  skipTrailingComments,
  skipTrivia,
  wordsOf,
} from './comments';
import {
  needsOwnLine,
  standApart,
  writeDrafts,
  type Draft,
  type ListStyle,
} from './draft';
import {
  blankOf,
  continuesStatement,
  endWithSeparator,
  hasBrackets,
  type List,
  type ListEntry,
} from './list';
import { separatorOf, spaceOf } from './separator';

export function append(
  list: List,
  drafts: readonly Draft[],
  style: ListStyle,
): Splice[] {
  if (drafts.length === 0) return [];
  if (blankOf(list) !== undefined) return [fill(list, drafts, style)];
  const last = list.entries.at(-1);
  const at = last
    ? endOfEntry(list, last)
    : skipSpaceBack(list.source.text, list.end);
  return insertAt(list, at, last, drafts, style);
}

/** Where an entry ends, with its trailing comments and the end of a region that it closes. */
export function endOfEntry({ source }: List, entry: ListEntry): number {
  const start = skipTrailingComments(source, endWithSeparator(entry));
  const gap = commentsWithin(source, { start, end: skipTrivia(source, start) });
  const marker = gap.find((each) => wordsOf(source, each).includes('tscgen:'));
  const closesRegion = marker && wordsOf(source, marker).includes('tscgen:end');
  return closesRegion ? marker.end : start;
}

/** Adds drafts at `at`, which is the end of `previous` or of a comment after it. */
export function insertAt(
  list: List,
  at: number,
  previous: ListEntry | undefined,
  drafts: readonly Draft[],
  style: ListStyle,
): Splice[] {
  const { source } = list;
  const { text } = source;
  const next = skipSpace(text, at);
  const isLast = next >= list.end;
  const ownLine = endsLine(text, at);
  const wantsBreak =
    drafts.some(needsOwnLine) ||
    (previous && (previous.isOpen || startsLine(text, previous.start)));
  const breaks = ownLine || (isLast && wantsBreak === true);
  const blanks =
    list.punctuation === 'statements' &&
    ownLine &&
    (isLast || countBreaks(text, at, next) > 1);

  const separator = separatorOf(list, style, breaks);
  const trails = previous
    ? previous.separator !== undefined
    : list.punctuation !== 'commas' || (ownLine && style.trailingCommas);
  const code = skipTrivia(source, at);
  const space = spaceOf(list);
  const written = writeDrafts(
    drafts,
    style,
    {
      separator: trails ? separator : '',
      endsLine: ownLine,
      followsOpen: previous?.isOpen === true,
      precedesContinuation: continuesStatement(text.slice(code, code + 2)),
    },
    { separator, breaks, space, blanks },
  );

  const isAdjacent =
    previous && at === skipTrailingComments(source, previous.end);
  const isApart = isAdjacent
    ? standApart(previous, drafts[0]!)
    : previous !== undefined || !hasBrackets(list);
  const gap = !breaks ? space : blanks && isApart ? '\n\n' : '\n';
  const indent = breaks
    ? entryIndent(list, previous, style)
    : indentAt(text, at);
  const added = layOut(gap + written, indent, eolAt(text, at));
  return [
    ...(previous && !trails
      ? [insertion(ownLine ? previous.end : at, separator)]
      : []),
    insertion(ownLine ? lineEnd(text, at) : at, added),
  ];
}

function entryIndent(
  list: List,
  previous: ListEntry | undefined,
  style: ListStyle,
): string {
  const { text } = list.source;
  if (previous && lineStart(text, previous.start) >= list.start) {
    return indentAt(text, previous.start);
  }
  return hasBrackets(list) ? indentAt(text, list.start) + style.indentUnit : '';
}

function fill(list: List, drafts: readonly Draft[], style: ListStyle): Splice {
  const { text } = list.source;
  const padding = style.inlinePadding;
  const breaks =
    padding === undefined ||
    countBreaks(text, list.start, list.end) > 0 ||
    drafts.some((draft) => needsOwnLine(draft) || draft.body.includes('\n'));
  const separator = separatorOf(list, style, breaks);
  const trails = list.punctuation !== 'commas' || style.trailingCommas;
  const written = writeDrafts(
    drafts,
    style,
    {
      separator: breaks && trails ? separator : '',
      endsLine: breaks,
      followsOpen: false,
      precedesContinuation: false,
    },
    { separator, breaks, blanks: list.punctuation === 'statements' },
  );
  const indent = indentAt(text, list.start);
  const eol = eolAt(text, list.start);
  const inside = breaks
    ? layOut(`\n${written}`, indent + style.indentUnit, eol) + eol + indent
    : padding + layOut(written, indent, eol) + padding;
  return { start: list.start, end: list.end, text: inside };
}
