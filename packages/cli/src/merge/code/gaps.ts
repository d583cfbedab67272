import type { Item, ItemList } from '../../outline/items';
import { textOf } from '../../outline/source';
import { mapSides, type Side, type Sides } from '../sides';
import { anyOf, type Versions } from './entries';

/** The side whose way of laying out a list is followed. An empty list shows no way. */
export function layoutSideOf(lists: Sides<ItemList>): Side {
  if (lists.edited.items.length === 0) return 'generated';
  if (lists.generated.items.length === 0) return 'edited';
  // Comments, and what the person wrote on lines of its own, may not fit on one line.
  if (isSpread(lists.edited) && !isSpread(lists.generated)) return 'edited';
  const hasComments = lists.generated.items.some(
    ({ lead, trail }) => textOf(lead) + textOf(trail) !== '',
  );
  if (hasComments && isSpread(lists.generated) && !isSpread(lists.edited))
    return 'generated';
  const { base, edited } = mapSides(
    lists,
    ({ items, closingGap }) => `${items[0]?.gap}.${closingGap}`,
  );
  return edited === base ? 'generated' : 'edited';
}

function isSpread({ items }: ItemList): boolean {
  return items[0]?.gap.includes('\n') ?? false;
}

/** The white space before an entry of a merged list. A line that the person wrote keeps its indentation. */
export function gapBefore(
  versions: Versions,
  previous: Versions | undefined,
  lists: Sides<ItemList>,
  layout: Side,
): string {
  const gap = previous
    ? gapBetween(previous, versions, lists, layout)
    : openingGap(lists, layout);
  const { base, edited } = versions;
  if (!edited?.gap.includes('\n') || !gap.includes('\n')) return gap;
  const indent = edited.gap.slice(edited.gap.lastIndexOf('\n'));
  if (
    gap.endsWith(indent) ||
    (base && firstLineOf(base) === firstLineOf(edited))
  )
    return gap;
  return gap.slice(0, gap.lastIndexOf('\n')) + indent;
}

function firstLineOf(item: Item): string {
  return textOf(item).split('\n', 1)[0]!;
}

function openingGap(lists: Sides<ItemList>, layout: Side): string {
  return lists[layout].items[0]?.gap ?? '';
}

function gapBetween(
  previous: Versions,
  versions: Versions,
  lists: Sides<ItemList>,
  layout: Side,
): string {
  const gaps = mapSides(lists, (_, side) => {
    const item = versions[side];
    return item && item.index > 0 ? item.gap : undefined;
  });
  const follows = (side: Side): boolean =>
    gaps[side] !== undefined &&
    previous[side]?.index === versions[side]!.index - 1;
  const side = gapSideOf(gaps, follows);
  if (!side) return usualGap(anyOf(previous), anyOf(versions), lists, layout);
  // A list that one side spread over lines, or joined into one, is so throughout.
  const spread = isSpread(lists[layout]);
  const gap = gaps[side]!;
  if (isSpread(lists[side]) === spread || gap.includes('\n') === spread)
    return gap;
  return spread ? openingGap(lists, layout) : ' ';
}

/** The person's gap if they changed it, and otherwise that of a side with the same two neighbours. */
function gapSideOf(
  gaps: Sides<string | undefined>,
  follows: (side: Side) => boolean,
): Side | undefined {
  const isOwn =
    gaps.base === undefined
      ? follows('edited')
      : gaps.edited !== undefined && gaps.edited !== gaps.base;
  if (isOwn) return 'edited';
  const sides = ['generated', 'edited'] as const;
  return sides.find(follows) ?? sides.find((side) => gaps[side] !== undefined);
}

/** For an item that was first on its own side: the gap that the list has between others. */
function usualGap(
  previous: Item,
  item: Item,
  lists: Sides<ItemList>,
  layout: Side,
): string {
  const opening = openingGap(lists, layout);
  if (previous.noun === 'import') {
    return (item.noun === 'import' ? '' : '\n') + (opening || '\n');
  }
  const second = [lists[layout], lists.edited, lists.generated]
    .map(({ items }) => items[1])
    .find(Boolean);
  if (second && second.gap.includes('\n') === opening.includes('\n'))
    return second.gap;
  if (opening) return opening;
  const { punctuation, closingGap } = lists[layout];
  if (punctuation === 'none') return closingGap || ' ';
  return punctuation === 'own' && closingGap.includes('\n')
    ? (second?.gap ?? '\n\n')
    : ' ';
}
