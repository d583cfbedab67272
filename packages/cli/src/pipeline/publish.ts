import type { OutputFile } from '@tscgen/core';
import { reconcile } from './reconcile';
import type { Config } from '../config/load-config';
import { addBanner } from '../format/banner';
import { describePlan } from './describe-plan';
import { planGenerate } from '../plan/plan';
import type { FileAction } from '../handoff/actions';
import type { Plan } from '../handoff/plan';
import type { OnProgress } from '../handoff/progress';

export interface PublishOptions {
  /** Write nothing. The plan is `ok` only if the output is up to date. */
  readonly check?: boolean;
  /** Write nothing. */
  readonly dryRun?: boolean;
  /** Replace or remove files that were edited, or that stand in the way. */
  readonly force?: boolean;
  /** Run the project's `tsc` on the output. */
  readonly typecheck?: boolean;
}

export interface Outcome {
  readonly plan: Plan;
  /** The plan's files with their contents, for diffs. */
  readonly actions: readonly FileAction[];
}

/** All that follows the templates: banner, format, plan, apply and typecheck. */
export async function publish(
  config: Config,
  rendered: readonly OutputFile[],
  options: PublishOptions,
  onProgress?: OnProgress,
): Promise<Outcome> {
  const { outDir, root, banner, format } = config;
  const { check, dryRun, force } = options;
  // Found first, so that a missing compiler stops the run before any write.
  const checker = options.typecheck && (await import('../typecheck/typecheck'));
  const tsc = checker && checker.findCompiler(config);

  let files = banner === undefined ? rendered : addBanner(rendered, banner);
  if (format !== undefined) {
    const { formatFiles } = await import('../format/format');
    files = await formatFiles(files, config, format, onProgress);
  }

  const result = await reconcile({
    outDir,
    plan: (disk) => planGenerate(disk, files, { root, force, lenient: check }),
    write: !check && !dryRun,
    onProgress,
  });
  let plan = describePlan(outDir, result);
  if (check) plan = { ...plan, ok: plan.upToDate };

  if (checker && tsc && (plan.upToDate || plan.written)) {
    onProgress?.('checking types');
    const typeErrors = await checker.typecheck(tsc, config, files);
    plan = { ...plan, ok: typeErrors.length === 0, typeErrors };
  } else if (checker && plan.ok) {
    const skipped = 'Types were not checked, as the output is not up to date.';
    plan = { ...plan, warnings: [...plan.warnings, skipped] };
  }
  return { plan, actions: result.changes.actions };
}
