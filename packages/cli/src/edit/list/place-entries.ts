// Puts new entries before an entry that we added earlier, or in its place.
import {
  countBreaks,
  endsLine,
  layOutAt,
  skipSpaceBack,
  startsLine,
} from '../lines';
import { insertion, type Splice } from '../splice';
import {
  commentBefore,
  skipTrailingComments,
  skipTrivia,
  wordsOf,
} from './comments';
import {
  standApart,
  writeDraft,
  writeDrafts,
  type Draft,
  type ListStyle,
} from './draft';
import {
  continuesStatement,
  endWithSeparator,
  extentOf,
  type List,
} from './list';
import { separatorOf, spaceOf } from './separator';

/** An entry by its index, with the words of the comments that we wrote around it. */
export interface OwnEntry {
  readonly index: number;
  readonly comments: readonly string[];
}

export function insertBefore(
  list: List,
  { index, comments }: OwnEntry,
  drafts: readonly Draft[],
  style: ListStyle,
): Splice {
  const { text } = list.source;
  const entry = list.entries[index]!;
  const at = startOfHeading(list, extentOf(list, entry, comments).start);
  const breaks = startsLine(text, at);
  const blanks =
    list.punctuation === 'statements' &&
    countBreaks(text, skipSpaceBack(text, at), at) > 1;
  const separator = separatorOf(list, style, breaks);
  const space = spaceOf(list);
  const code = skipTrivia(list.source, at);
  const written = writeDrafts(
    drafts,
    style,
    {
      separator,
      endsLine: breaks,
      followsOpen: list.entries[index - 1]?.isOpen === true,
      precedesContinuation: continuesStatement(text.slice(code, code + 2)),
    },
    { separator, breaks, space, blanks },
  );
  const isApart = blanks && standApart(drafts.at(-1)!, entry);
  const gap = !breaks ? space : isApart ? '\n\n' : '\n';
  return insertion(at, layOutAt(text, at, written + gap));
}

/** The start of the comments that stand directly above an entry, and so are about it. */
function startOfHeading({ source }: List, at: number): number {
  for (let next; (next = commentBefore(source, at)); at = next.start) {
    const isHeading =
      startsLine(source.text, next.start) &&
      countBreaks(source.text, next.end, at) < 2 &&
      !wordsOf(source, next).includes('tscgen:');
    if (!isHeading) break;
  }
  return at;
}

export function replaceEntry(
  list: List,
  { index, comments }: OwnEntry,
  draft: Draft,
  style: ListStyle,
): Splice[] {
  const { source, entries } = list;
  const { text } = source;
  const entry = entries[index]!;
  const { start, end } = extentOf(list, entry, comments);
  const next = skipTrivia(source, end);
  // The old separator stays where it is, so a trailing comment is put in apart from the code.
  const trail = draft.trail && endsLine(text, end) ? ` ${draft.trail}` : '';
  const rest = trail ? { ...draft, trail: '' } : draft;
  const written = writeDraft(rest, style, {
    separator: '',
    startsLine: startsLine(text, start),
    endsLine: !rest.trail && endsLine(text, skipTrailingComments(source, end)),
    followsOpen:
      continuesStatement(draft.body) && mayFollowOpen(list, start, style),
    precedesContinuation: continuesStatement(text.slice(next, next + 2)),
  });
  return [
    { start, end: entry.end, text: layOutAt(text, start, written) },
    { start: endWithSeparator(entry), end, text: layOutAt(text, start, trail) },
  ];
}

/** The entry above may be replaced or removed in the same pass, so we can't go by it alone. */
function mayFollowOpen(
  { source, punctuation, entries }: List,
  at: number,
  style: ListStyle,
): boolean {
  if (punctuation !== 'statements' || !startsLine(source.text, at))
    return false;
  return (
    !style.semicolons ||
    entries.some(({ isOpen, start }) => isOpen && start < at)
  );
}
