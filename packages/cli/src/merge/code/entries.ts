import type { Item, ItemList } from '../../outline/items';
import { excerpt, textOf } from '../../outline/source';
import type { Range } from '../lines/regions';
import { mapSides, type Sides } from '../sides';
import { enter, type MergeContext } from './context';
import {
  mergeComments,
  mergeLeaf,
  plainChoice,
  saysTheSame,
} from './merge-leaf';

/** The versions of one item. A side that lacks it has none. */
export type Versions = Partial<Sides<Item | undefined>>;

/** An item of a merged list, yet without the white space and the commas around it. */
export type Entry = SettledEntry | DisputedEntry;

export interface SettledEntry {
  readonly versions: Versions;
  /** The comments above it, and its code. */
  readonly text: string;
  readonly trail: string;
}

export interface DisputedEntry {
  readonly versions: Versions;
  readonly summary: string;
  readonly ranges: Sides<Range>;
  readonly yours: readonly Item[];
  readonly theirs: readonly Item[];
}

export function anyOf({ base, edited, generated }: Versions): Item {
  return (edited ?? generated ?? base)!;
}

export function entryOf(item: Item, versions: Versions): SettledEntry {
  const text = textOf(excerpt(item.source, item.start, item.code.end));
  return { versions, text, trail: textOf(item.trail) };
}

/** Whether two items differ in layout at most, comments included. */
export function isUnchanged(a: Item, b: Item): boolean {
  return saysTheSame(a.code, b.code) && hasSameComments(a, b);
}

export function hasSameComments(a: Item, b: Item): boolean {
  return saysTheSame(a.lead, b.lead) && saysTheSame(a.trail, b.trail);
}

/** Merges an item that all three sides have. Its code is merged too, unless that is given. */
export function mergeItem(
  outer: MergeContext,
  items: Sides<Item>,
  code?: string,
): SettledEntry {
  const context = enter(outer, items.edited.name);
  const { isWiring } = outer;
  const merged =
    code ??
    plainChoice(mapSides(items, (item) => item.code)) ??
    context.mergeParts(
      context,
      mapSides(items, ({ code, node }) => ({
        ...code,
        role: 'item',
        node,
        isWiring,
      })),
    );
  return {
    versions: items,
    text:
      mergeComments(
        context,
        mapSides(items, ({ lead }) => lead),
      ) + merged,
    trail: mergeLeaf(
      context,
      mapSides(items, ({ trail }) => trail),
    ),
  };
}

/** A conflict over one item as a whole. */
export function disputeOver(
  versions: Versions,
  lists: Sides<ItemList>,
  summary: string,
): DisputedEntry {
  const { edited, generated } = versions;
  const ranges = mapSides(lists, (list, side): Range => {
    const item = versions[side];
    return (
      item ?? placeOfMissing(list, versions.base ?? anyOf(versions), lists.base)
    );
  });
  return {
    versions,
    summary,
    ranges,
    yours: edited ? [edited] : [],
    theirs: generated ? [generated] : [],
  };
}

/** Where an item would stand in a list that lacks it: before its old neighbour, if that is near. */
function placeOfMissing(list: ItemList, item: Item, base: ItemList): Range {
  const nextKey = base.items[item.index + 1]?.key;
  const near = list.items.slice(
    Math.max(0, item.index - NEAR),
    item.index + NEAR,
  );
  const next =
    near.find(({ key }) => key === nextKey) ??
    (nextKey ? list.items[item.index] : undefined);
  const start = next?.start ?? list.rest.start;
  return { start, end: start };
}

const NEAR = 200;
