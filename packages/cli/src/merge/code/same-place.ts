import type { Item, ItemList } from '../../outline/items';
import type { Range } from '../lines/regions';
import type { Sides } from '../sides';
import { anyOf, type Entry, type Versions } from './entries';

const ORDER_MATTERS =
  'You and the generator each added code here, and its order matters.';

/**
 * Makes one conflict of what both sides added at one place, if their order has a
 * meaning: each has a statement that acts, or one has a spread that may override the other.
 */
export function disputeSamePlace(
  entries: Entry[],
  all: readonly Versions[],
  lists: Sides<ItemList>,
): Entry[] {
  if (!all.some((own) => !own.base && isPositional(anyOf(own)))) return entries;
  const generated = additionsByPlace(all, 'generated');
  const disputes = new Map<Item, Entry | undefined>();
  for (const [place, yours] of additionsByPlace(all, 'edited')) {
    const theirs = generated.get(place);
    if (!theirs) continue;
    const both = [...yours, ...theirs];
    if (!both.some(isSpread) && !(yours.some(acts) && theirs.some(acts)))
      continue;
    for (const item of both) disputes.set(item, undefined);
    const { start } = lists.base.rest;
    disputes.set(yours[0]!, {
      versions: { edited: yours[0], generated: theirs[0] },
      summary: ORDER_MATTERS,
      ranges: {
        base: { start, end: start },
        edited: rangeOf(yours),
        generated: rangeOf(theirs),
      },
      yours,
      theirs,
    });
  }
  return entries.flatMap((entry) => {
    const item = anyOf(entry.versions);
    return disputes.has(item) ? (disputes.get(item) ?? []) : entry;
  });
}

/** The items that one side alone has, by the old items before and after them. */
function additionsByPlace(
  all: readonly Versions[],
  side: 'edited' | 'generated',
): Map<string, Item[]> {
  const places = new Map<string, Item[]>();
  let previous = -1;
  let added: Item[] = [];
  const close = (next: number): void => {
    if (added.length > 0) places.set(`${previous} ${next}`, added);
    previous = next;
    added = [];
  };
  const own = all
    .filter((versions) => versions[side] && !isHeading(versions[side]))
    .sort((a, b) => a[side]!.index - b[side]!.index);
  for (const { base, edited, generated } of own) {
    if (base) close(base.index);
    else if (!edited || !generated) added.push((edited ?? generated)!);
  }
  close(Infinity);
  return places;
}

/** Imports and directives have a place of their own, above all else. */
function isHeading({ node }: Item): boolean {
  return (
    node.type === 'ImportDeclaration' || typeof node.directive === 'string'
  );
}

function isPositional(item: Item): boolean {
  return acts(item) || isSpread(item);
}

function acts({ node }: Item): boolean {
  return node.type.endsWith('Statement');
}

function isSpread({ node }: Item): boolean {
  return node.type === 'SpreadElement';
}

function rangeOf(items: readonly Item[]): Range {
  return { start: items[0]!.start, end: items.at(-1)!.end };
}
