import type { Item, ItemList } from '../../outline/items';
import { align, UNMATCHED } from '../lines/align';
import type { Sides } from '../sides';
import type { Versions } from './entries';
import { groupBy } from './group-by';
import { meaningAt } from './merge-leaf';
import { findRivals } from './rivals';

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
  const lost = old.flatMap((versions) =>
    versions.edited || versions.generated ? [] : versions.base,
  );
  const rivals = findRivals({ yours, theirs, base: base.items, lost });
  const taken = new Set(rivals.values());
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
