/** `Map.groupBy`, which Node 20 lacks. An item whose key is `undefined` is left out. */
export function groupBy<T, K>(
  items: Iterable<T>,
  keyOf: (item: T) => K | undefined,
): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key === undefined) continue;
    const group = groups.get(key) ?? [];
    group.push(item);
    groups.set(key, group);
  }
  return groups;
}

/** The first item with each key. */
export function uniqueBy<T>(
  items: Iterable<T>,
  keyOf: (item: T) => string,
): T[] {
  return [...groupBy(items, keyOf).values()].map((group) => group[0]!);
}
