import { type ConfigOptions, loadConfig } from '../config/load-config';
import type { Plan } from '../handoff/plan';
import { prepareParser } from '../outline/parse';
import type { PublishOptions } from '../pipeline/options';
import { publish } from '../pipeline/publish';
import { renderIsolated } from '../pipeline/render-isolated';
import { planOrFailure } from '../report/failure';

/** The flags of `tscgen generate`, as options. */
export interface GenerateOptions
  extends Omit<ConfigOptions, 'set'>, PublishOptions {}

/**
 * Does what `tscgen generate` does, and returns the plan. It prints nothing and
 * never exits the process. Each call loads the templates afresh.
 *
 * With `check` or `dryRun`, read the verdict from `plan.ok`. Otherwise conflicts
 * and type errors reject, with a `TscgenError` that has the plan as `plan`.
 *
 * @example
 * const plan = await generate({ cwd: 'packages/api', check: true });
 * if (!plan.ok) console.log(plan.counts);
 */
export async function generate(options: GenerateOptions = {}): Promise<Plan> {
  await prepareParser();
  const config = loadConfig(options);
  const outcome = await publish(config, await renderIsolated(config), options);
  return planOrFailure(outcome, config.root, options);
}
