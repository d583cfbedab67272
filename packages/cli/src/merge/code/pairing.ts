import type { Item, ItemList } from '../../outline/items';
import { align, UNMATCHED } from '../lines/align';
import type { Sides } from '../sides';
import { groupBy } from '../../values/group-by';
import type { Versions } from './entries';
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

/** What became of each item. Among those with one key, such as overloads, their code and their places decide. */
function successors(
  before: readonly Item[],
  after: readonly Item[],
): Map<Item, Item> {
  const found = new Map<Item, Item>();
  const namesakes = new Map<string, [olds: Item[], news: Item[]]>();
  const afterByKey = groupBy(after, ({ key }) => key);
  for (const [key, olds] of groupBy(before, ({ key }) => key)) {
    const news = afterByKey.get(key);
    if (!news) continue;
    if (olds.length === 1 && news.length === 1) found.set(olds[0]!, news[0]!);
    else namesakes.set(key, [olds, news]);
  }
  if (namesakes.size === 0) return found;

  const valueOf = ({ key, code }: Item): string =>
    namesakes.has(key) ? key + meaningAt(code) : key;
  align(before.map(valueOf), after.map(valueOf)).forEach((place, index) => {
    if (place !== UNMATCHED) found.set(before[index]!, after[place]!);
  });
  const placed = new Set(found.values());
  for (const [olds, news] of namesakes.values()) {
    pairLeftovers(
      olds,
      news.filter((item) => !placed.has(item)),
      found,
    );
  }
  return found;
}

/** Pairs the namesakes that were moved or changed. */
function pairLeftovers(
  olds: readonly Item[],
  news: readonly Item[],
  found: Map<Item, Item>,
): void {
  const byCode = groupBy(news, ({ code }) => meaningAt(code));
  for (const old of olds) {
    const moved = found.has(old)
      ? undefined
      : byCode.get(meaningAt(old.code))?.shift();
    if (moved) found.set(old, moved);
  }
  const lost = olds.filter((old) => !found.has(old));
  const left = [...byCode.values()].flat();
  // With one left on each side, that one was changed. With more, nobody can say which became which.
  if (lost.length === 1 && left.length === 1) found.set(lost[0]!, left[0]!);
}
