import type { KeyRecord } from '../../manifest/edit-record';
import { warnLeftBehind, type EditJob } from '../job';
import { restoreAt } from '../lines';
import type { Splice } from '../splice';
import { groupBy } from '../../values/group-by';
import { describeKeys, entriesTo, pathId } from './document';
import type { DataDocument, DataEntry, Key } from './document';
import { hasComments, intactRecord, refuseHazards } from './key-records';
import type { DataChange, Parents } from './key-records';
import { copyOf, putAt, valueAt, type Holder } from './values';

interface Doomed {
  readonly keys: readonly Key[];
  readonly entry: DataEntry;
  readonly parent: DataEntry;
}

/** Takes out the keys that are no longer wanted. Without `verbatim`, an earlier value is written anew. */
export function unsetKeys(
  job: EditJob,
  document: DataDocument,
  stale: readonly (readonly KeyRecord[])[],
  parents: Parents,
  verbatim: boolean,
): DataChange {
  let expected = copyOf(document.data);
  const splices: Splice[] = [];
  let doomed: Doomed[] = [];
  for (const records of stale) {
    const intact = intactRecord(document, records);
    const { keys, was } = intact ?? records[0]!;
    const [parent, entry] = entriesTo(document, keys).slice(keys.length - 1);
    if (!parent || !entry || !(intact || job.force)) {
      warnLeftBehind(job, `The key ${describeKeys(keys)}`);
      continue;
    }
    refuseHazards(job.file, document, keys);
    job.discards ||= !intact;
    if (was) {
      const text = restoreAt(document.text, entry.start, was.text);
      const anew = parent.collection!.replace(entry, was.value);
      splices.push(verbatim ? { ...entry.value, text } : anew);
      expected = putAt(expected, keys, was.value);
    } else {
      doomed.push({ keys, entry, parent });
    }
  }

  // From the deepest up, as a parent that we made goes with its last key.
  const deepest = doomed.reduce(
    (most, { keys }) => Math.max(most, keys.length),
    0,
  );
  for (let depth = deepest; depth > 0; depth--) {
    const level = doomed.filter(({ keys }) => keys.length === depth);
    doomed = doomed.filter(({ keys }) => keys.length < depth);
    for (const [parent, group] of groupBy(level, (each) => each.parent)) {
      const keys = group[0]!.keys.slice(0, -1);
      const { entries, kind, remove } = parent.collection!;
      const isEmptied = group.length === entries.size;
      if (
        isEmptied &&
        parents.made.has(pathId(keys)) &&
        !hasComments(document, parent)
      ) {
        doomed.push({
          keys,
          entry: parent,
          parent: entriesTo(document, keys).at(-2)!,
        });
        continue;
      }
      const gone = group.map(({ entry }) => entry);
      for (const splice of remove(gone, parents.blanks.get(pathId(keys))))
        splices.push(splice);
      const holder = valueAt(expected, keys) as Holder;
      for (const each of group) delete holder[each.keys.at(-1)!];
      // Without brackets, nothing is left to show that it was a map or a list.
      const vanishes =
        isEmptied &&
        !/[[{]/.test(document.text.charAt(parent.collection!.start));
      const rest = kind === 'list' ? Object.values(holder) : holder;
      expected = putAt(expected, keys, vanishes ? null : rest);
    }
  }
  return { splices, expected };
}
