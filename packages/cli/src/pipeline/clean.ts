import { applyInTurn } from '../apply/take-turn';
import type { Config } from '../config/load-config';
import type { Outcome } from '../handoff/actions';
import { planClean } from '../plan/plan';
import { withManifest } from '../plan/plan-manifest';
import { survey } from '../survey/survey';
import { outcomeOf } from './outcome';

/** A run that wants no files: survey → plan → apply. */
export async function clean(
  { outDir, root }: Config,
  { dryRun }: { readonly dryRun?: boolean },
): Promise<Outcome> {
  const applied = await applyInTurn({
    outDir,
    plan: () => planClean(survey(outDir, withManifest([]), root)),
    write: !dryRun,
  });
  return outcomeOf(outDir, applied);
}
