import type { RecordedHunk } from '../../manifest/edit-record';
import { Haystack, type Line } from './haystack';
import { applyChanges, type LineChange } from './patch';
import { findScattered } from './scattered';

/** The start of a line is enough to tell it from others, and keeps a record short. */
const NEAR_LENGTH = 40;

/** The changes that led to `text`, each with as much context as it takes to find it again. */
export function hunksOf(
  text: string,
  changes: readonly LineChange[],
): RecordedHunk[] {
  const haystack = new Haystack(text);
  const { lines } = haystack;
  let shift = 1;
  return changes.map(({ at, removed, added }) => {
    const start = at + shift;
    const end = start + added.length;
    shift += added.length - removed.length;
    const near = [
      nearestText(lines, start - 1, -1),
      nearestText(lines, end, 1),
    ] as const;
    const repeated = [...new Set(added)].filter(
      (line) => /\w/.test(line) && haystack.countOf(line) > 1,
    );
    const hunk = {
      removed,
      added,
      near,
      ...(repeated.length > 0 && { repeated }),
    };
    const isUnique = (from: number, to: number): boolean =>
      haystack.findOnly(lines.slice(Math.max(0, from), to)) !== undefined;
    if (added.some((line) => /\w/.test(line)) && isUnique(start, end)) {
      return hunk;
    }
    let up = 1;
    while (up <= start && !isUnique(start - up, end)) up *= 2;
    let down = 1;
    while (end + down <= lines.length && !isUnique(start, end + down))
      down *= 2;
    const above = lines.slice(Math.max(0, start - up), start);
    return { ...hunk, above, below: lines.slice(end, end + down) };
  });
}

function nearestText(lines: readonly Line[], from: number, step: number): Line {
  while (lines[from]?.trim() === '') from += step;
  return lines[from]?.trim().slice(0, NEAR_LENGTH) ?? null;
}

/** The text without these hunks, unless one of them is no longer to be found. */
export function undoHunks(
  text: string,
  hunks: readonly RecordedHunk[],
): string | undefined {
  const haystack = new Haystack(text);
  const changes: LineChange[] = [];
  for (const hunk of hunks) {
    const { removed, added, above = [], below = [] } = hunk;
    const find = (
      before: readonly Line[],
      after: readonly Line[],
    ): number | undefined => {
      const start = haystack.findOnly([...before, ...added, ...after]);
      return start === undefined ? undefined : start + before.length - 1;
    };
    const at = find(above, below) ?? find(above, []) ?? find([], below);
    if (at === undefined) {
      // A hunk with a context stood in the file twice, so its lines prove nothing.
      const places = hunk.above ? undefined : findScattered(haystack, hunk);
      if (!places) return undefined;
      for (const [index, place] of places.entries()) {
        const line = haystack.lines[place + 1]!;
        changes.push({
          at: place,
          removed: [line],
          added: index ? [] : removed,
        });
      }
      continue;
    }
    // Deleted lines leave no trace, so only this shows that a person put them back.
    if (
      added.length === 0 &&
      haystack.findOnly([...above, ...removed, ...below]) !== undefined
    ) {
      return undefined;
    }
    changes.push({ at, removed: added, added: removed });
  }
  changes.sort((a, b) => a.at - b.at);
  const overlaps = changes.some(
    ({ at, removed }, index) =>
      at + removed.length > (changes[index + 1]?.at ?? Infinity),
  );
  return overlaps ? undefined : applyChanges(text, changes);
}
