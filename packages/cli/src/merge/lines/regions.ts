import type { Sides } from '../sides';
import { align, UNMATCHED } from './align';

/** From an index or offset, up to but not including another. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** The values of the first list that gave way to values of the second. */
export interface Hunk {
  readonly before: Range;
  readonly after: Range;
}

/** A stretch of three lists, and who changed it. */
export interface Region extends Sides<Range> {
  readonly changedBy: 'nobody' | 'edited' | 'generated' | 'both';
}

export function hunksBetween(
  before: readonly string[],
  after: readonly string[],
): Hunk[] {
  const places = align(before, after);
  const hunks: Hunk[] = [];
  let from = 0;
  let to = 0;
  for (let index = 0; index <= before.length; index++) {
    const place = index < before.length ? places[index]! : after.length;
    if (place === UNMATCHED) continue;
    if (index > from || place > to) {
      hunks.push({
        before: { start: from, end: index },
        after: { start: to, end: place },
      });
    }
    from = index + 1;
    to = place + 1;
  }
  return hunks;
}

export type SidedHunk = Hunk & { readonly side: 'edited' | 'generated' };

/**
 * Cuts three lists into regions. Changes that overlap share a region, as do two
 * insertions at one place. So do changes that merely touch, unless the values
 * are `standalone`, as statements are and lines are not. `areApart` may clear two that touch.
 */
export function findRegions(
  lists: Sides<readonly string[]>,
  standalone: boolean,
  areApart?: (first: SidedHunk, second: SidedHunk) => boolean,
): Region[] {
  const hunks = (['edited', 'generated'] as const)
    .flatMap((side) =>
      hunksBetween(lists.base, lists[side]).map((hunk) => ({ ...hunk, side })),
    )
    .sort(
      (a, b) => a.before.start - b.before.start || a.before.end - b.before.end,
    );
  const regions: Region[] = [];
  const at = { base: 0, edited: 0, generated: 0 };
  const advance = (end: number, group: readonly SidedHunk[]): void => {
    const length = end - at.base;
    if (length === 0 && group.length === 0) return;
    const from = { ...at };
    at.base += length;
    at.edited += length;
    at.generated += length;
    for (const hunk of group) at[hunk.side] += growthOf(hunk);
    const side = group[0]?.side ?? 'nobody';
    regions.push({
      changedBy: group.every((hunk) => hunk.side === side) ? side : 'both',
      base: { start: from.base, end },
      edited: { start: from.edited, end: at.edited },
      generated: { start: from.generated, end: at.generated },
    });
  };
  const joins = (first: SidedHunk, second: SidedHunk): boolean =>
    collide(first, second, standalone) &&
    !(first.before.end === second.before.start && areApart?.(first, second));
  for (let next = 0; next < hunks.length;) {
    let furthest = hunks[next++]!;
    const group = [furthest];
    while (next < hunks.length && joins(furthest, hunks[next]!)) {
      const hunk = hunks[next++]!;
      group.push(hunk);
      if (hunk.before.end > furthest.before.end) furthest = hunk;
    }
    advance(group[0]!.before.start, []);
    advance(furthest.before.end, group);
  }
  advance(lists.base.length, []);
  return regions;
}

function collide(first: Hunk, second: Hunk, standalone: boolean): boolean {
  if (second.before.start !== first.before.end) {
    return second.before.start < first.before.end;
  }
  if (first.before.start === second.before.end) return true;
  // Lines that were replaced one for one leave no doubt about where their neighbours go.
  return !standalone && growthOf(first) !== 0 && growthOf(second) !== 0;
}

function growthOf({ before, after }: Hunk): number {
  return after.end - after.start - (before.end - before.start);
}
