/** The items under each key, in their order. An item may have several keys, or none. */
export function groupByEach<T, K>(
  items: Iterable<T>,
  keysOf: (item: T) => readonly K[],
): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    for (const key of keysOf(item)) {
      const group = groups.get(key);
      if (group) group.push(item);
      else groups.set(key, [item]);
    }
  }
  return groups;
}

/** `Map.groupBy`, which Node 20 lacks. An item whose key is `undefined` is left out. */
export function groupBy<T, K>(
  items: Iterable<T>,
  keyOf: (item: T) => K | undefined,
): Map<K, T[]> {
  return groupByEach(items, (item) => {
    const key = keyOf(item);
    return key === undefined ? [] : [key];
  });
}

/** The first item with each key. */
export function uniqueBy<T>(
  items: Iterable<T>,
  keyOf: (item: T) => string,
): T[] {
  return [...groupBy(items, keyOf).values()].map((group) => group[0]!);
}
