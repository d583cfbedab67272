import type { TextRecord } from '../../manifest/edit-record';
import type { Edited } from '../job';
import { Haystack } from './haystack';
import { applyChanges, type LineChange } from './patch';
import { slotOf, undoTextEdits, type Unpatched } from './undo-text';

/**
 * Where a person has parted or sorted our lines and a function now adds others,
 * those that it still adds stay in their places, as their order may matter. A
 * new line goes beside its neighbour.
 */
export function amongTheirs(
  original: string,
  { undone }: Unpatched,
  base: string,
  records: readonly TextRecord[],
): Edited | undefined {
  const haystack = new Haystack(original);
  const isScattered = undone.some(({ hunks }) =>
    hunks.some(
      ({ added, above }) => !above && haystack.findOnly(added) === undefined,
    ),
  );
  const slots = new Set(undone.map(slotOf));
  if (!isScattered || !records.every((each) => slots.has(slotOf(each))))
    return undefined;

  const addedBy = (all: readonly TextRecord[]): (readonly string[])[] =>
    all.flatMap(({ hunks }) => hunks.map(({ added }) => added));
  const before = new Set(addedBy(undone).flat());
  const now = new Set(addedBy(records).flat());
  const placeOf = (line: string): number | undefined =>
    before.has(line) ? haystack.findOnly([line]) : undefined;

  const changes: LineChange[] = [];
  for (const lines of addedBy(records)) {
    const first = lines.map(placeOf).find((place) => place !== undefined);
    if (first === undefined) return undefined;
    let at = first - 1;
    for (const line of lines) {
      if (before.has(line)) at = placeOf(line) ?? at;
      else changes.push({ at, removed: [], added: [line] });
    }
  }
  for (const line of before) {
    const place = now.has(line) ? undefined : placeOf(line);
    if (place !== undefined)
      changes.push({ at: place - 1, removed: [line], added: [] });
  }
  const text = applyChanges(
    original,
    changes.sort((a, b) => a.at - b.at),
  );
  const next = undoTextEdits(text, records);
  const holds = next.text === base && next.stuck.length === 0;
  return holds ? { text, records } : undefined;
}
