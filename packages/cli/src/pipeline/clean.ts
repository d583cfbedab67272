import { applyInTurn } from '../apply/take-turn';
import type { Config } from '../config/load-config';
import type { Outcome } from '../handoff/actions';
import { configNote } from '../manifest/whose';
import { planClean } from '../plan/plan';
import { withManifest } from '../plan/plan-manifest';
import { survey } from '../survey/survey';
import { outcomeOf } from './outcome';

/** A run that wants no files: survey → plan → apply. */
export async function clean(
  config: Config,
  { dryRun }: { readonly dryRun?: boolean },
): Promise<Outcome> {
  const { outDir } = config;
  const note = configNote(config);
  const applied = await applyInTurn({
    outDir,
    plan: () => planClean(survey(config, withManifest([], note)), note),
    write: !dryRun,
  });
  return outcomeOf(outDir, applied);
}
