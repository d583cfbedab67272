import { unparsable, type SyntaxFault } from '../code/source';
import { groupBy } from '../group-by';
import { editFailed, ofKind, type Edited, type EditJob } from '../job';
import { languageOf } from '../language';
import { applySplices } from '../splice';
import { describeKeys, pathId, type DataDocument } from './document';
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
  const records = ofKind(job.recorded, 'key');
  const recorded = groupBy(records, ({ keys }) => pathId(keys));
  const stale = [...recorded].flatMap(([id, group]) =>
    wanted.has(id) ? [] : [group],
  );
  const parents = parentsOf(records);
  const cleared = apply(
    original,
    unsetKeys(job, original, stale, parents, !onOneLine),
  );
  if (!cleared) return undefined;
  const change = setKeys(job, cleared, wanted, recorded, parents);
  const result = apply(cleared, change);
  return result && { text: result.text, records: change.records };
}
