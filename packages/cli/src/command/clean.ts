import { reconcile } from '../pipeline/reconcile';
import { loadConfig } from '../config/load-config';
import { describePlan } from '../pipeline/describe-plan';
import { planClean } from '../plan/plan';
import type { Reporter } from '../report/reporter';
import type { Flags } from './commands';

export async function runClean(
  flags: Flags,
  reporter: Reporter,
): Promise<number> {
  const { outDir } = loadConfig(flags);
  const result = await reconcile({
    outDir,
    plan: planClean,
    write: !flags.dryRun,
  });
  const plan = describePlan(outDir, result);
  return reporter.outcome({ plan, actions: result.changes.actions }, 0);
}
