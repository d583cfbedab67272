import { readFileSync, realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { type Origin, type OutputFile, TscgenError } from '@tscgen/core';
import type { Config } from '../config/load-config';
import type { TypeProblem } from '../handoff/plan';
import { findPackage } from '../tools/project-package';
import { runScript } from '../tools/run-script';
import { withScratch } from '../tools/scratch';
import { exportKeyFinder, type KeyFinder } from './export-key';
import { writeTsconfig } from './tsconfig';

/** A line of `tsc --pretty false`, with the indented lines that explain it. */
const DIAGNOSTIC =
  /^(?:(\S.*?)\((\d+),(\d+)\): )?error (TS\d+): (.*(?:\r?\n[ \t].*)*)/gm;

/** The script of the project's own compiler. Its API is gone in version 7. */
export function findCompiler({ root }: Config): string {
  const tsc = findPackage('typescript', root)?.bin('tsc');
  if (tsc !== undefined) return tsc;
  throw new TscgenError(
    'tool-missing',
    '--typecheck needs typescript, which this project has not installed.',
    { hint: 'Install it: npm install -D typescript' },
  );
}

/** Checks the output as it is on disk. */
export async function typecheck(
  tsc: string,
  config: Config,
  files: readonly OutputFile[],
): Promise<TypeProblem[]> {
  const sources = files.filter(({ path }) => /\.([cm]?ts|tsx)$/.test(path));
  if (sources.length === 0) return [];
  const outDir = realpathSync(config.outDir);
  const origins = new Map(
    sources.map(({ path, origin }) => [join(outDir, path), origin]),
  );

  return withScratch(async (scratch) => {
    const tsconfig = writeTsconfig(config, [...origins.keys()], scratch);
    const cwd = realpathSync(config.root);
    const { ok, output } = await runScript(
      [tsc, '-p', tsconfig, '--pretty', 'false'],
      cwd,
    );

    const trace = tracer(origins);
    const problems = [...output.matchAll(DIAGNOSTIC)].map(
      ([, path, line, column, code, text]): TypeProblem => {
        const problem = { code: code!, message: text!.replaceAll('\r', '') };
        const file = path && resolve(cwd, path);
        if (!file || file === tsconfig) return problem;
        return { ...problem, ...trace(file, Number(line), Number(column)) };
      },
    );
    if (ok || problems.length > 0) return problems;
    throw new TscgenError('typecheck-failed', 'The compiler did not finish.', {
      location: { file: tsc },
      details: output.trim().split(/\r?\n/).slice(0, 20),
      hint: 'See whether `npx tsc --version` works in this project.',
    });
  });
}

function tracer(
  origins: ReadonlyMap<string, Origin>,
): (file: string, line: number, column: number) => Partial<TypeProblem> {
  const finders = new Map<string, KeyFinder>();
  return (file, line, column) => {
    const { template, params, declarations } = origins.get(file) ?? {};
    if (declarations && !finders.has(file)) {
      const text = readFileSync(file, 'utf8');
      finders.set(file, exportKeyFinder(file, text, declarations));
    }
    const exportKey = finders.get(file)?.(line, column);
    return { file, line, column, template, params, exportKey };
  };
}
