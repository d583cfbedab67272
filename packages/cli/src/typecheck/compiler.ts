// Runs the project's own tsc, and reads what it prints. Its API is gone in version 7.
import { resolve } from 'node:path';
import { TscgenError } from '@tscgen/core';
import { missingToolAdvice } from '../config/dependencies';
import { realPath } from '../disk/follow-links';
import type { TypeProblem } from '../handoff/plan';
import { findPackage } from '../tools/project-package';
import { runScript } from '../tools/run-script';
import { remember } from '../values/remember';

export interface Compiler {
  readonly script: string;
  readonly major: number;
}

/** What one run of the compiler found. Paths are absolute, and through links. */
export interface CompilerReport {
  readonly problems: TypeProblem[];
  /** Every file of the program, with the files that import it. */
  readonly importers: Map<string, string[]>;
  /** The files that are there by the option `types`, or by its default. */
  readonly typeFiles: string[];
}

/** A line of `--pretty false`, with the indented lines that explain it. */
const DIAGNOSTIC = /^(?:(\S.*?)\((\d+),(\d+)\): )?error (TS\d+): (.*)$/s;

/** Lines of `--explainFiles`, each indented below the name of a file. */
const IMPORTED =
  /^\s+(?:Imported|Referenced) via .*? from file '(.*?)'(?: with packageId '.*')?(?: to import .*)?$/;
const TYPE_LIBRARY = /^\s+Entry point (?:of|for implicit) type library /m;
const BUILT_FROM = /^\s+File is output of project reference source '(.*)'$/;

export function compilerAt(folder: string): Compiler | undefined {
  const found = findPackage('typescript', folder);
  const script = found?.bin('tsc');
  return found && script
    ? { script, major: parseInt(found.version) }
    : undefined;
}

export function missingCompiler(root: string): TscgenError {
  return new TscgenError(
    'tool-missing',
    '--typecheck needs typescript, which this project has not installed.',
    { hint: `${missingToolAdvice(root, 'typescript')}.` },
  );
}

export async function runCompiler(
  { script }: Compiler,
  args: readonly string[],
  cwd: string,
): Promise<CompilerReport> {
  const { ok, output } = await runScript(
    [script, ...args, '--explainFiles', '--pretty', 'false'],
    cwd,
  );
  const report = readReport(output, cwd);
  if (ok || report.problems.length > 0) return report;
  throw new TscgenError('typecheck-failed', 'The compiler did not finish.', {
    location: { file: script },
    details: output.trim().split(/\r?\n/).slice(0, 20),
    hint: 'See whether `tsc --version` works in this project.',
  });
}

function readReport(output: string, cwd: string): CompilerReport {
  const fileAt = remember((printed: string) => realPath(resolve(cwd, printed)));

  const problems: TypeProblem[] = [];
  const importers = new Map<string, string[]>();
  const typeFiles: string[] = [];
  for (const block of output
    .replaceAll('\r', '')
    .trim()
    .split(/\n(?=\S)/)) {
    const [, path, line, column, code, message] = DIAGNOSTIC.exec(block) ?? [];
    if (code && message) {
      const place = path && {
        file: fileAt(path),
        line: Number(line),
        column: Number(column),
      };
      problems.push({ code, message: message.trimEnd(), ...place });
      continue;
    }
    const [name = '', ...reasons] = block.split('\n');
    const named = (pattern: RegExp): string[] =>
      reasons.flatMap((text) => pattern.exec(text)?.[1] ?? []).map(fileAt);
    importers.set(fileAt(name), named(IMPORTED));
    if (TYPE_LIBRARY.test(block)) typeFiles.push(fileAt(name));
    // To import a referenced project's declarations is to import their source.
    for (const source of named(BUILT_FROM)) {
      importers.set(source, [fileAt(name)]);
    }
  }
  return { problems, importers, typeFiles };
}
