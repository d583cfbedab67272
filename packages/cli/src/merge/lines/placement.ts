import { countOf } from '../count';
import { mapSides, type Side, type Sides } from '../sides';
import { blockFinder } from './blocks';
import type { Region } from './regions';

const LEFT_BLOCK = {
  edited:
    'You edited these lines, and the generator renamed, moved or removed the block that they are in.',
  generated:
    'The generator changed these lines, and you changed what their block is known by, or moved or removed it.',
};
const ADDED_TWICE =
  'You and the generator each put the same line in a different place.';

/** `code` lets a person reword the first line of a block. In `headed` text, `# Title` and `[section]` start one. */
export type TextKind = 'code' | 'headed' | 'plain';

/**
 * The changes that a merge would carry into another block, or would repeat, each
 * with the reason. Look-alike blocks match line for line, so matching lines alone cannot tell.
 */
export function misplacedRegions(
  lines: Sides<readonly string[]>,
  regions: readonly Region[],
  winners: readonly (Side | undefined)[],
  kind: TextKind,
): Map<Region, string> {
  const misplaced = new Map<Region, string>();
  const taken = regions.map((region, index) => {
    const side = winners[index] ?? 'edited';
    return lines[side].slice(region[side].start, region[side].end);
  });
  const merged = taken.flat();
  const blocksOf = blockFinder(lines.base, kind === 'headed');
  const after = blocksOf(merged);
  const known: Partial<Record<Side, string[]>> = {};
  const blocksIn = (side: Side): string[] =>
    (known[side] ??= blocksOf(lines[side]));
  const wasReworded = (from: string, to: string): boolean =>
    kind === 'code' &&
    !after.includes(from) &&
    !blocksIn('generated').includes(to);
  const isRepeated = repeatFinder(lines, merged, after);

  let start = 0;
  regions.forEach((region, index) => {
    const own = taken[index]!;
    const at = start;
    start += own.length;
    const side = region.changedBy;
    if (side === 'nobody' || side === 'both' || winners[index] !== side) return;
    const blocks = (of: Side): string[] =>
      blocksIn(of).slice(region[of].start, region[of].end);
    // Lines that were only removed are judged by where the other side has them.
    const [from, to] =
      own.length > 0
        ? [blocks(side), after.slice(at, start)]
        : [blocks('base'), blocks(side === 'edited' ? 'generated' : 'edited')];
    const strays = from.some(
      (block, line) =>
        block !== to[line] &&
        (side === 'edited' || !wasReworded(block, to[line]!)),
    );
    if (strays) misplaced.set(region, LEFT_BLOCK[side]);
    else if (side === 'edited' && own.some((_, line) => isRepeated(at + line)))
      misplaced.set(region, ADDED_TWICE);
  });
  return misplaced;
}

/** Tells whether a merged line is twice in its block, though each side has it once. */
function repeatFinder(
  lines: Sides<readonly string[]>,
  merged: readonly string[],
  blocks: readonly string[],
): (at: number) => boolean {
  const counts = mapSides(lines, (own, side) =>
    countOf(side === 'base' ? [] : own),
  );
  let placed: Map<string, number> | undefined;
  return (at) => {
    const line = merged[at]!;
    if (counts.edited.get(line) !== 1 || counts.generated.get(line) !== 1)
      return false;
    placed ??= countOf(merged.map((text, index) => blocks[index] + text));
    return /\w/.test(line) && placed.get(blocks[at] + line)! > 1;
  };
}
