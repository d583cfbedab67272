import { applyInTurn } from '../apply/take-turn';
import type { Config } from '../config/load-config';
import type { OutputTarget } from '../config/output-target';
import { addBanner } from '../format/banner';
import type { ActionPlan, Outcome } from '../handoff/actions';
import type { OnProgress } from '../handoff/progress';
import type { Rendered } from '../handoff/rendered';
import { configNote } from '../manifest/whose';
import { planGenerate } from '../plan/plan';
import { withManifest } from '../plan/plan-manifest';
import { survey } from '../survey/survey';
import { resolveForcePaths } from './force-paths';
import { checkGuarded } from './guard';
import { loadTextTools } from './load-text-tools';
import { markEditable } from './mark-editable';
import type { PublishOptions } from './options';
import { outcomeOf } from './outcome';
import { prepareTypecheck } from './prepare-typecheck';

/** `cwd` is where `forcePaths` start. */
type Options = PublishOptions & { readonly cwd?: string };

/** The second half of a run: format → survey → plan → apply → typecheck. */
export async function publish(
  config: Config,
  rendered: Rendered,
  options: Options,
  onProgress?: OnProgress,
): Promise<Outcome> {
  // The compiler is found first, so that a missing one stops the run before any write.
  const typecheck = options.typecheck && (await prepareTypecheck(config));
  const outcome = await publishFiles(config, rendered, options, onProgress);
  if (!typecheck) return outcome;
  return {
    ...outcome,
    plan: await typecheck(outcome.plan, rendered, onProgress),
  };
}

/** format → survey → plan → apply. */
export async function publishFiles(
  target: OutputTarget,
  rendered: Rendered,
  { check, dryRun, force, forcePaths = [], markers, cwd }: Options,
  onProgress?: OnProgress,
): Promise<Outcome> {
  const { outDir, banner, format } = target;
  checkGuarded(rendered, target);
  const marked = markEditable(rendered.files, target.editable);

  let files =
    banner === undefined ? marked.files : addBanner(marked.files, banner);
  let warnings: readonly string[] = [];
  if (format !== undefined) {
    const { formatFiles } = await import('../format/format');
    ({ files, warnings } = await formatFiles(
      files,
      target,
      format,
      onProgress,
    ));
  }

  const wanted = withManifest(files, configNote(target), rendered.edits);
  const plan = async (): Promise<ActionPlan> => {
    const found = survey(target, wanted);
    return planGenerate(wanted, found, {
      ...(await loadTextTools(wanted, found)),
      force,
      forcePaths: resolveForcePaths(forcePaths, { outDir, cwd }, wanted, found),
      markers,
      lenient: check,
    });
  };
  const write = !check && !dryRun;
  const applied = await applyInTurn({ outDir, plan, write, onProgress });

  const outcome = outcomeOf(outDir, applied, [
    ...(rendered.warnings ?? []),
    ...marked.warnings,
    ...warnings,
  ]);
  if (!check) return outcome;
  return { ...outcome, plan: { ...outcome.plan, ok: outcome.plan.upToDate } };
}
