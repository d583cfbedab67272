import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Origin, OutputFile } from '@tscgen/core';
import { outputProjects } from '../config/link-options';
import type { Config } from '../config/load-config';
import { isSourceCode, isTypeScript } from '../disk/file-names';
import { realPath } from '../disk/follow-links';
import { toBuffer } from '../disk/hash';
import type { TypeProblem } from '../handoff/plan';
import type { Rendered } from '../handoff/rendered';
import { withScratch } from '../tools/scratch';
import { type SortedProblems, sortProblems } from './blame';
import { type Compiler, compilerAt, missingCompiler } from './compiler';
import { exportKeyFinder, type KeyFinder } from './export-key';
import { dependentsOf, partsBeside } from './other-projects';
import { ProjectChecker } from './project-checker';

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
  const sources = files.filter(({ path }) => isSourceCode(path));
  const edited = edits.filter(({ path }) => isSourceCode(path));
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

  const root = realPath(config.root);
  const reports = await withScratch(async (scratch) => {
    const checker = new ProjectChecker({ compiler, projects, root, scratch });
    // Dependents come first, as their check builds and checks what they refer to.
    const concerned = [...dependentsOf(governing, projects), ...governing];
    for (const project of concerned) await checker.check(project);
    for (const part of partsBeside(projects)) {
      await checker.checkIfImporting(part, outputs);
    }
    // The compiler's own list of files says what is left.
    const strays = outputs.filter(
      (file) => isTypeScript(file) && !checker.hasSeen(file),
    );
    if (strays.length > 0) await checker.checkWith(projects.main, strays);
    return checker.reports;
  });

  const { counted, unrelated } = sortProblems(reports, {
    outputs,
    edited: edited.map(({ path }) => real(path)),
    hasGlobals: sources.some(declaresGlobals),
  });
  return { counted: counted.map(tracer(origins)), unrelated };
}

/** Whether other files may use what it declares with no import. */
function declaresGlobals({ content }: OutputFile): boolean {
  const text = toBuffer(content).toString();
  return (
    /^\s*declare\s+(global|module)\b/m.test(text) ||
    (/^(declare|interface|type)\s/m.test(text) &&
      !/^(import|export)\b/m.test(text))
  );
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
