import type { Item, ItemList } from '../../outline/items';
import { mapSides, type Side, type Sides } from '../sides';
import { anyOf, type Versions } from './entries';

/** The side whose way of laying out a list is followed. An empty list shows no way. */
export function layoutSideOf(lists: Sides<ItemList>): Side {
  if (lists.edited.items.length === 0) return 'generated';
  if (lists.generated.items.length === 0) return 'edited';
  const { base, edited } = mapSides(
    lists,
    ({ items, closingGap }) => `${items[0]?.gap}.${closingGap}`,
  );
  return edited === base ? 'generated' : 'edited';
}

/** The white space before an entry of a merged list. */
export function gapBefore(
  versions: Versions,
  previous: Versions | undefined,
  lists: Sides<ItemList>,
  layout: Side,
): string {
  const opening = lists[layout].items[0]?.gap ?? '';
  if (!previous) return opening;
  const gaps = mapSides(lists, (_, side) => {
    const item = versions[side];
    return item && item.index > 0 ? item.gap : undefined;
  });
  const follows = (side: Side): boolean =>
    gaps[side] !== undefined &&
    previous[side]?.index === versions[side]!.index - 1;
  const side = gapSideOf(gaps, follows);
  const usual = (): string =>
    usualGap(anyOf(versions), anyOf(previous), lists, layout);
  if (!side) return usual();
  // A list that one side spread over lines, or joined into one, is so throughout.
  const isSpread = (own: Side): boolean =>
    lists[own].items[0]?.gap.includes('\n') ?? false;
  const gap = gaps[side]!;
  if (
    isSpread(side) === isSpread(layout) ||
    gap.includes('\n') === isSpread(layout)
  )
    return gap;
  return isSpread(layout) ? opening : ' ';
}

function gapSideOf(
  gaps: Sides<string | undefined>,
  follows: (side: Side) => boolean,
): Side | undefined {
  if (
    gaps.base !== undefined &&
    gaps.edited !== undefined &&
    gaps.edited !== gaps.base
  ) {
    return 'edited';
  }
  const sides = ['generated', 'edited'] as const;
  if (gaps.base === undefined && follows('edited')) return 'edited';
  return sides.find(follows) ?? sides.find((side) => gaps[side] !== undefined);
}

/** For an item that was first on its own side: the gap that the list has between others. */
function usualGap(
  item: Item,
  previous: Item,
  lists: Sides<ItemList>,
  layout: Side,
): string {
  const opening = lists[layout].items[0]?.gap ?? '';
  if (item.noun === 'import' && previous.noun === 'import')
    return opening || '\n';
  const second = [lists[layout], lists.edited, lists.generated]
    .map(({ items }) => items[1])
    .find(Boolean);
  if (previous.noun === 'import') return `\n${opening || '\n'}`;
  if (second && second.gap.includes('\n') === opening.includes('\n'))
    return second.gap;
  if (opening) return opening;
  const { punctuation, closingGap } = lists[layout];
  if (punctuation === 'none') return closingGap || ' ';
  return punctuation === 'own' && closingGap.includes('\n')
    ? (second?.gap ?? '\n\n')
    : ' ';
}
