import type { RecordedHunk } from '../../manifest/edit-record';
import { groupBy } from '../group-by';
import { applyChanges, linesOf, type LineChange } from './patch';

type Line = string | null;

/** The start of a line is enough to tell it from others, and keeps a record short. */
const NEAR_LENGTH = 40;

/** A file's lines between two nulls, with a way to find a run of them. */
class Haystack {
  readonly lines: readonly Line[];
  private readonly loose: readonly Line[];
  private readonly places: Map<Line, number[]>;

  constructor(text: string) {
    this.lines = [null, ...linesOf(text), null];
    this.loose = this.lines.map(loosen);
    this.places = groupBy(this.loose.keys(), (index) => this.loose[index]);
  }

  /** Where these lines start, if they stand just once. */
  findOnly(lines: readonly Line[]): number | undefined {
    const sought = lines.map(loosen);
    const places = sought.map((line) => this.places.get(line) ?? []);
    const rarest = places.reduce(
      (best, each, index) =>
        each.length < places[best]!.length ? index : best,
      0,
    );
    let found: number | undefined;
    for (const place of places[rarest] ?? []) {
      const start = place - rarest;
      if (!sought.every((line, at) => this.loose[start + at] === line))
        continue;
      if (found !== undefined) return undefined;
      found = start;
    }
    return found;
  }
}

/** A line without what a formatter may change. */
function loosen(line: Line): Line {
  return line?.trim().replace(/[,;]$/, '').replaceAll('"', "'") ?? null;
}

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
    const isUnique = (from: number, to: number): boolean =>
      haystack.findOnly(lines.slice(Math.max(0, from), to)) !== undefined;
    if (added.some((line) => /\w/.test(line)) && isUnique(start, end)) {
      return { removed, added, near };
    }
    let up = 1;
    while (up <= start && !isUnique(start - up, end)) up *= 2;
    let down = 1;
    while (end + down <= lines.length && !isUnique(start, end + down))
      down *= 2;
    const above = lines.slice(Math.max(0, start - up), start);
    return { removed, added, near, above, below: lines.slice(end, end + down) };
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
  for (const { removed, added, above = [], below = [] } of hunks) {
    const find = (
      before: readonly Line[],
      after: readonly Line[],
    ): number | undefined => {
      const start = haystack.findOnly([...before, ...added, ...after]);
      return start === undefined ? undefined : start + before.length - 1;
    };
    const at = find(above, below) ?? find(above, []) ?? find([], below);
    if (at === undefined) return undefined;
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
