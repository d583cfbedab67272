// Does what `tsc -b` does, project by project, but builds nothing in the project.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { TsProjects } from '../config/governing-tsconfig';
import { NO_TSCONFIG, type Tsconfig } from '../config/tsconfig';
import { folderOf } from '../config/tsconfig-inputs';
import { containsPath } from '../disk/ancestors';
import { nearestPackageFile } from '../disk/package-file';
import type { Scratch } from '../tools/scratch';
import { type Compiler, type CompilerReport, runCompiler } from './compiler';
import { rootDirOf } from './source-paths';
import { type StandIn, standInFor, standInForNone } from './stand-in';

/** What a check has at hand. */
export interface CheckTools {
  readonly compiler: Compiler;
  readonly projects: TsProjects;
  readonly root: string;
  readonly scratch: Scratch;
}

const MISSING_TYPES = 'TS2688';

export class ProjectChecker {
  readonly reports: CompilerReport[] = [];
  private readonly checked = new Set<Tsconfig>();
  /** For each referenced project, the tsconfig by which others refer to it. */
  private readonly built = new Map<Tsconfig, string>();
  private readonly typeFiles = new Map<Tsconfig, string[]>();
  private readonly standIns: string[] = [];
  private runs = 0;

  constructor(private readonly tools: CheckTools) {}

  hasSeen(file: string): boolean {
    return this.reports.some(({ importers }) => importers.has(file));
  }

  /** Checks a project as it is. One with no references is given to the compiler untouched. */
  async check(project: Tsconfig): Promise<void> {
    if (this.checked.has(project)) return;
    const file =
      project.references.length > 0
        ? this.write(project, await this.standInFor(project))
        : project.files[0]!;
    await this.run(project, file, { emits: false });
    this.checked.add(project);
  }

  /** The same, but its errors are dropped if it turns out to hold none of these files. */
  async checkIfImporting(
    project: Tsconfig,
    files: readonly string[],
  ): Promise<void> {
    if (this.checked.has(project)) return;
    await this.check(project);
    const { importers } = this.reports.at(-1)!;
    if (!files.some((file) => importers.has(file))) this.reports.pop();
  }

  /** Checks files that no tsconfig takes in, as a part of this project. */
  async checkWith(project: Tsconfig, strays: string[]): Promise<void> {
    const { compiler, root } = this.tools;
    const isConfined =
      project !== NO_TSCONFIG &&
      (project.options.composite === true ||
        strays.some((file) => !containsPath(rootDirOf(project), file)));
    // A project that imports these files must be allowed to, so it has the first word.
    if (isConfined) await this.check(project);
    const unseen = strays.filter((file) => !this.hasSeen(file));
    if (unseen.length === 0) return;

    const standIn =
      project === NO_TSCONFIG
        ? standInForNone(root, compiler)
        : await this.standInFor(project);
    const { composite, declaration } = project.options;
    const file = this.write(
      project,
      { ...standIn, files: [...standIn.files, ...unseen] },
      {
        composite: false,
        declaration: composite || declaration,
        rootDir: path.parse(unseen[0]!).root,
      },
    );
    await this.run(project, file, { emits: false });
  }

  /** Checks a referenced project, and writes its declarations to the scratch folder. */
  private async build(project: Tsconfig): Promise<string> {
    const known = this.built.get(project);
    if (known !== undefined) return known;
    // In a circle of references, the project stands for itself.
    this.built.set(project, project.files[0]!);

    // A declaration file is an ES module or not by the package.json above it.
    const manifest = nearestPackageFile(folderOf(project));
    const copy = this.tools.scratch.write(
      path.join(`${project.files[0]}.types`, 'package.json'),
      manifest ? readFileSync(manifest) : '{}',
    );
    const file = this.write(project, await this.standInFor(project), {
      declaration: true,
      declarationDir: path.dirname(copy),
      emitDeclarationOnly: true,
      noEmitOnError: false,
      outFile: null,
    });
    await this.run(project, file, { emits: true });
    this.built.set(project, file);
    this.checked.add(project);
    return file;
  }

  /** A tsconfig like the project's, whose references have been built afresh. */
  private async standInFor(project: Tsconfig): Promise<StandIn> {
    const { projects, compiler } = this.tools;
    const readable = projects.referencesOf(project);
    const references: { path: string }[] = [];
    for (const file of project.references) {
      const other = readable.find(({ files }) => files[0] === file);
      // The compiler says what is wrong with one that we can't read.
      references.push({ path: other ? await this.build(other) : file });
    }
    const family = projects.withReferences(project);
    const typeFiles = await this.typeFilesOf(project);
    return { ...standInFor(project, family, typeFiles, compiler), references };
  }

  /** Asks the compiler what `types` gives, as that depends on the place of the tsconfig. */
  private async typeFilesOf(project: Tsconfig): Promise<string[]> {
    const { compiler, root } = this.tools;
    const { types = compiler.major >= 6 ? [] : undefined } = project.options;
    if (Array.isArray(types) && types.length === 0) return [];
    const known = this.typeFiles.get(project);
    if (known) return known;
    const args = ['-p', project.files[0]!, '--listFilesOnly'];
    const { problems, typeFiles } = await runCompiler(compiler, args, root);
    this.reports.push({
      problems: problems.filter(({ code }) => code === MISSING_TYPES),
      importers: new Map(),
      typeFiles,
    });
    this.typeFiles.set(project, typeFiles);
    return typeFiles;
  }

  private write(project: Tsconfig, standIn: StandIn, more?: object): string {
    const { scratch, root } = this.tools;
    const folder = project === NO_TSCONFIG ? root : folderOf(project);
    const compilerOptions = { ...standIn.compilerOptions, ...more };
    const file = scratch.write(
      path.join(folder, `tsconfig.${this.standIns.length}.json`),
      JSON.stringify({ ...standIn, compilerOptions }),
    );
    this.standIns.push(file);
    return file;
  }

  private async run(
    project: Tsconfig,
    file: string,
    { emits }: { emits: boolean },
  ): Promise<void> {
    const { compiler, root, scratch } = this.tools;
    const { emitDeclarationOnly, noCheck, composite, incremental } =
      project.options;
    const args = ['-p', file, '--noEmit', String(!emits)];
    if (emitDeclarationOnly && !emits) {
      args.push('--emitDeclarationOnly', 'false');
    }
    if (noCheck) args.push('--noCheck', 'false');
    // Even a run that emits nothing would leave this file in the project.
    if (composite || incremental) {
      const buildInfo = path.join(root, `${this.runs++}.tsbuildinfo`);
      args.push(
        '--incremental',
        '--tsBuildInfoFile',
        scratch.pathOf(buildInfo),
      );
    }

    const report = await runCompiler(compiler, args, root);
    if (file === project.files[0])
      this.typeFiles.set(project, report.typeFiles);
    // An error in the options has no place that a person could open.
    const problems = report.problems.map((problem) =>
      this.standIns.includes(problem.file ?? '')
        ? { code: problem.code, message: problem.message }
        : problem,
    );
    this.reports.push({ ...report, problems });
  }
}
