import type { Dispute } from '../disputes';
import { mapSides, type Side, type Sides } from '../sides';
import { mergeTag } from './merge-tag';
import type { TextKind } from './placement';
import { bestPlan } from './plan';
import type { Range } from './regions';

export interface LineMerge {
  readonly lines: Sides<readonly string[]>;
  /** The offset of the first line in each file. */
  readonly starts: Sides<number>;
  /** For code: what a range of a side's text says, layout aside. */
  readonly meaningOf?: (side: Side, range: Range) => string;
  /** Whether changes on neighbouring lines are always independent, as in comments. */
  readonly standalone?: boolean;
  readonly kind: TextKind;
  /** Records a conflict, and gives the text that stands for it. */
  readonly mark: (dispute: Dispute) => string;
}

const BOTH_CHANGED = 'You and the generator both changed these lines.';

/** Merges three texts line by line. */
export function mergeLines(merge: LineMerge): string {
  const { lines, meaningOf, mark } = merge;
  const offsets = mapSides(lines, (own, side) =>
    offsetsOf(own, merge.starts[side]),
  );
  const rangeOf = (side: Side, { start, end }: Range): Range => ({
    start: offsets[side][start]!,
    end: offsets[side][end]! - (end > start ? 1 : 0),
  });
  const textOf = (side: Side, { start, end }: Range): string =>
    lines[side].slice(start, end).join('\n');
  const { regions, winners, doubts, output } = bestPlan(
    merge,
    meaningOf && ((side, range) => meaningOf(side, rangeOf(side, range))),
  );

  return regions
    .flatMap((region, index) => {
      const side = winners[index];
      if (side && !doubts.has(region)) {
        return output[side].slice(region[side].start, region[side].end);
      }
      const tag = doubts.has(region)
        ? undefined
        : mergeTag(mapSides(region, (range, own) => textOf(own, range)));
      if (tag !== undefined) return tag;
      return mark({
        summary: doubts.get(region) ?? summaryOf(region),
        ranges: mapSides(region, (range, own) => rangeOf(own, range)),
        yours: textOf('edited', region.edited),
        theirs: textOf('generated', region.generated),
      });
    })
    .join('\n');
}

export function summaryOf(ranges: Sides<Range>): string {
  const has = mapSides(ranges, ({ start, end }) => end > start);
  if (!has.base) return 'You and the generator each added lines here.';
  if (!has.edited) {
    return 'You removed these lines, and the generator changed them.';
  }
  return has.generated
    ? BOTH_CHANGED
    : 'You edited these lines, and the generator removed them.';
}

function offsetsOf(lines: readonly string[], start: number): number[] {
  const offsets = [start];
  for (const line of lines) offsets.push((start += line.length + 1));
  return offsets;
}
