import { mapSides, type Sides } from '../sides';
import { blockFinder, blockNamer, indentOf, opensBlock } from './blocks';
import { findRegions, type Region, type SidedHunk } from './regions';

const STARTS_A_PART = /^\s*(?:case\b.*:|default:|<[\w.:-]+(?:\s|>|$))/;
const HEADING = /^#{1,6} /;

/**
 * Cuts three texts into regions, with each line known by its block as well as by
 * its text. That tells the stub of one case or section from the same stub in a new one.
 */
export function regionsByBlock(
  lines: Sides<readonly string[]>,
  keys: Sides<readonly string[]>,
  hasHeadings: boolean,
): Region[] {
  const blocksOf = blockFinder(lines.base, hasHeadings);
  const nameOf = blockNamer(lines.base);
  const placed = mapSides(lines, (own, side) => {
    const blocks = blocksOf(own);
    const lastNames = new Map<number, string>();
    const values = own.map((line, at) => {
      const indent = indentOf(line);
      if (indent < 0) return '';
      const closes = /^\s*(?:<\/|\/?>|[)\]}])/.test(line);
      if (!closes)
        lastNames.set(indent, opensBlock(own, at) ? nameOf(own, at) : '');
      return [blocks[at], lastNames.get(indent), keys[side][at]].join('\n');
    });
    // A blank line goes with what follows it.
    for (let at = values.length - 2; at >= 0; at--)
      values[at] ||= ` ${values[at + 1]!.trimStart()}`;
    return values;
  });

  const startsAPart = ({ side, after }: SidedHunk): boolean => {
    const first =
      lines[side].slice(after.start, after.end).find((line) => line.trim()) ??
      '';
    return STARTS_A_PART.test(first) || (hasHeadings && HEADING.test(first));
  };
  const isAddition = ({ before }: SidedHunk): boolean =>
    before.start === before.end;
  const addsAPart = (hunk: SidedHunk): boolean =>
    isAddition(hunk) && startsAPart(hunk);
  // A new part is independent of its neighbours, but nothing gives the order of two new ones.
  return findRegions(placed, false, (first, second) =>
    isAddition(first) && isAddition(second)
      ? addsAPart(second) && !addsAPart(first)
      : addsAPart(first) || addsAPart(second),
  );
}
