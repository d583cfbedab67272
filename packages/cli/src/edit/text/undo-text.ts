import type { RecordedHunk, TextRecord } from '../../manifest/edit-record';
import { undoHunks } from './hunks';

/** A file without the patches of its text edits. */
export interface Unpatched {
  readonly text: string;
  readonly undone: readonly TextRecord[];
  /** The patches that stay in, as a person has changed their lines. */
  readonly stuck: readonly TextRecord[];
}

/** Takes out the latest patch first, and tries again while that frees another. */
export function undoTextEdits(
  text: string,
  records: readonly TextRecord[],
): Unpatched {
  const undone: TextRecord[] = [];
  let left = records.toReversed();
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

/** Equal for the records of one edit in different runs. */
export function slotOf({
  template,
  index,
}: Pick<TextRecord, 'template' | 'index'>): string {
  return `${index} ${template ?? ''}`;
}

/** Equal for two patches that add and remove the same lines, wherever they do. */
export function effectOf(
  hunks: readonly Pick<RecordedHunk, 'removed' | 'added'>[],
): string {
  // A diff may count a blank line to either side of a change.
  const blanksLast = (lines: string[]): string[] =>
    lines.sort((a, b) => Number(a === '') - Number(b === ''));
  return JSON.stringify([
    blanksLast(hunks.flatMap(({ removed }) => removed)),
    blanksLast(hunks.flatMap(({ added }) => added)),
  ]);
}
