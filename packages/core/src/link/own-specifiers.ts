import { TscgenError } from '@tscgen/builders';
import { describeJob } from '../job/job';
import { candidatesFor } from '../paths/candidates';
import {
  formatOf,
  isDeclarationFile,
  isJavaScript,
  TYPESCRIPT,
} from '../paths/file-kind';
import type { MaterializeOptions } from '../template/template';
import type { Catalogue } from './catalogue';
import type { Module } from './module';
import { runsAsEsm, type LinkOptions } from './options';

type ImportExtension = MaterializeOptions['importExtension'];

/** The import paths that were worked out under one set of options. */
interface ImportPaths {
  readonly forTypes: Map<Module, string>;
  readonly forValues: Map<Module, string>;
}

const PLAIN_NAME = /(?:^|\/)[^./]+\.ts$/;

/** Writes the specifiers by which output files import each other. */
export class OwnSpecifiers {
  private readonly known = new Map<LinkOptions, ImportPaths>();
  /** The output paths that have no extension. */
  private readonly bareNames = new Set<string>();

  constructor(
    private readonly catalogue: Catalogue,
    private readonly optionsOf: (module: Module) => LinkOptions,
  ) {
    for (const {
      job: { path },
    } of catalogue.modules) {
      if (path.lastIndexOf('.') <= path.lastIndexOf('/'))
        this.bareNames.add(path);
    }
  }

  /** @param isLoaded Whether the import is still there at run time. */
  of(from: Module, to: Module, isLoaded: boolean): string {
    const options = this.optionsOf(from);
    let paths = this.known.get(options);
    if (!paths) {
      paths = { forTypes: new Map(), forValues: new Map() };
      this.known.set(options, paths);
    }
    const known = isLoaded ? paths.forValues : paths.forTypes;
    let path = known.get(to);
    if (path === undefined) {
      path = this.importPathOf(to, isLoaded, options);
      known.set(to, path);
    }
    return relativeSpecifier(from.job.path, path);
  }

  /** Refuses a specifier that an ES module would misread. The compiler knows no `%23`, so there is no escape. */
  checkAsUrl(specifier: string, from: Module, to: Module): void {
    const sign = /[#?%]/.exec(specifier)?.[0];
    if (!sign) return;
    const options = this.optionsOf(from);
    if (runsAsEsm(from.job.path, options) === false) return;
    const { importExtension = 'none' } = options;
    const isUrl =
      importExtension !== 'none' ||
      [from, to].some(({ job }) => formatOf(job.path) === 'esm');
    if (!isUrl) return;
    throw new TscgenError(
      'invalid-path',
      `No import can load ${to.job.path}: a specifier is read as a URL, in which '${sign}' has a meaning of its own.`,
      {
        details: [`imports ${describeJob(to.job)}`],
        hint: 'Choose another name; toIdentifier() makes a safe one of any text.',
      },
    );
  }

  /** A file's output path, ended as an import names it. */
  private importPathOf(
    to: Module,
    isLoaded: boolean,
    { importExtension, output }: LinkOptions,
  ): string {
    const { path } = to.job;
    const mayBeBundled = isLoaded && output?.isEsm !== false;
    if (!TYPESCRIPT.test(path)) return path;
    const usual = withExtension(path, importExtension);
    // Only a file that is named `a` could come before a plain `a.ts`.
    if (PLAIN_NAME.test(path) && !this.bareNames.has(usual)) return usual;
    const isFolderName = /(?:^|\/)\.{0,2}$/.test(usual);
    if (!isFolderName && !this.rivalOf(to, usual, mayBeBundled)) return usual;

    // `./a.json` means `a.json`, if there is one, but `./a.json.js` means `a.json.ts`.
    const explicit = withExtension(path, 'js');
    const rival = this.rivalOf(to, explicit, mayBeBundled);
    if (!rival) return explicit;
    throw new TscgenError(
      'invalid-path',
      `An import of ${path} would reach ${rival.job.path}.`,
      {
        details: [describeJob(to.job), describeJob(rival.job)],
        hint: 'Give the two files names that differ in more than the extension.',
      },
    );
  }

  /** Another output file that an import of `importPath` would find first. */
  private rivalOf(
    to: Module,
    importPath: string,
    mayBeBundled: boolean,
  ): Module | undefined {
    const target = to.job.path;
    for (const path of candidatesFor(importPath)) {
      if (path === target) return undefined;
      const found = this.catalogue.at(path);
      if (!found) continue;
      if (TYPESCRIPT.test(path)) return found;
      // The compiler passes over `a.css`; a bundler, which takes ES modules, does not.
      const isSeen =
        isJavaScript(path) || /\.json$/i.test(path) || mayBeBundled;
      if (isSeen && !isDeclarationFile(target)) return found;
    }
    return undefined;
  }
}

/** Output paths have forward slashes on every system. */
function relativeSpecifier(from: string, to: string): string {
  let shared = 0;
  for (let at = 0; at < from.length && from[at] === to[at]; at++) {
    if (from[at] === '/') shared = at + 1;
  }
  let up = '';
  for (let at = shared; at < from.length; at++) {
    if (from[at] === '/') up += '../';
  }
  return (up || './') + to.slice(shared);
}

function withExtension(
  path: string,
  extension: ImportExtension = 'none',
): string {
  const match = TYPESCRIPT.exec(path);
  if (!match || (extension === 'ts' && !match[1])) return path;
  const stem = path.slice(0, match.index);
  const format = match[2]!.toLowerCase();
  // The compiler never tries .mts or .cts for a specifier that has no extension.
  return format === '' && extension === 'none' ? stem : `${stem}.${format}js`;
}
