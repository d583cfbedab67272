import { providedBy } from '../../outline/provided';
import { unboundUses } from '../../outline/references';
import type { Source } from '../../outline/source';
import type { Sides } from '../sides';

/**
 * The uses in a merged file that lost their import or declaration in the merge:
 * one side dropped it, and code from the other side needs it.
 */
export function neededNames(
  { edited, generated }: Sides<Source>,
  merged: Source,
): string[] {
  const provided = new Set(providedIn(merged));
  const dropped = [edited, generated]
    .flatMap(providedIn)
    .filter((use) => !provided.has(use));
  if (dropped.length === 0) return [];
  const unbound = unboundUses(merged);
  const suspects = dropped.filter((use) => unbound.has(use));
  if (suspects.length === 0) return [];
  // A side that drops a name and goes on using it means a global, such as `Response`.
  const meant = [edited, generated].map(unboundUses);
  return suspects.filter(
    (use) =>
      unbound.get(use)! >
      meant.reduce((sum, uses) => sum + (uses.get(use) ?? 0), 0),
  );
}

function providedIn(source: Source): string[] {
  return source.body.flatMap((statement) => providedBy(statement, source));
}
