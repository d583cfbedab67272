import { countBreaks, startsLine } from '../lines';
import { commentBefore, wordsOf, wordsWithin } from '../list/comments';
import { extentOf, type List } from '../list/list';
import type { OwnEntry } from '../list/place-entries';

/**
 * The words of a person's comment that stands above an entry in place of ours.
 * If we wrote none, only a doc comment counts, as an entry can have just one.
 */
export function changedHeadingOf(
  list: List,
  { index, comments }: OwnEntry,
): string | undefined {
  const { source } = list;
  const { text } = source;
  const extent = extentOf(list, list.entries[index]!, comments);
  const above = commentBefore(source, extent.start);
  if (!above) return undefined;
  const breaks = countBreaks(text, above.end, extent.start);
  if (breaks > (startsLine(text, above.start) ? 1 : 0)) return undefined;
  const words = wordsOf(source, above);
  const left = wordsWithin(source, extent);
  const standsIn =
    comments.length === 0
      ? text.startsWith('/**', above.start)
      : comments.some((each) => !left.includes(each));
  return standsIn && !words.includes('tscgen:') ? words : undefined;
}
