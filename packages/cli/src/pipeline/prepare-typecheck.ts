import type { OutputFile } from '@tscgen/core';
import type { Config } from '../config/load-config';
import type { Plan } from '../handoff/plan';
import type { OnProgress } from '../handoff/progress';

/** Adds the compiler's verdict to a plan, if the files on disk are the wanted ones. */
type Typecheck = (
  plan: Plan,
  files: readonly OutputFile[],
  onProgress?: OnProgress,
) => Promise<Plan>;

/** Finds the project's compiler now, for a check that comes last. */
export async function prepareTypecheck(config: Config): Promise<Typecheck> {
  const { findCompiler, typecheck } = await import('../typecheck/typecheck');
  const tsc = findCompiler(config);
  return async (plan, files, onProgress) => {
    if (plan.upToDate || (plan.written && plan.ok)) {
      onProgress?.('checking types');
      const typeErrors = await typecheck(tsc, config, files);
      return { ...plan, ok: typeErrors.length === 0, typeErrors };
    }
    if (!plan.ok) return plan;
    const skipped = 'Types were not checked, as the output is not up to date.';
    return { ...plan, warnings: [...plan.warnings, skipped] };
  };
}
