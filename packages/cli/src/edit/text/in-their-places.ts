import type { TextRecord } from '../../manifest/edit-record';
import type { Edited } from '../job';
import { groupBy } from '../../values/group-by';
import { hunksOf, undoHunks } from './hunks';
import { changesBetween } from './patch';
import { effectOf, undoTextEdits, type Unpatched } from './undo-text';

/**
 * If the functions made the same changes as before, their lines stay wherever a
 * person has put them, and the records stay as they are. An edit that adds a
 * last line would otherwise move it below all that is written later.
 */
export function inTheirPlaces(
  original: string,
  unpatched: Unpatched,
  base: string,
  redone: { text: string; records: readonly TextRecord[] },
): Edited | undefined {
  const earlier = groupBy(unpatched.undone, ({ hunks }) => effectOf(hunks));
  const records: TextRecord[] = [];
  for (const record of redone.records) {
    const old = earlier.get(effectOf(record.hunks))?.pop();
    if (!old) return undefined;
    if (redone.text !== original && !isAtSamePlace(old, record))
      return undefined;
    records.push({ ...record, hunks: old.hunks });
  }
  if (records.length !== unpatched.undone.length) return undefined;
  if (base === unpatched.text) return { text: original, records };

  // To undo the undoing puts the lines back among the changes of the other edits.
  const undoing = hunksOf(
    unpatched.text,
    changesBetween(original, unpatched.text),
  );
  const text = undoHunks(base, undoing);
  const holds =
    text !== undefined && undoTextEdits(text, records).text === base;
  return holds ? { text, records } : undefined;
}

function isAtSamePlace(old: TextRecord, { hunks }: TextRecord): boolean {
  return hunks.every(({ near: [above, below] }, index) => {
    const near = old.hunks[index]?.near;
    return near !== undefined && (near[0] === above || near[1] === below);
  });
}
