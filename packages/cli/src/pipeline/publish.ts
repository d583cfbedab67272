import type { OutputFile } from '@tscgen/core';
import { applyInTurn } from '../apply/take-turn';
import type { Config } from '../config/load-config';
import { addBanner } from '../format/banner';
import type { Outcome } from '../handoff/actions';
import type { OnProgress } from '../handoff/progress';
import { planGenerate } from '../plan/plan';
import { withManifest } from '../plan/plan-manifest';
import { survey } from '../survey/survey';
import type { PublishOptions } from './options';
import { outcomeOf } from './outcome';
import { prepareTypecheck } from './prepare-typecheck';

/** The second half of a run: format → survey → plan → apply → typecheck. */
export async function publish(
  config: Config,
  rendered: readonly OutputFile[],
  options: PublishOptions,
  onProgress?: OnProgress,
): Promise<Outcome> {
  const { outDir, root, banner, format } = config;
  const { check, dryRun, force } = options;
  // The compiler is found first, so that a missing one stops the run before any write.
  const typecheck = options.typecheck && (await prepareTypecheck(config));

  let files = banner === undefined ? rendered : addBanner(rendered, banner);
  let warnings: readonly string[] = [];
  if (format !== undefined) {
    const { formatFiles } = await import('../format/format');
    ({ files, warnings } = await formatFiles(
      files,
      config,
      format,
      onProgress,
    ));
  }

  const wanted = withManifest(files);
  const applied = await applyInTurn({
    outDir,
    plan: () =>
      planGenerate(wanted, survey(outDir, wanted, root), {
        force,
        lenient: check,
      }),
    write: !check && !dryRun,
    onProgress,
  });

  const outcome = outcomeOf(outDir, applied);
  let { plan } = outcome;
  plan = { ...plan, warnings: [...warnings, ...plan.warnings] };
  if (check) plan = { ...plan, ok: plan.upToDate };
  if (typecheck) plan = await typecheck(plan, files, onProgress);
  return { ...outcome, plan };
}
