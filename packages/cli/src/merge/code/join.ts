import type { Item, ItemList } from '../../outline/items';
import { textOf } from '../../outline/source';
import { mapSides, type Side, type Sides } from '../sides';
import { enter, markHere, type MergeContext } from './context';
import { anyOf, entryOf, type Entry, type SettledEntry } from './entries';
import { gapBefore, layoutSideOf } from './gaps';
import { mergeComments } from './merge-leaf';
import { separatorAfter, type Follower } from './separators';

/** Writes out a merged list, with the white space, commas and semicolons that its entries need. */
export function joinList(
  context: MergeContext,
  lists: Sides<ItemList>,
  entries: readonly Entry[],
): string {
  const layout = layoutSideOf(lists);
  const indent =
    /\n[ \t]*$/.exec(lists[layout].items[0]?.gap ?? '')?.[0] ?? '\n';
  // Nothing may follow a line comment on its line.
  const after = (trail: string, gap: string): string =>
    trail.includes('//') && !trail.endsWith('*/') && !gap.includes('\n')
      ? indent
      : gap;
  const gaps = entries.map(({ versions }, at) =>
    after(
      trailOf(entries[at - 1]),
      gapBefore(versions, entries[at - 1]?.versions, lists, layout),
    ),
  );
  const write = (entry: SettledEntry, next: Follower | undefined): string =>
    entry.text + separatorAfter(entry, next, lists, layout) + entry.trail;

  const written = entries.map((entry, at) => {
    const following = entries[at + 1];
    const next = following && {
      gap: gaps[at + 1]!,
      text: 'text' in following ? following.text : '',
    };
    if ('text' in entry) return gaps[at]! + write(entry, next);
    const sideOf = (items: readonly Item[], side: Side): string =>
      items
        .map((item, index) => {
          const own = items[index + 1];
          const text = write(
            entryOf(item, { [side]: item }),
            own ? { gap: own.gap, text: '' } : next,
          );
          return index > 0 ? item.gap + text : text;
        })
        .join('');
    const { summary, ranges, versions } = entry;
    const place = enter(
      context,
      versions.base || entry.yours.length === 1
        ? anyOf(versions).name
        : undefined,
    );
    const [yours, theirs] = [
      sideOf(entry.yours, 'edited'),
      sideOf(entry.theirs, 'generated'),
    ];
    return gaps[at]! + markHere(place, { summary, ranges, yours, theirs });
  });

  const rest = mergeComments(
    context,
    mapSides(lists, (list) => list.rest),
  );
  const closingGap = closingGapOf(
    lists,
    entries.length > 0 || rest !== '',
    layout,
  );
  const trail = trailOf(entries.at(-1));
  const restGap = /^\s*/.exec(rest)![0];
  const ending =
    rest === ''
      ? after(trail, closingGap)
      : after(trail, restGap) +
        rest.trimStart() +
        after(rest.slice(rest.lastIndexOf('\n') + 1), closingGap);
  return written.join('') + ending;
}

function trailOf(entry: Entry | undefined): string {
  if (!entry) return '';
  if ('text' in entry) return entry.trail;
  return [entry.yours.at(-1), entry.theirs.at(-1)]
    .map((item) => (item ? textOf(item.trail) : ''))
    .join('');
}

/** The white space before the closing bracket, from a side that is as empty or as full as the result. */
function closingGapOf(
  lists: Sides<ItemList>,
  isFull: boolean,
  layout: Side,
): string {
  const fits = ({ items, rest }: ItemList): boolean =>
    (items.length > 0 || rest.end > rest.start) === isFull;
  const list = [lists[layout], lists.edited, lists.generated].find(fits);
  return list?.closingGap ?? '';
}
