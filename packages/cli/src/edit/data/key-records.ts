import type { KeyRecord } from '../../manifest/edit-record';
import { editFailed } from '../job';
import { commentsWithin } from '../list/comments';
import type { Splice } from '../splice';
import { describeKeys, entriesTo, pathId } from './document';
import type { DataDocument, DataEntry, Key } from './document';
import { isSameValue, valueAt } from './values';

/** Splices, and the data that the file must hold after them. */
export interface DataChange {
  readonly splices: readonly Splice[];
  readonly expected: unknown;
}

/** What the records say about the parents of our keys, by their paths' ids. */
export interface Parents {
  readonly made: Set<string>;
  readonly blanks: Map<string, string>;
}

export function parentsOf(records: readonly KeyRecord[]): Parents {
  const parents: Parents = { made: new Set(), blanks: new Map() };
  for (const { keys, made = 0, blank } of records) {
    for (let up = 1; up <= made && up < keys.length; up++) {
      parents.made.add(pathId(keys.slice(0, -up)));
    }
    if (blank) parents.blanks.set(pathId(keys.slice(0, -made - 1)), blank);
  }
  return parents;
}

/** Every key under a parent of ours says so, as any of them may be the last to go. */
export function parentFields(
  keys: readonly Key[],
  parents: Parents,
): Pick<KeyRecord, 'made' | 'blank'> {
  let made = 0;
  while (parents.made.has(pathId(keys.slice(0, -made - 1)))) made++;
  const blank = parents.blanks.get(pathId(keys.slice(0, -made - 1)));
  return { ...(made > 0 && { made }), ...(blank ? { blank } : {}) };
}

/** The record whose value the key still has, with no comment inside it. */
export function intactRecord(
  document: DataDocument,
  records: readonly KeyRecord[],
): KeyRecord | undefined {
  return records.find(({ keys, value }) => {
    const entry = entriesTo(document, keys)[keys.length];
    return (
      entry !== undefined &&
      !hasComments(document, entry) &&
      isSameValue(valueAt(document.data, keys), value)
    );
  });
}

export function hasComments(document: DataDocument, entry: DataEntry): boolean {
  return commentsWithin(document, entry).length > 0;
}

/** Refuses a change that an anchor, an alias or a second document makes unsafe. */
export function refuseHazards(
  file: string,
  document: DataDocument,
  keys: readonly Key[],
): void {
  const path = entriesTo(document, keys);
  const depth = path.findIndex(({ hazard }) => hazard);
  const isInherited =
    path.length <= keys.length &&
    valueAt(document.data, keys.slice(0, path.length)) !== undefined;
  if (depth === -1 && !isInherited) return;
  const reached = keys.slice(0, depth === -1 ? path.length : depth);
  const entry = path.at(depth)!;
  throw editFailed(
    file,
    `The key ${describeKeys(keys)} can't be changed safely.`,
    {
      at: { text: document.text, offset: entry.start },
      details: [
        `${depth === 0 ? 'The first document' : describeKeys(reached)} ${entry.hazard ?? 'comes from a merge key'}.`,
      ],
      hint: 'Set the key by hand, or use a region there.',
    },
  );
}
