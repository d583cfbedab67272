import type { Config } from '../config/load-config';
import { relativeTo } from '../disk/ancestors';
import type { Plan, TypeProblem } from '../handoff/plan';
import type { OnProgress } from '../handoff/progress';
import type { Rendered } from '../handoff/rendered';

/** Adds the compiler's verdict to a plan, if the files on disk are the wanted ones. */
type Typecheck = (
  plan: Plan,
  rendered: Rendered,
  onProgress?: OnProgress,
) => Promise<Plan>;

/** Finds the project's compiler now, for a check that comes last. */
export async function prepareTypecheck(config: Config): Promise<Typecheck> {
  const { findCompiler, typecheck } = await import('../typecheck/typecheck');
  const compiler = findCompiler(config);
  return async (plan, rendered, onProgress) => {
    if (plan.upToDate || (plan.written && plan.ok)) {
      onProgress?.('checking types');
      const { counted, unrelated } = await typecheck(
        compiler,
        config,
        rendered,
      );
      return {
        ...plan,
        ok: counted.length === 0,
        typeErrors: counted,
        warnings: [...plan.warnings, ...mentionOf(unrelated, config.root)],
      };
    }
    if (!plan.ok) return plan;
    const skipped = 'Types were not checked, as the output is not up to date.';
    return { ...plan, warnings: [...plan.warnings, skipped] };
  };
}

function mentionOf(unrelated: readonly TypeProblem[], root: string): string[] {
  const [first] = unrelated;
  if (!first?.file) return [];
  const file = relativeTo(root, first.file);
  const which =
    unrelated.length === 1
      ? 'an error that does not come from the output. It is'
      : `${unrelated.length} errors that do not come from the output. The first is`;
  return [`tsc also reports ${which} ${first.code} at ${file}:${first.line}.`];
}
