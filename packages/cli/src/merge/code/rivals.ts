import type { Item } from '../../outline/items';
import { childrenOf } from '../../outline/syntax';
import { meaningOf } from '../../outline/tokens';
import { groupByEach } from '../../values/group-by';
import { meaningAt } from './merge-leaf';

interface Additions {
  readonly yours: readonly Item[];
  readonly theirs: readonly Item[];
  readonly base: readonly Item[];
  /** The items of the base that neither side has any longer. */
  readonly lost: readonly Item[];
}

/** For each item that the person added, the generator's new item that is the same, or that wants its name or its place. */
export function findRivals({
  yours,
  theirs,
  base,
  lost,
}: Additions): Map<Item, Item> {
  const rivals = new Map<Item, Item>();
  if (yours.length === 0 || theirs.length === 0) return rivals;
  const taken = new Set<Item>();
  const pairBy = (
    keysOf: (item: Item) => readonly string[],
    fits?: (a: Item, b: Item) => boolean,
  ): void => {
    const groups = groupByEach(theirs.toReversed(), keysOf);
    for (const item of yours) {
      for (const key of rivals.has(item) ? [] : keysOf(item)) {
        const group = groups.get(key) ?? [];
        while (taken.has(group.at(-1)!)) group.pop();
        const rival = group.at(-1);
        if (!rival || (fits && !fits(item, rival))) continue;
        rivals.set(item, rival);
        taken.add(rival);
        break;
      }
    }
  };

  pairBy(({ code }) => [meaningAt(code)]);
  pairBy(exportsOf);
  // A name that was there before may get more overloads from each side.
  const oldClaims = new Set(base.flatMap(({ claims }) => claims));
  pairBy(({ claims, isSignature }) =>
    isSignature && oldClaims.has(claims[0]!) ? [] : claims,
  );

  // A nameless item that is changed gets another key. If both sides did that, the results are rivals.
  const namelessKind = ({ name, node }: Item): string[] =>
    name === undefined && !/^(?:Import|Export)/.test(node.type)
      ? [node.type]
      : [];
  const vacancies = groupByEach(lost, namelessKind);
  pairBy(
    namelessKind,
    ({ node }) => vacancies.get(node.type)?.pop() !== undefined,
  );
  return rivals;
}

/** What each name of a list such as `export { a, b } from './c'` exports. */
export function exportsOf({ node, source, key }: Item): string[] {
  return node.type === 'ExportNamedDeclaration'
    ? childrenOf(node, 'specifiers').map(
        (specifier) => key + meaningOf(source, specifier),
      )
    : [];
}
