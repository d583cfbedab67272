import { TscgenError } from '@tscgen/core';
import type { Outcome } from '../handoff/actions';
import { describeOrigin } from '../handoff/origin';
import type { Plan, TypeProblem } from '../handoff/plan';
import { conflictFailure } from './conflicts';
import { displayPath, plural } from './wording';

const STATES = { create: 'missing', update: 'outdated', remove: 'stale' };

/** Why a plan is not `ok`, with paths as seen from `cwd`. */
export function failureOf(
  outcome: Outcome,
  cwd: string,
  { check, projectDir }: { check?: boolean; projectDir?: string } = {},
): TscgenError {
  const { plan, manifestPath } = outcome;
  if (plan.typeErrors?.length) return typeFailure(plan.typeErrors, cwd);

  const describe = (path: string, action: keyof typeof STATES): string =>
    `${displayPath(`${plan.outDir}/${path}`, cwd)}: ${STATES[action]}`;
  const details = plan.files.flatMap(({ path, action }) =>
    check && action !== 'keep' && action !== 'conflict'
      ? describe(path, action)
      : [],
  );
  if (plan.counts.conflict > 0) return conflictFailure(outcome, cwd, details);
  // With no config, as under a package's own command, a bare run would not do.
  const again = projectDir ? 'Run it without --check' : 'Run tscgen generate';
  return new TscgenError('out-of-date', 'The output is out of date.', {
    details:
      details.length === 0 && plan.manifest !== 'keep'
        ? [describe(manifestPath, plan.manifest)]
        : details,
    hint: `${again}. To see the changes first, add --dry-run.`,
  });
}

/** How a function of the API ends: a run that was to write rejects if it is not `ok`. */
export function planOrFailure(
  outcome: Outcome,
  cwd: string,
  { check, dryRun }: { readonly check?: boolean; readonly dryRun?: boolean },
): Plan {
  const { plan } = outcome;
  if (plan.ok || check || dryRun) return plan;
  throw Object.assign(failureOf(outcome, cwd), { plan });
}

function typeFailure(errors: readonly TypeProblem[], cwd: string): TscgenError {
  return new TscgenError(
    'typecheck-failed',
    `The output has ${plural(errors.length, 'type error')}.`,
    {
      details: errors.flatMap((error) => {
        const { file, line, column, code, message } = error;
        const place = file && `${displayPath(file, cwd)}:${line}:${column} `;
        const source = describeSource(error);
        return [
          `${place ?? ''}${code}: ${message}`,
          ...(source ? [`  ${source}`] : []),
        ];
      }),
      hint: 'Fix the templates or their data, then run again.',
    },
  );
}

/** What made the line that has this error, if it was generated. */
export function describeSource(error: TypeProblem): string | undefined {
  const origin = describeOrigin(error);
  if (origin === '') return undefined;
  return `from ${origin}${error.exportKey ? `, export ${error.exportKey}` : ''}`;
}
