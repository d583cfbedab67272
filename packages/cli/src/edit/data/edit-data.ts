import type { KeyRecord } from '../../manifest/edit-record';
import { unparsable, type SyntaxFault } from '../code/source';
import { editFailed, ofKind, warnLeftBehind } from '../job';
import type { Edited, EditJob } from '../job';
import { languageOf } from '../language';
import { applySplices } from '../splice';
import { groupBy } from '../../values/group-by';
import { describeKeys, pathId, type DataDocument } from './document';
import { crossingOf, findItems } from './find-items';
import { followItems, movedRecord, withCorrectedIndexes } from './follow-items';
import { readJson } from './json-document';
import { parentsOf, type DataChange } from './key-records';
import { setKeys } from './set-keys';
import { unsetKeys } from './unset-keys';
import { copyOf, isSameValue } from './values';
import { wantedKeys } from './wanted-keys';
import { readYaml } from './yaml-document';

/** Sets and takes out the keys of a JSON or YAML file. */
export function editData(job: EditJob, text: string): Edited {
  if (
    ofKind(job.edits, 'setKey').length + ofKind(job.recorded, 'key').length ===
    0
  ) {
    return { text, records: [] };
  }
  // In YAML the lines around a value can change its meaning, as when a comment
  // follows a block of text. Values on one line are then the way out.
  const edited = attempt(job, text, false) ?? attempt(job, text, true);
  if (edited) return edited;
  const all = [...ofKind(job.edits, 'setKey'), ...ofKind(job.recorded, 'key')];
  const paths = new Set(all.map(({ keys }) => describeKeys(keys)));
  throw editFailed(
    job.file,
    'Editing the keys would change other data in the file.',
    {
      details: [`The keys are ${[...paths].slice(0, 12).join(', ')}.`],
      hint: 'Set them by hand, or use a region. An anchor, a tag or a repeated key can be the cause.',
    },
  );
}

/** Gives nothing unless the new text reads as just the data that it should. */
function attempt(
  job: EditJob,
  text: string,
  onOneLine: boolean,
): Edited | undefined {
  const read = (input: string): DataDocument | SyntaxFault =>
    languageOf(job.file) === 'json'
      ? readJson(input)
      : readYaml(input, onOneLine);
  const apply = (
    before: DataDocument,
    change: DataChange,
  ): DataDocument | undefined => {
    if (change.splices.length === 0) return before;
    const after = read(applySplices(before.text, change.splices));
    const isRight =
      'root' in after && isSameValue(copyOf(after.data), change.expected);
    return isRight ? after : undefined;
  };
  const original = read(text);
  if (!('root' in original)) throw unparsable(job.file, text, original);

  const wanted = wantedKeys(job);
  const records = withCorrectedIndexes(
    original.data,
    wanted,
    ofKind(job.recorded, 'key'),
  );
  const isWanted = ({ keys }: KeyRecord): boolean => wanted.has(pathId(keys));
  const stale = staleRecords(job, original.data, records, isWanted);
  const cleared = apply(
    original,
    unsetKeys(
      job,
      original,
      [...byPath(stale).values()],
      parentsOf(stale),
      !onOneLine,
    ),
  );
  if (!cleared) return undefined;
  const now = followItems(job, cleared.data, wanted, records.filter(isWanted));
  // Once an item is out, its index may be that of a person's item.
  const inMaps = stale.filter(({ keys }) => !crossingOf(original.data, keys));
  const parents = parentsOf([...inMaps, ...now.recorded]);
  const change = setKeys(
    job,
    cleared,
    now.wanted,
    byPath(now.recorded),
    parents,
  );
  const result = apply(cleared, change);
  return result && { text: result.text, records: now.toStore(change.records) };
}

/** The records of what is to be taken out, with the keys at which it stands now. */
function staleRecords(
  job: EditJob,
  data: unknown,
  records: readonly KeyRecord[],
  isWanted: (record: KeyRecord) => boolean,
): KeyRecord[] {
  const places = findItems(data, records);
  return records.flatMap((record) => {
    if (isWanted(record)) return [];
    const moved = movedRecord(data, places, record);
    if (!moved) warnLeftBehind(job, `The key ${describeKeys(record.keys)}`);
    return moved ?? [];
  });
}

function byPath(records: readonly KeyRecord[]): Map<string, KeyRecord[]> {
  return groupBy(records, ({ keys }) => pathId(keys));
}
