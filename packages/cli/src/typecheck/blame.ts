// Which of the compiler's errors are the output's concern.
import { readFileSync } from 'node:fs';
import { decodeText } from '@tscgen/core/internal';
import type { TypeProblem } from '../handoff/plan';
import { parseModule } from '../outline/parse';
import { groupBy } from '../values/group-by';
import type { CompilerReport } from './compiler';

/** "No inputs were found", which is true of a project whose only sources are still to be added. */
const NO_INPUTS = ['TS18002', 'TS18003'];

/** Such a file is for a compiler that wraps tsc, as vue-tsc does. */
const MISSING_COMPONENT = /^Cannot find module '.*\.(vue|svelte|astro)'/;

export interface SortedProblems {
  /** In the output, in what it imports or what imports it, or in the way of its check. */
  readonly counted: TypeProblem[];
  readonly unrelated: TypeProblem[];
}

/** The files of a run, by their real paths. */
export interface CheckedFiles {
  readonly outputs: readonly string[];
  readonly edited: readonly string[];
  /** Whether an output declares globals, with which it may break any file. */
  readonly hasGlobals: boolean;
}

export function sortProblems(
  reports: readonly CompilerReport[],
  { outputs, edited, hasGlobals }: CheckedFiles,
): SortedProblems {
  const imports = reports.flatMap(({ importers }) =>
    [...importers].flatMap(([file, from]) =>
      from.map((importer): Edge => [importer, file]),
    ),
  );
  const needed = reachable(outputs, imports);
  const users = reachable(
    outputs,
    imports.map(([importer, file]) => [file, importer]),
  );

  const counts = ({ file, message }: TypeProblem): boolean => {
    if (file === undefined || /\.json$/i.test(file)) return true;
    if (needed.has(file)) return true;
    if (MISSING_COMPONENT.test(message)) return false;
    if (hasGlobals || users.has(file) || edited.includes(file)) return true;
    // After a syntax error in any file, the compiler checks no types at all.
    return !parses(file);
  };
  const sorted: SortedProblems = { counted: [], unrelated: [] };
  for (const problem of distinctProblems(reports)) {
    (counts(problem) ? sorted.counted : sorted.unrelated).push(problem);
  }
  return sorted;
}

type Edge = readonly [from: string, to: string];

function reachable(starts: readonly string[], edges: Edge[]): Set<string> {
  const leaving = groupBy(edges, ([from]) => from);
  const reached = new Set(starts);
  for (const file of reached) {
    for (const [, to] of leaving.get(file) ?? []) reached.add(to);
  }
  return reached;
}

/** Two projects may hold one file, and both report its errors. */
function distinctProblems(reports: readonly CompilerReport[]): TypeProblem[] {
  const problems = reports
    .flatMap((report) => report.problems)
    .filter(({ code }) => !NO_INPUTS.includes(code));
  const byText = new Map(problems.map((one) => [JSON.stringify(one), one]));
  return [...byText.values()];
}

function parses(file: string): boolean {
  try {
    const text = decodeText(readFileSync(file), file);
    return parseModule(file, text).errors.length === 0;
  } catch {
    return false;
  }
}
