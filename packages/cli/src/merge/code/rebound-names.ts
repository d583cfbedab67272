import { usesIn, type Use } from '../../outline/references';
import type { SyntaxNode } from '../../outline/syntax';
import { isPlaceholder } from '../fold/placeholder';
import type { Sides } from '../sides';
import { blendOf } from './blend';
import type { MergeFault } from './check-merged';
import { groupByOwner, type OwnedSource } from './owners';

/**
 * A name that one side uses in a function, and that means something else after the
 * merge: the other side removed its parameter or local, or added one that hides it.
 */
export function findReboundName(
  files: Sides<OwnedSource>,
  merged: OwnedSource,
  mixed: readonly SyntaxNode[],
): MergeFault | undefined {
  if (mixed.length === 0) return undefined;
  const found = usesIn(merged.source, mixed);
  const isSuspect = (use: Use): boolean =>
    use.isLocal ? use.isProvided : !isPlaceholder(use, merged.source.text);
  if (!found.some(isSuspect)) return undefined;
  const [yours, theirs] = [files.edited, files.generated].map(
    ({ source, owners }) =>
      groupByOwner(
        usesIn(source, blendOf(source, [merged.source]).mixed),
        owners,
      ),
  );
  for (const [key, uses] of groupByOwner(found, merged.owners)) {
    const sides = [yours!.get(key) ?? [], theirs!.get(key) ?? []] as const;
    const grew = (isLocal: boolean): boolean => {
      const countIn = (own: readonly Use[]): number =>
        own.filter((use) => use.isLocal === isLocal).length;
      return countIn(uses) > countIn(sides[0]) + countIn(sides[1]);
    };
    const { name } = uses[0]!;
    const within = key.slice(0, key.indexOf('\n'));
    if (grew(false)) {
      const own = sides[0].findLast(({ isLocal }) => isLocal);
      if (own) {
        const summary = `The generator removed or renamed \`${name}\`, which your code still uses.`;
        return { summary, within, offset: own.start };
      }
      if (sides[1].some(({ isLocal }) => isLocal)) {
        const summary = `You removed or renamed \`${name}\`, which the generator's new code uses.`;
        return { summary, within };
      }
    }
    // A name that meant nothing may be one that the person wrote ahead of the generator.
    const isOuter = (use: Use): boolean => !use.isLocal && use.isProvided;
    if (grew(true) && sides.some((own) => own.some(isOuter))) {
      const own = sides[0].find(isOuter);
      const summary = own
        ? `The generator added \`${name}\`, which hides the \`${name}\` that your code uses.`
        : `You added \`${name}\`, which hides the \`${name}\` that the generator's new code uses.`;
      return { summary, within, offset: own?.start };
    }
  }
  return undefined;
}
