import { TscgenError } from '@tscgen/core';
import type { AnswersByName } from '@tscgen/core/internal';
import { join } from 'node:path';
import type { ScaffoldChange, ScaffoldPlan } from '../handoff/scaffold';
import type { Reporter, ReportOptions } from './reporter';
import type { Paint, Terminal, TextStyle } from './terminal';
import { renderWarning } from './warning';
import { displayPath, plural } from './wording';

export interface ScaffoldOutcome {
  readonly name: string;
  readonly answers: AnswersByName;
  readonly plan: ScaffoldPlan;
  readonly conflict: TscgenError | undefined;
}

const MARKS: Record<ScaffoldChange['action'], readonly [string, TextStyle]> = {
  create: ['+', 'green'],
  update: ['~', 'yellow'],
  keep: ['=', 'dim'],
  conflict: ['!', 'red'],
};

/** One error for all the conflicts of a plan, if it has any. */
export function conflictIn({
  root,
  changes,
}: ScaffoldPlan): TscgenError | undefined {
  const details = changes.flatMap((change) =>
    change.action === 'conflict'
      ? change.reasons.map(
          (reason) => `${displayPath(join(root, change.path))}: ${reason}`,
        )
      : [],
  );
  if (details.length === 0) return undefined;
  return new TscgenError(
    'output-conflict',
    `The scaffold has ${plural(details.length, 'conflict')}, so nothing was changed.`,
    {
      details,
      hint: 'A scaffold overwrites nothing. Give other answers, or fix the files above.',
    },
  );
}

/** Tells the user what a scaffold did or would do, and gives the exit status. */
export async function reportScaffold(
  { name, answers, plan, conflict }: ScaffoldOutcome,
  { json, quiet, dryRun }: ReportOptions,
  reporter: Reporter,
  { out, err }: Terminal,
): Promise<number> {
  const { root, changes, warnings } = plan;
  if (!json) {
    err.print(warnings.flatMap((text) => renderWarning(text, err.paint)));
    if (!quiet && (dryRun || !conflict))
      out.print(await renderPlan(plan, dryRun === true, out.paint));
  }
  if (conflict) return reporter.error(conflict);
  const files = changes.map(({ path, action }) => ({ path, action }));
  const written = !dryRun;
  return reporter.answer(
    { scaffold: name, root, answers, written, files, warnings },
    [],
  );
}

async function renderPlan(
  { root, changes }: ScaffoldPlan,
  isDryRun: boolean,
  paint: Paint,
): Promise<string[]> {
  const diffs = isDryRun ? await import('./scaffold-diff') : undefined;
  const lines = changes.flatMap((change) => [
    `${paint(...MARKS[change.action])} ${paint(displayPath(join(root, change.path)))}`,
    ...(diffs?.renderScaffoldDiff(change, paint) ?? []),
  ]);
  const count = (wanted: string): number =>
    changes.filter(({ action }) => action === wanted).length;
  const summary = isDryRun
    ? `${count('create')} to create, ${count('update')} to edit`
    : `${count('create')} created, ${count('update')} edited`;
  return [...lines, summary];
}
