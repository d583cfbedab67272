import type { Item, ItemList } from '../../outline/items';
import { align, UNMATCHED } from '../lines/align';
import type { Sides } from '../sides';
import type { Versions } from './entries';
import { meaningAt, saysTheSame } from './merge-leaf';

/** Finds the versions of each item of a list whose items go by name. */
export function pairItems(lists: Sides<ItemList>): Versions[] {
  const { base, edited, generated } = lists;
  const inEdited = successors(base.items, edited.items);
  const inGenerated = successors(base.items, generated.items);
  const old = base.items.map((item) => ({
    base: item,
    edited: inEdited.get(item),
    generated: inGenerated.get(item),
  }));
  const addedTo = ({ items }: ItemList, kept: Map<Item, Item>): Item[] => {
    const known = new Set(kept.values());
    return items.filter((item) => !known.has(item));
  };
  const yours = addedTo(edited, inEdited);
  const theirs = addedTo(generated, inGenerated);
  const rivals = rivalsOf(yours, theirs, base.items);

  // A nameless item that is changed gets another key. If both sides did that, the results are rivals.
  const taken = new Set(rivals.values());
  for (const { base: item, edited: a, generated: b } of old) {
    if (a || b || item.name !== undefined || item.noun === 'import') continue;
    const isHeir = (other: Item): boolean =>
      other.name === undefined && other.node.type === item.node.type;
    const mine = yours.find((other) => isHeir(other) && !rivals.has(other));
    const other = theirs.find((other) => isHeir(other) && !taken.has(other));
    if (!mine || !other || item.node.type.startsWith('Export')) continue;
    rivals.set(mine, other);
    taken.add(other);
  }
  return [
    ...old,
    ...yours.map((item) => ({ edited: item, generated: rivals.get(item) })),
    ...theirs
      .filter((item) => !taken.has(item))
      .map((item) => ({ generated: item })),
  ];
}

/** What became of each item. Among those with one key, such as overloads, their code decides. */
function successors(
  before: readonly Item[],
  after: readonly Item[],
): Map<Item, Item> {
  const found = new Map<Item, Item>();
  const afterByKey = groupBy(after, ({ key }) => [key]);
  for (const [key, olds] of groupBy(before, ({ key }) => [key])) {
    const news = afterByKey.get(key);
    if (!news) continue;
    if (olds.length === 1 && news.length === 1) found.set(olds[0]!, news[0]!);
    else pairNamesakes(olds, news, found);
  }
  return found;
}

function pairNamesakes(
  olds: Item[],
  news: Item[],
  found: Map<Item, Item>,
): void {
  const meaningOf = ({ code }: Item): string => meaningAt(code);
  const left = new Set(news);
  const pair = (old: Item, item: Item | undefined): void => {
    if (item && left.delete(item)) found.set(old, item);
  };
  align(olds.map(meaningOf), news.map(meaningOf)).forEach((place, index) => {
    if (place !== UNMATCHED) pair(olds[index]!, news[place]);
  });
  const moved = groupBy([...left], (item) => [meaningOf(item)]);
  for (const old of olds) {
    if (!found.has(old)) pair(old, moved.get(meaningOf(old))?.shift());
  }
  const lost = olds.filter((old) => !found.has(old));
  // With one left on each side, that one was changed. With more, nobody can say which became which.
  if (lost.length === 1 && left.size === 1) pair(lost[0]!, [...left][0]);
}

/** For each item that the person added, the generator's new item that is the same or wants its name. */
function rivalsOf(
  yours: readonly Item[],
  theirs: readonly Item[],
  base: readonly Item[],
): Map<Item, Item> {
  const rivals = new Map<Item, Item>();
  if (yours.length === 0 || theirs.length === 0) return rivals;
  const free = new Set(theirs);
  const byKey = groupBy(theirs, ({ key }) => [key]);
  const byClaim = groupBy(theirs, ({ claims }) => claims);
  const oldNames = new Set(base.flatMap(({ claims }) => claims));
  const take = (
    item: Item,
    others: readonly Item[],
    fits: (other: Item) => boolean,
  ): void => {
    const rival = rivals.has(item)
      ? undefined
      : others.find((other) => free.has(other) && fits(other));
    if (!rival) return;
    free.delete(rival);
    rivals.set(item, rival);
  };
  for (const item of yours) {
    take(item, byKey.get(item.key) ?? [], (other) =>
      saysTheSame(item.code, other.code),
    );
  }
  for (const item of yours) {
    // A name that was there before may get more overloads from each side.
    const repeats = (other: Item): boolean =>
      oldNames.has(item.claims[0]!) &&
      Boolean(item.isSignature || other.isSignature);
    take(
      item,
      item.claims.flatMap((claim) => byClaim.get(claim) ?? []),
      (other) => !repeats(other),
    );
  }
  return rivals;
}

function groupBy(
  items: readonly Item[],
  keysOf: (item: Item) => readonly string[],
): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    for (const key of keysOf(item)) {
      const group = groups.get(key);
      if (group) group.push(item);
      else groups.set(key, [item]);
    }
  }
  return groups;
}
