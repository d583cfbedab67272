import { applyInTurn } from '../apply/take-turn';
import type { Config } from '../config/load-config';
import type { Outcome } from '../handoff/actions';
import { configNote } from '../manifest/whose';
import { planClean } from '../plan/plan';
import { withManifest } from '../plan/plan-manifest';
import { survey } from '../survey/survey';
import { loadTextTools } from './load-text-tools';
import { outcomeOf } from './outcome';

/** A run that wants no files: survey → plan → apply. */
export async function clean(
  config: Config,
  { dryRun }: { readonly dryRun?: boolean },
): Promise<Outcome> {
  const { outDir } = config;
  const note = configNote(config);
  const nothing = withManifest([], note);
  const applied = await applyInTurn({
    outDir,
    async plan() {
      const found = survey(config, nothing);
      return planClean(found, note, await loadTextTools(nothing, found));
    },
    write: !dryRun,
  });
  return outcomeOf(outDir, applied);
}
