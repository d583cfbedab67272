// An index says where a value was first put. People add to lists and sort them,
// so from then on an item is found by what it holds.
import type { KeyRecord } from '../../manifest/edit-record';
import { groupBy } from '../../values/group-by';
import { pathId, type Key } from './document';
import { isHolder, isSameValue, valueAt } from './values';

/** Where a path goes through the last list on its way. */
export interface Crossing {
  /** The id of the path up to the item. */
  readonly id: string;
  readonly list: readonly Key[];
  readonly items: readonly unknown[];
  readonly index: number;
  /** The keys within the item. */
  readonly rest: readonly Key[];
}

/** For the id of each item that we have a record of, its index now, or `null` if it is lost. */
export type Places = ReadonlyMap<string, number | null>;

const NAMING_KEYS = ['id', 'key', 'path', 'name'];

export function crossingOf(
  data: unknown,
  keys: readonly Key[],
): Crossing | undefined {
  for (let depth = keys.length - 1; depth >= 0; depth--) {
    const list = keys.slice(0, depth);
    const items = valueAt(data, list);
    if (!Array.isArray(items) || !/^\d+$/.test(`${keys[depth]}`)) continue;
    const id = pathId(keys.slice(0, depth + 1));
    const index = Number(keys[depth]);
    return { id, list, items, index, rest: keys.slice(depth + 1) };
  }
  return undefined;
}

/** Whether we put the item itself in the list, and not just a key into a person's item. */
export function isOwnItem({ made = 0 }: KeyRecord, at: Crossing): boolean {
  return made >= at.rest.length;
}

export function indexesWith(
  items: readonly unknown[],
  keys: readonly Key[],
  value: unknown,
): number[] {
  return [...items.keys()].filter((index) =>
    isSameValue(valueAt(items[index], keys), value),
  );
}

/** A key and a value that tell an item from the others in its list. */
export function markOf(
  { items, index }: Crossing,
  isOurs: (key: string) => boolean,
): KeyRecord['host'] {
  const item = items[index];
  if (!isHolder(item)) return undefined;
  const key = [...NAMING_KEYS, ...Object.keys(item)].find((each) => {
    const value = valueAt(item, [each]);
    if (value === undefined || isHolder(value) || isOurs(each)) return false;
    return indexesWith(items, [each], value).length === 1;
  });
  return key === undefined ? undefined : { key, value: item[key] };
}

export function findItems(
  data: unknown,
  records: readonly KeyRecord[],
): Places {
  const crossed = records.flatMap((record) => {
    const at = crossingOf(data, record.keys);
    return at ? [{ record, at }] : [];
  });
  const places = new Map<string, number | null>();
  const taken = new Set<string>();
  const groups = groupBy(crossed, ({ at }) => at.id);
  // The surest way goes first for all items, so that none takes another's place.
  for (const find of [byHost, inPlace, byValue, byName]) {
    for (const [id, group] of groups) {
      if (places.has(id)) continue;
      const { list } = group[0]!.at;
      const [found] = group
        .map(({ record, at }) =>
          find(record, at).filter((i) => !taken.has(pathId([...list, i]))),
        )
        .filter((indexes) => indexes.length > 0)
        .sort((a, b) => a.length - b.length);
      if (!found) continue;
      places.set(id, found.at(-1)!);
      taken.add(pathId([...list, found.at(-1)!]));
    }
  }
  for (const id of groups.keys()) places.set(id, places.get(id) ?? null);
  return places;
}

function byHost(record: KeyRecord, at: Crossing): number[] {
  const { host } = record;
  if (isOwnItem(record, at)) return [];
  if (!host) return [at.index];
  const found = indexesWith(at.items, [host.key], host.value);
  return found.length === 1 ? found : [];
}

function inPlace(record: KeyRecord, at: Crossing): number[] {
  const { items, index, rest } = at;
  const isThere = isSameValue(valueAt(items[index], rest), record.value);
  return isThere && !record.twins ? [index] : [];
}

function byValue(record: KeyRecord, at: Crossing): number[] {
  if (!isOwnItem(record, at)) return [];
  const found = indexesWith(at.items, at.rest, record.value);
  if (found.length <= (record.twins ?? 0)) return [];
  return found.includes(at.index) ? [at.index] : found;
}

/** Finds an item of ours that a person has changed. */
function byName(record: KeyRecord, at: Crossing): number[] {
  if (at.rest.length > 0 || record.lookalike) return [];
  const found = namesakesOf(at.items, record.value);
  return found.length === 1 ? found : [];
}

export function namesakesOf(
  items: readonly unknown[],
  value: unknown,
): number[] {
  const key = NAMING_KEYS.find((each) => valueAt(value, [each]) !== undefined);
  return key ? indexesWith(items, [key], valueAt(value, [key])) : [];
}
