import type { KeyRecord } from '../../manifest/edit-record';
import { editFailed, quoted, warnOverruled, type EditJob } from '../job';
import { toLf } from '../lines';
import type { Splice } from '../splice';
import { groupBy } from '../../values/group-by';
import { describeKeys, entriesTo, pathId } from './document';
import type { Collection, DataDocument, Key } from './document';
import { intactRecord, parentFields, refuseHazards } from './key-records';
import type { DataChange, Parents } from './key-records';
import { copyOf, isSameValue, putAt, valueAt } from './values';
import type { WantedKey } from './wanted-keys';

interface NewKey {
  readonly collection: Collection;
  /** Its keys, up to the first that is missing. */
  readonly keys: readonly Key[];
}

export function setKeys(
  job: EditJob,
  document: DataDocument,
  wanted: ReadonlyMap<string, WantedKey>,
  recorded: ReadonlyMap<string, readonly KeyRecord[]>,
  parents: Parents,
): DataChange & { records: KeyRecord[] } {
  let expected = copyOf(document.data);
  const splices: Splice[] = [];
  const records: KeyRecord[] = [];
  const newKeys = new Map<string, NewKey>();

  for (const [id, { keys, value }] of wanted) {
    if (document.root.hazard) refuseHazards(job.file, document, keys);
    const now = valueAt(document.data, keys);
    const intact = intactRecord(document, recorded.get(id) ?? []);
    const old = intact ?? recorded.get(id)?.[0];
    const path = entriesTo(document, keys);
    const entry = path[keys.length];
    const subject = `The key ${describeKeys(keys)}`;
    let was = old?.was;

    if (isSameValue(now, value) && !needsReordering(keys, now, value, old)) {
      if (!old) continue;
    } else if (old && !intact && !job.force) {
      warnOverruled(job, subject);
      records.push(old);
      continue;
    } else if (!old && now !== undefined && !job.force) {
      job.conflicts.push(
        `${subject} is ${quoted(JSON.stringify(now))}, but an edit wants ${quoted(JSON.stringify(value))}.`,
      );
      continue;
    } else {
      refuseHazards(job.file, document, keys);
      if (entry) {
        job.discards ||= !intact;
        const text = toLf(
          document.text.slice(entry.value.start, entry.value.end),
        );
        if (!old) was = { value: copyOf(now), text };
        splices.push(path.at(-2)!.collection!.replace(entry, value));
      } else {
        const collection = parentFor(job, document, keys, expected);
        const reached = keys.slice(0, path.length);
        newKeys.set(pathId(reached), { collection, keys: reached });
        noteParents(parents, keys, path.length, collection);
      }
      expected = putAt(expected, keys, copyOf(value));
    }
    records.push({ kind: 'key', keys, value, ...(was && { was }) });
  }

  // Where a YAML map ends with its parent, the inner one's new keys must come first.
  const innerFirst = [...newKeys.values()].sort(
    (a, b) => b.keys.length - a.keys.length,
  );
  for (const [collection, group] of groupBy(
    innerFirst,
    (each) => each.collection,
  )) {
    const entries = group.map(
      ({ keys }) => [keys.at(-1)!, valueAt(expected, keys)] as const,
    );
    splices.push(...collection.add(entries));
  }
  const complete = records.map(({ kind, keys, value, was }) => ({
    kind,
    keys,
    value,
    ...parentFields(keys, parents),
    ...(was && { was }),
  }));
  return { splices, expected, records: complete };
}

/**
 * Whether keys that stand in another order are to be put in the template's. A
 * person may sort what we wrote, but a new order in the template has its way.
 * Node reads the conditions of `exports` and `imports` from first to last.
 */
function needsReordering(
  keys: readonly Key[],
  now: unknown,
  value: unknown,
  old: KeyRecord | undefined,
): boolean {
  const wanted = JSON.stringify(value);
  if (JSON.stringify(now) === wanted) return false;
  if (old) return JSON.stringify(old.value) !== wanted;
  return keys[0] === 'exports' || keys[0] === 'imports';
}

function noteParents(
  { made, blanks }: Parents,
  keys: readonly Key[],
  firstMissing: number,
  { blank }: Collection,
): void {
  for (let length = firstMissing; length < keys.length; length++) {
    made.add(pathId(keys.slice(0, length)));
  }
  if (blank) blanks.set(pathId(keys.slice(0, firstMissing - 1)), blank);
}

/** The collection that gets a new key, if the path fits the data so far. */
function parentFor(
  { file }: EditJob,
  document: DataDocument,
  keys: readonly Key[],
  data: unknown,
): Collection {
  const path = entriesTo(document, keys);
  const { collection, start } = path.at(-1)!;
  const fail = (depth: number, found: string): Error =>
    editFailed(file, `There is no place for the key ${describeKeys(keys)}.`, {
      at: { text: document.text, offset: start },
      details: [
        `${depth === 0 ? 'The document' : describeKeys(keys.slice(0, depth))} is ${found}.`,
      ],
      hint: "Correct the edit's keys, or change that value in the file.",
    });
  for (let depth = path.length - 1; depth < keys.length; depth++) {
    const holder = valueAt(data, keys.slice(0, depth));
    const key = keys[depth]!;
    if (!collection) throw fail(depth, quoted(JSON.stringify(holder)));
    const isList = holder ? Array.isArray(holder) : typeof key === 'number';
    const length = Array.isArray(holder) ? holder.length : 0;
    const isOld = valueAt(holder, [key]) !== undefined;
    if (isList && !isOld && key !== length) {
      throw fail(depth, `a list whose next index is ${length}`);
    }
  }
  return collection!;
}
