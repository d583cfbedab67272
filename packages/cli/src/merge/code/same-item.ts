import type { Item, ItemList } from '../../outline/items';
import { subjectOf, wordsOf } from '../../outline/subject';
import { isPlaceholder } from '../fold/placeholder';
import { listSides, type Sides } from '../sides';
import { isUnchanged } from './entries';
import { saysTheSame } from './merge-leaf';

/**
 * Why three versions of a nameless item may not be merged: one side changed what
 * it is about, so the other side's change would land on another item.
 */
export function replacementIn(
  items: Sides<Item>,
  lists: Sides<ItemList>,
): string | undefined {
  const { base, edited, generated } = items;
  if (base.name !== undefined) return undefined;
  const changed = (a: Item, b: Item): boolean => !saysTheSame(a.code, b.code);
  if (!changed(generated, base) || isUnchanged(edited, base)) return undefined;
  if (!changed(generated, edited)) return undefined;
  if (isAnother(base, generated, lists)) return replacedByGenerator(base);
  return isAnother(base, edited, lists)
    ? `The generator changed this ${base.noun}, and you put another in its place.`
    : undefined;
}

export function replacedByGenerator({ noun }: Item): string {
  return `You edited this ${noun}, and the generator put another in its place.`;
}

function isAnother(base: Item, item: Item, lists: Sides<ItemList>): boolean {
  const subject = subjectOf(base.node, base.source);
  if (subject === undefined) return false;
  if (subject !== subjectOf(item.node, item.source)) return true;
  const namesakesIn = ({ items }: ItemList): Item[] =>
    items.filter(
      ({ key, node, source }) =>
        key === base.key && subjectOf(node, source) === subject,
    );
  // A fold may hide namesakes.
  const isAlone = (list: ItemList): boolean =>
    namesakesIn(list).length < 2 &&
    !list.items.some(({ node, source }) => isPlaceholder(node, source.text));
  if (listSides(lists).every(isAlone)) return false;
  // Among namesakes, any word that the others lack may be the one that tells them apart.
  const shared = new Set(
    namesakesIn(lists.base).flatMap((other) =>
      other === base ? [] : wordsOf(other.node),
    ),
  );
  const kept = new Set(wordsOf(item.node));
  return wordsOf(base.node).some(
    (word) => !shared.has(word) && !kept.has(word),
  );
}
