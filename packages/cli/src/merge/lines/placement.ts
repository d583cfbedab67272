import { countOf } from '../count';
import type { Side, Sides } from '../sides';
import { blockFinder } from './blocks';
import type { Region } from './regions';

const LEFT_BLOCK =
  'You edited these lines, and the generator renamed, moved or removed the block that they are in.';
const ADDED_TWICE =
  'You and the generator each put the same line in a different place.';

/**
 * The person's changes that a merge would carry into another block, or would
 * repeat, each with the reason. Look-alike blocks match line for line, so
 * matching lines alone cannot tell.
 */
export function misplacedRegions(
  lines: Sides<readonly string[]>,
  regions: readonly Region[],
  winners: readonly (Side | undefined)[],
  hasHeadings: boolean,
): Map<Region, string> {
  const misplaced = new Map<Region, string>();
  if (!winners.includes('generated')) return misplaced;
  const taken = regions.map((region, index) => {
    const side = winners[index] ?? 'edited';
    return lines[side].slice(region[side].start, region[side].end);
  });
  const merged = taken.flat();
  const blocksOf = blockFinder(lines.base, hasHeadings);
  const before = blocksOf(lines.edited);
  const after = blocksOf(merged);
  const inEdited = countOf(lines.edited);
  const inGenerated = countOf(lines.generated);
  let placed: Map<string, number> | undefined;
  const isRepeated = (line: string, at: number): boolean => {
    if (inEdited.get(line) !== 1 || inGenerated.get(line) !== 1) return false;
    placed ??= countOf(merged.map((text, index) => after[index] + text));
    return /\w/.test(line) && placed.get(after[at] + line)! > 1;
  };

  let start = 0;
  regions.forEach((region, index) => {
    const own = taken[index]!;
    if (region.changedBy === 'edited') {
      const from = region.edited.start;
      if (own.some((_, at) => before[from + at] !== after[start + at])) {
        misplaced.set(region, LEFT_BLOCK);
      } else if (own.some((line, at) => isRepeated(line, start + at))) {
        misplaced.set(region, ADDED_TWICE);
      }
    }
    start += own.length;
  });
  return misplaced;
}
