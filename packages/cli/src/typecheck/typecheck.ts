import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Origin } from '@tscgen/core';
import { outputProjects } from '../config/link-options';
import type { Config } from '../config/load-config';
import { isSolution } from '../config/tsconfig-inputs';
import { isTypeScript } from '../disk/file-names';
import { realPath } from '../disk/follow-links';
import type { TypeProblem } from '../handoff/plan';
import type { Rendered } from '../handoff/rendered';
import { withScratch } from '../tools/scratch';
import { type SortedProblems, sortProblems } from './blame';
import { type Compiler, compilerAt, missingCompiler } from './compiler';
import { exportKeyFinder, type KeyFinder } from './export-key';
import { ProjectChecker } from './project-checker';

const SOURCE = /\.([cm]?[jt]s|[jt]sx)$/i;

/** The compiler of the package that holds the output, or else of the config's. */
export function findCompiler({ root, outDir }: Config): Compiler {
  const compiler = compilerAt(outDir) ?? compilerAt(root);
  if (compiler) return compiler;
  throw missingCompiler(root);
}

/** Checks the output as it is on disk, under each tsconfig that takes it in. */
export async function typecheck(
  compiler: Compiler,
  config: Config,
  { files, edits }: Rendered,
): Promise<SortedProblems> {
  const real = (path: string): string => realPath(join(config.outDir, path));
  const sources = files.filter(({ path }) => SOURCE.test(path));
  const edited = edits.filter(({ path }) => SOURCE.test(path));
  const origins = new Map(
    sources.map(({ path, origin }) => [real(path), origin]),
  );
  const outputs = [...origins.keys()];

  const paths = new Set(files.map(({ path }) => path));
  const projects = outputProjects(config, (path) => paths.has(path));
  const governing = new Set(
    [...sources, ...edited].flatMap(({ path }) =>
      projects.takingIn(join(config.outDir, path)),
    ),
  );

  // These come first, as their check builds and checks what they refer to.
  const dependents = projects
    .withReferences(projects.start)
    .filter(
      (project) =>
        !isSolution(project) &&
        projects
          .withReferences(project)
          .some((other) => other !== project && governing.has(other)),
    );

  const root = realPath(config.root);
  const reports = await withScratch(async (scratch) => {
    const checker = new ProjectChecker({ compiler, projects, root, scratch });
    for (const project of [...dependents, ...governing]) {
      await checker.check(project);
    }
    // The compiler's own list of files says what is left.
    const strays = outputs.filter(
      (file) => isTypeScript(file) && !checker.hasSeen(file),
    );
    if (strays.length > 0) await checker.checkWith(projects.main, strays);
    return checker.reports;
  });

  const { counted, unrelated } = sortProblems(
    reports,
    outputs,
    edited.map(({ path }) => real(path)),
  );
  return { counted: counted.map(tracer(origins)), unrelated };
}

/** Gives an error in a generated file the template, params and key that made its line. */
function tracer(
  origins: ReadonlyMap<string, Origin>,
): (problem: TypeProblem) => TypeProblem {
  const finders = new Map<string, KeyFinder>();
  return (problem) => {
    const { file, line = 1, column = 1 } = problem;
    if (file === undefined) return problem;
    const { template, params, declarations } = origins.get(file) ?? {};
    if (declarations && !finders.has(file)) {
      const text = readFileSync(file, 'utf8');
      finders.set(file, exportKeyFinder(file, text, declarations));
    }
    const exportKey = finders.get(file)?.(line, column);
    return { ...problem, template, params, exportKey };
  };
}
