import type { PrintedEdit } from '@tscgen/core/internal';
import type { RecordedHunk, TextRecord } from '../../manifest/edit-record';
import { groupBy } from '../group-by';
import {
  editFailed,
  ofKind,
  quoted,
  warnLeftBehind,
  warnOverruled,
} from '../job';
import type { Edited, EditJob } from '../job';
import { toLf } from '../lines';
import { hunksOf, undoHunks } from './hunks';
import { applyChanges, changesBetween, type LineChange } from './patch';

type TextEdit = Extract<PrintedEdit, { kind: 'text' }>;

/**
 * A function can't be compared with that of the last run. So each run takes the
 * recorded patches out and calls the functions on what is left. If they make the
 * same changes again, the file stays as it is, wherever those lines now stand.
 */
export function editText(job: EditJob, original: string): Edited {
  const { text: base, undone, stuck } = undoAll(job, original);
  const overruled = new Set(job.force ? [] : stuck);
  const records: TextRecord[] = [];
  const fresh: TextRecord[] = [];
  const counts = new Map<string | undefined, number>();
  let text = base;
  for (const edit of ofKind(job.edits, 'text')) {
    const { template } = edit;
    const index = counts.get(template) ?? 0;
    counts.set(template, index + 1);
    const slot = { ...(template !== undefined && { template }), index };
    const changes = changesOf(job, edit, text);
    const old =
      [...overruled].find(
        ({ hunks }) => effectOf(hunks) === effectOf(changes),
      ) ?? [...overruled].find((record) => slotOf(record) === slotOf(slot));
    if (old) {
      overruled.delete(old);
      warnOverruled(job, describe(old));
      records.push({ kind: 'text', ...slot, hunks: old.hunks });
    } else if (changes.length > 0) {
      text = applyChanges(text, changes);
      fresh.push({ kind: 'text', ...slot, hunks: hunksOf(text, changes) });
    }
  }
  for (const record of job.force && counts.size === 0 ? stuck : overruled) {
    warnLeftBehind(job, describe(record));
  }
  job.discards ||= job.force && stuck.length > 0 && text !== original;

  const earlier = groupBy(undone, ({ hunks }) => effectOf(hunks));
  const same = fresh.flatMap((record) => {
    const old = earlier.get(effectOf(record.hunks))?.pop();
    return old ? [{ ...record, hunks: old.hunks }] : [];
  });
  const isUnchanged =
    same.length === fresh.length && same.length === undone.length;
  return isUnchanged && text !== original
    ? { text: original, records: [...same, ...records] }
    : { text, records: [...fresh, ...records] };
}

/** Takes out the latest patch first, and tries again while that frees another. */
function undoAll(
  job: EditJob,
  text: string,
): { text: string; undone: TextRecord[]; stuck: TextRecord[] } {
  const undone: TextRecord[] = [];
  let left: TextRecord[] = ofKind(job.recorded, 'text').toReversed();
  for (let count = -1; count !== undone.length;) {
    count = undone.length;
    left = left.filter((record) => {
      // After a merge of two branches, one edit can have a record from each.
      const isTwin = (other: TextRecord): boolean =>
        slotOf(other) === slotOf(record) &&
        effectOf(other.hunks) === effectOf(record.hunks);
      if (undone.some(isTwin)) return false;
      const without = undoHunks(text, record.hunks);
      if (without === undefined) return true;
      text = without;
      undone.push(record);
      return false;
    });
  }
  const slots = new Set(undone.map(slotOf));
  const stuck = left.filter((record) => !slots.has(slotOf(record)));
  return { text, undone, stuck: stuck.toReversed() };
}

/** The function sees LF alone, so that it does the same in every checkout. */
function changesOf(
  { file }: EditJob,
  edit: TextEdit,
  text: string,
): LineChange[] {
  const source = edit.template ?? 'the template';
  const call = (input: string): string => {
    const output: unknown = edit.change(input);
    if (typeof output === 'string') return toLf(output);
    throw editFailed(file, `A text edit gave ${typeof output}, not a string.`, {
      hint: `In ${source}, return the whole new text of the file.`,
    });
  };
  const before = toLf(text);
  const once = call(before);
  const [again] = once === before ? [] : changesBetween(once, call(once));
  if (!again) return changesBetween(before, once);
  const verb = again.added.length > 0 ? 'write' : 'remove';
  const lines = again.added.length > 0 ? again.added : again.removed;
  throw editFailed(
    file,
    'A text edit would change the file again on a second pass.',
    {
      details: [
        `It would ${verb} ${quoted(lines.join('\n'))} at line ${again.at + 1}.`,
      ],
      hint: `In ${source}, return the text as it is when the change is already there.`,
    },
  );
}

function slotOf({
  template,
  index,
}: Pick<TextRecord, 'template' | 'index'>): string {
  return `${index} ${template ?? ''}`;
}

/** Equal for two patches that add and remove the same lines, wherever they do. */
function effectOf(hunks: readonly RecordedHunk[]): string {
  return JSON.stringify([
    hunks.flatMap(({ removed }) => removed).sort(),
    hunks.flatMap(({ added }) => added).sort(),
  ]);
}

function describe({ template, hunks }: TextRecord): string {
  const { added = [], removed = [] } = hunks[0] ?? {};
  const lines = quoted((added.length > 0 ? added : removed).join('\n'));
  return `The text edit ${template === undefined ? '' : `of ${template} `}at ${lines}`;
}
