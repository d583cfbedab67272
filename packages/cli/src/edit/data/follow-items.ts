// Translates between the keys that templates and records give, and the keys
// that lead to the same values in the file as it is now.
import type { KeyRecord } from '../../manifest/edit-record';
import { warnAddedAgain, warnOverruled, type EditJob } from '../job';
import { groupBy } from '../../values/group-by';
import { describeKeys, pathId, type Key } from './document';
import { crossingOf, findItems, indexesWith, isOwnItem } from './find-items';
import { markOf, namesakesOf, type Crossing, type Places } from './find-items';
import { isHolder, isSameValue, valueAt } from './values';
import type { WantedKey } from './wanted-keys';

export interface Followed {
  readonly wanted: Map<string, WantedKey>;
  readonly recorded: KeyRecord[];
  /** The records to store, from those that were made for the translated keys. */
  toStore(records: readonly KeyRecord[]): KeyRecord[];
}

type Signs = Pick<KeyRecord, 'host' | 'twins' | 'lookalike'>;

/** A record with the keys at which its value stands now, unless its item is lost. */
export function movedRecord(
  data: unknown,
  places: Places,
  record: KeyRecord,
): KeyRecord | undefined {
  const at = crossingOf(data, record.keys);
  if (!at) return record;
  const index = places.get(at.id) ?? undefined;
  if (index === undefined) return undefined;
  return { ...record, keys: [...at.list, index, ...at.rest] };
}

/** If a template's index was corrected to where its item has moved, the record goes with it. */
export function withCorrectedIndexes(
  data: unknown,
  wanted: ReadonlyMap<string, WantedKey>,
  records: readonly KeyRecord[],
): KeyRecord[] {
  const places = findItems(data, records);
  const recorded = new Set(records.map(({ keys }) => pathId(keys)));
  return records.map((record) => {
    if (wanted.has(pathId(record.keys))) return record;
    const moved = movedRecord(data, places, record) ?? record;
    const id = pathId(moved.keys);
    return wanted.has(id) && !recorded.has(id) ? moved : record;
  });
}

export function followItems(
  job: EditJob,
  data: unknown,
  wanted: ReadonlyMap<string, WantedKey>,
  records: readonly KeyRecord[],
): Followed {
  const places = findItems(data, records);
  const recordsOf = groupBy(records, ({ keys }) => pathId(keys));
  const own = new Set<string>();
  const madeByUs = new Set<string>();
  const disturbed = new Set<string>();
  for (const record of records) {
    const at = crossingOf(data, record.keys);
    if (!at || !isOwnItem(record, at)) continue;
    const index = places.get(at.id) ?? -1;
    madeByUs.add(at.id);
    own.add(pathId([...at.list, index]));
    if (index !== at.index) disturbed.add(pathId([...at.list, at.index + 1]));
  }

  const indexes = new Map(places);
  const lengths = new Map<string, number>();
  const place = (at: Crossing): number => {
    const { id, list, items, index } = at;
    const known = indexes.get(id);
    if (typeof known === 'number') return known;
    const next = lengths.get(pathId(list)) ?? items.length;
    // An index that was meant to follow an item of ours means the end once that has moved.
    const isAtEnd =
      known === null ||
      own.has(id) ||
      disturbed.has(id) ||
      (index >= items.length && index <= next);
    if (!isAtEnd) return index;
    if (next !== index) disturbed.add(pathId([...list, index + 1]));
    lengths.set(pathId(list), next + 1);
    indexes.set(id, next);
    return next;
  };

  const moved = new Map<string, WantedKey>();
  const recorded: KeyRecord[] = [];
  const left: KeyRecord[] = [];
  const given = new Map<string, Signs & { keys: readonly Key[] }>();
  for (const [id, each] of wanted) {
    const at = crossingOf(data, each.keys);
    const earlier = recordsOf.get(id) ?? [];
    const [old] = earlier;
    if (at && !old && standsElsewhere(at, each.value)) continue;
    if (at && places.get(at.id) === null) {
      const isOwn = madeByUs.has(at.id);
      const subject = `The key ${describeKeys(each.keys)}`;
      if (!job.force || !isOwn) {
        if (isOwn) warnOverruled(job, subject);
        else warnHostLost(job, subject);
        if (old) left.push(old);
        continue;
      }
      warnAddedAgain(job, subject);
    }
    const index = at && place(at);
    const keys = at ? [...at.list, index!, ...at.rest] : each.keys;
    moved.set(pathId(keys), { ...each, keys });
    for (const record of earlier) recorded.push({ ...record, keys });
    const signs =
      at && signsOf({ ...at, index: index! }, each, old, { own, wanted, at });
    given.set(pathId(keys), { keys: each.keys, ...signs });
  }
  return {
    wanted: moved,
    recorded,
    toStore: (made) => [
      ...made.map((each) => ({ ...each, ...given.get(pathId(each.keys)) })),
      ...left,
    ],
  };
}

/** An object that the list has at another index is there already. A scalar may be part of a tuple. */
function standsElsewhere(at: Crossing, value: unknown): boolean {
  const { items, index, rest } = at;
  if (rest.length > 0 || index >= items.length) return false;
  return isHolder(value) && indexesWith(items, [], value).length > 0;
}

function warnHostLost(job: EditJob, subject: string): void {
  job.warnings.push(
    `${subject} was set in a list item that is no longer found, and is left so. Drop the edit for one run, and then give the item's new index.`,
  );
}

interface Surroundings {
  /** The ids of the items that are ours, by their indexes now. */
  readonly own: ReadonlySet<string>;
  readonly wanted: ReadonlyMap<string, WantedKey>;
  /** The crossing as the template gives it. */
  readonly at: Crossing;
}

/** What a later run needs to find the item again, and not to take a person's for it. */
function signsOf(
  now: Crossing,
  { value }: WantedKey,
  old: KeyRecord | undefined,
  { own, wanted, at }: Surroundings,
): Signs {
  const { list, items, index, rest } = now;
  const isTheirs = (other: number): boolean =>
    other !== index && !own.has(pathId([...list, other]));
  const isInTheirs =
    rest.length > 0 &&
    index < items.length &&
    !own.has(pathId([...list, index]));
  if (isInTheirs) {
    const isOurs = (key: string): boolean =>
      wanted.has(pathId([...list, at.index, key]));
    const host = old ? old.host : markOf(now, isOurs);
    return { ...(host && { host }) };
  }
  const isKept = old && isSameValue(valueAt(items[index], rest), old.value);
  const isSame = isKept && isSameValue(old.value, value);
  const twins = isSame
    ? old.twins
    : indexesWith(items, rest, value).filter(isTheirs).length;
  const lookalike = isSame
    ? old.lookalike
    : rest.length === 0 && namesakesOf(items, value).some(isTheirs);
  return { ...(twins ? { twins } : {}), ...(lookalike && { lookalike }) };
}
