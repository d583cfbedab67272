import type { Item, ItemList } from '../../outline/items';
import { countOf } from '../count';
import { summaryOf } from '../lines/merge-lines';
import { findRegions, type Range, type Region } from '../lines/regions';
import { findRevivals } from '../lines/revivals';
import { listSides, mapSides, type Sides } from '../sides';
import type { MergeContext } from './context';
import {
  disputeOver,
  entryOf,
  hasSameComments,
  isUnchanged,
  mergeItem,
  type Entry,
} from './entries';
import { meaningAt, saysTheSame } from './merge-leaf';
import { replacedByGenerator, replacementIn } from './same-item';

const ADDED_TWICE =
  'You and the generator each put the same code in a different place.';

/** Merges a list whose order is part of its meaning: a block's statements, parameters, or an array. */
export function mergeOrdered(
  context: MergeContext,
  lists: Sides<ItemList>,
): Entry[] {
  const keys = keysOf(lists);
  const regions = findRegions(keys, true);
  const revivals = findRevivals(keys, regions);
  const repeats = repeatFinder(keys, regions);
  return regions.flatMap((region, index): Entry[] => {
    const items = mapSides(lists, (list, side) =>
      list.items.slice(region[side].start, region[side].end),
    );
    const { base, edited, generated } = items;
    const doubt = repeats(region) ? ADDED_TWICE : revivals.get(region);
    if (!doubt && !takesChangedComment(lists, region, regions[index + 1])) {
      if (region.changedBy === 'nobody' || pairsUp(items, lists.base.items)) {
        return base.map((_, at) => {
          const versions = mapSides(items, (own) => own[at]!);
          const replacement = replacementIn(versions, lists);
          return replacement
            ? disputeOver(versions, lists, replacement)
            : mergeItem(context, versions);
        });
      }
      if (areUnchanged(generated, base) || areUnchanged(generated, edited)) {
        return edited.map((item) => entryOf(item, { edited: item }));
      }
      if (areUnchanged(edited, base)) {
        return generated.map((item) => entryOf(item, { generated: item }));
      }
    }
    const ranges = mapSides(lists, (list, side) =>
      offsetsOf(list, region[side]),
    );
    const summary =
      doubt ??
      (isReplaced(items) ? replacedByGenerator(base[0]!) : summaryOf(ranges));
    const versions = { edited: edited[0], generated: generated[0] };
    return [{ versions, summary, ranges, yours: edited, theirs: generated }];
  });
}

/** An item goes by its key if no list has that twice, so that it may change. Otherwise it goes by its code. */
function keysOf(lists: Sides<ItemList>): Sides<string[]> {
  const counts = listSides(lists).map(({ items }) =>
    countOf(items.map(({ key }) => key)),
  );
  return mapSides(lists, ({ items }) =>
    items.map(({ key, code }) =>
      counts.some((count) => count.get(key)! > 1) ? meaningAt(code) : key,
    ),
  );
}

/** Tells whether the person's change in a region has an item that the generator puts in another. */
function repeatFinder(
  keys: Sides<string[]>,
  regions: readonly Region[],
): (region: Region) => boolean {
  const keysIn = (region: Region, side: 'edited' | 'generated'): string[] =>
    region.changedBy === side
      ? keys[side].slice(region[side].start, region[side].end)
      : [];
  const theirs = new Set(
    regions.flatMap((region) => keysIn(region, 'generated')),
  );
  const inEdited = countOf(keys.edited);
  const inGenerated = countOf(keys.generated);
  return (region) =>
    keysIn(region, 'edited').some(
      (key) =>
        theirs.has(key) &&
        inEdited.get(key) === 1 &&
        inGenerated.get(key) === 1,
    );
}

/** Whether a region holds one item that was changed, and not one that gave way to a look-alike. */
function pairsUp(
  items: Sides<readonly Item[]>,
  siblings: readonly Item[],
): boolean {
  if (listSides(items).some(({ length }) => length !== 1)) return false;
  const { base, edited, generated } = mapSides(items, ([item]) => item!);
  const isUntouched = (item: Item): boolean =>
    saysTheSame(item.code, base.code);
  if (isUntouched(edited))
    return !hasSameComments(edited, base) && generated.key === base.key;
  if (isUntouched(generated)) return !hasSameComments(generated, base);
  const isAlike = ({ node }: Item): boolean => node.type === base.node.type;
  if (!isAlike(edited) || !isAlike(generated)) return false;
  const keepsKey = generated.key === base.key && base.noun === 'statement';
  return keepsKey || siblings.filter(isAlike).length === 1;
}

/** Whether the person kept an item that the generator swapped for another. */
function isReplaced(items: Sides<readonly Item[]>): boolean {
  if (listSides(items).some(({ length }) => length !== 1)) return false;
  const { base, edited, generated } = mapSides(items, ([item]) => item!.key);
  return edited === base && generated !== base;
}

/** Whether one side put new code under a comment, and so took it over, while the other changed or removed that comment. */
function takesChangedComment(
  lists: Sides<ItemList>,
  region: Region,
  next: Region | undefined,
): boolean {
  const side = region.changedBy;
  if (
    side === 'nobody' ||
    side === 'both' ||
    (next && next.changedBy !== 'nobody')
  )
    return false;
  const below = mapSides(lists, ({ items, rest }, own) =>
    meaningAt(items[region[own].end]?.lead ?? rest),
  );
  if (below.edited === below.base || below.generated === below.base)
    return false;
  const added = lists[side].items.slice(region[side].start, region[side].end);
  return added.some(
    ({ lead }) =>
      meaningAt(lead) !== '' && below.base.includes(meaningAt(lead)),
  );
}

function areUnchanged(a: readonly Item[], b: readonly Item[]): boolean {
  return (
    a.length === b.length && a.every((item, at) => isUnchanged(item, b[at]!))
  );
}

function offsetsOf({ items, rest }: ItemList, { start, end }: Range): Range {
  const from = items[start]?.start ?? rest.start;
  return { start: from, end: end > start ? items[end - 1]!.end : from };
}
