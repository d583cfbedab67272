import { mapSides, type Side, type Sides } from '../sides';
import { regionsByBlock } from './by-block';
import { misplacedRegions, type TextKind } from './placement';
import { findRegions, type Range, type Region } from './regions';
import { reindentGenerated } from './reindent';
import { findReplacements } from './replacements';
import { findRevivals } from './revivals';
import { withOldTrailingSpace } from './trailing-space';

/** How three texts are cut up, and whose lines each region takes. */
export interface Plan {
  readonly regions: readonly Region[];
  readonly winners: readonly (Side | undefined)[];
  /** The regions that are conflicts though they have a winner, each with the reason. */
  readonly doubts: ReadonlyMap<Region, string>;
  readonly output: Sides<readonly string[]>;
}

interface Texts {
  readonly lines: Sides<readonly string[]>;
  readonly standalone?: boolean;
  readonly kind: TextKind;
}

/** For code: what a range of a side's lines says, layout aside. */
type Meaning = ((side: Side, lines: Range) => string) | undefined;

/** Plans by the lines alone. If that gives a conflict, a closer reading is taken where it gives none. */
export function bestPlan(texts: Texts, meaningOf: Meaning): Plan {
  const { lines, kind, standalone = false } = texts;
  const exact = meaningOf
    ? mapSides(lines, (own, side) =>
        own.map((_, start) => meaningOf(side, { start, end: start + 1 })),
      )
    : lines;
  const planOf = (keys: typeof exact, regions: Region[]): Plan =>
    judge(texts, meaningOf, keys, regions);
  const first = planOf(exact, findRegions(exact, standalone));
  if (standalone || isClean(first)) return first;

  const hasHeadings = kind === 'headed';
  const keys = meaningOf
    ? exact
    : { ...lines, edited: withOldTrailingSpace(lines, hasHeadings) };
  if (keys.edited.some((key, at) => key !== exact.edited[at])) {
    const second = planOf(keys, findRegions(keys, false));
    if (isClean(second)) return second;
  }
  const regions = regionsByBlock(lines, keys, hasHeadings);
  if (regions.some(({ changedBy }) => changedBy === 'both')) return first;
  const third = planOf(keys, regions);
  return isClean(third) ? third : first;
}

function isClean({ winners, doubts }: Plan): boolean {
  return doubts.size === 0 && winners.every(Boolean);
}

function judge(
  { lines, kind, standalone }: Texts,
  meaningOf: Meaning,
  keys: Sides<readonly string[]>,
  regions: readonly Region[],
): Plan {
  const keyOf = ({ start, end }: Range, side: Side): string =>
    meaningOf
      ? meaningOf(side, { start, end })
      : `${end - start} ${keys[side].slice(start, end).join('\n')}`;
  const winners = regions.map((region): Side | undefined => {
    if (region.changedBy === 'nobody') return 'edited';
    const key = mapSides(region, keyOf);
    if (key.generated === key.base) return 'edited';
    if (key.generated === key.edited) return 'edited';
    return key.edited === key.base ? 'generated' : undefined;
  });
  const output = meaningOf
    ? { ...lines, generated: reindentGenerated(lines, keys, regions) }
    : lines;
  const doubts = new Map(findRevivals(keys, regions));
  if (!standalone && winners.includes('generated')) {
    // A region in which the person changed only the layout holds no edit to misplace.
    const edits = regions.filter(
      ({ changedBy, base, edited }) =>
        changedBy === 'edited' &&
        keyOf(edited, 'edited') !== keyOf(base, 'base'),
    );
    for (const [region, reason] of [
      ...misplacedRegions(output, regions, winners, kind),
      ...findReplacements(lines, edits),
    ])
      doubts.set(region, reason);
  }
  return { regions, winners, doubts, output };
}
