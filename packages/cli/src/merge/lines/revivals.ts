import { countOf } from '../count';
import { mapSides, type Sides } from '../sides';
import type { Region } from './regions';

const REVIVED = {
  edited: 'You moved these lines, and the generator changed or removed them.',
  generated:
    'The generator moved these lines, and you changed or removed them.',
};

/**
 * The regions where one side put something that the other removed. Both took it
 * from its old place, so they seem to agree, and it would come back at the new one.
 */
export function findRevivals(
  values: Sides<readonly string[]>,
  regions: readonly Region[],
): Map<Region, string> {
  const revivals = new Map<Region, string>();
  const leftByBoth = new Set(
    regions.flatMap(({ changedBy, base }) =>
      changedBy === 'both' ? values.base.slice(base.start, base.end) : [],
    ),
  );
  if (leftByBoth.size === 0) return revivals;
  const counts = mapSides(values, countOf);
  for (const region of regions) {
    const side = region.changedBy;
    if (side === 'nobody' || side === 'both') continue;
    const other = side === 'edited' ? 'generated' : 'edited';
    const isRevived = (value: string): boolean =>
      leftByBoth.has(value) &&
      counts.base.get(value) === 1 &&
      !counts[other].has(value) &&
      /\w/.test(value);
    if (
      values[side].slice(region[side].start, region[side].end).some(isRevived)
    )
      revivals.set(region, REVIVED[side]);
  }
  return revivals;
}
