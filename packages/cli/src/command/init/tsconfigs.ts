// The two tsconfigs that init writes: one checks the templates and the output, one builds the output.
import path from 'node:path';
import {
  importExtensionFor,
  outputFoldersOf,
} from '../../config/compiler-options';
import { outputSettingFor } from '../../config/output-setting';
import { NO_TSCONFIG, type Tsconfig } from '../../config/tsconfig';
import { inputListsOf } from '../../config/tsconfig-inputs';
import { relativeTo } from '../../disk/ancestors';
import { CHECK_TSCONFIG } from './contents';
import { type ProjectLayout } from './layout';

/** What init knows of the project. */
export interface HostProject {
  readonly root: string;
  readonly tsconfig: Tsconfig;
  readonly isModule: boolean;
  /** The option `types` for the templates, unless the project's own will do. */
  readonly types: readonly string[] | undefined;
}

/** Options that tie a tsconfig to its own files and its own build, each with the value that undoes it. */
const UNTIED = {
  composite: false,
  incremental: false,
  tsBuildInfoFile: null,
  declaration: false,
  declarationMap: false,
  emitDeclarationOnly: false,
  isolatedDeclarations: false,
  rootDir: null,
  outDir: null,
  declarationDir: null,
  outFile: null,
};

export function checkTsconfig(
  { projectDir, outDir }: ProjectLayout,
  host: HostProject,
): object {
  const { root, tsconfig, types } = host;
  const { options, lists } = tsconfig;
  const isAlone = tsconfig === NO_TSCONFIG;
  const hasOldTarget = /^(undefined|es[35])$/i.test(String(options.target));
  const compilerOptions = {
    ...(isAlone && { strict: true }),
    ...(hasOldTarget && { target: 'ES2022' }),
    ...moduleOptions(host),
    ...(types && { types }),
    ...(options.resolveJsonModule === undefined && { resolveJsonModule: true }),
    ...(options.skipLibCheck !== true && { skipLibCheck: true }),
    ...Object.fromEntries(
      Object.entries(UNTIED).filter(([name]) => options[name]),
    ),
    // With it, a CommonJS file could have no import or export, which templates and output do.
    ...(options.verbatimModuleSyntax === true &&
      !outputSettingFor(root, tsconfig).isEsm && {
        verbatimModuleSyntax: false,
      }),
    noEmit: true,
  };
  if (isAlone) return { compilerOptions, include: [projectDir, outDir] };

  const base = relativeTo(root, tsconfig.files[0]!);
  return {
    extends: base.startsWith('../') ? base : `./${base}`,
    compilerOptions,
    ...(lists.files && { files: [] }),
    include: [projectDir, outDir, ...ambientPatterns(host)],
    exclude: excludedBy(host, [projectDir, outDir]),
  };
}

export function buildTsconfig(
  { outDir }: ProjectLayout,
  host: HostProject,
): object {
  const { tsconfig } = host;
  return {
    extends: `./${CHECK_TSCONFIG}`,
    compilerOptions: {
      noEmit: false,
      // Otherwise an import from outside `rootDir` leaves compiled files beside its source.
      noEmitOnError: true,
      declaration: true,
      ...(importExtensionFor(tsconfig) === 'ts' && {
        rewriteRelativeImportExtensions: true,
      }),
      rootDir: outDir,
      outDir: BUILT,
    },
    include: [outDir, ...ambientPatterns(host)],
  };
}

/** `dist` itself may be where the project's own build goes. */
const BUILT = 'dist/generated';

/** Nothing if the project's own can find packages. Otherwise ones under which imports end as the project's do. */
function moduleOptions({ tsconfig, isModule }: HostProject): object {
  const { module, moduleResolution } = tsconfig.options;
  const findsPackages =
    /^(commonjs|node|preserve)/i.test(String(module)) ||
    (/^es/i.test(String(module)) &&
      /^(node|bundler)/i.test(String(moduleResolution)));
  if (findsPackages) return {};
  if (tsconfig === NO_TSCONFIG) return { module: 'NodeNext' };
  if (importExtensionFor(tsconfig) === 'js') {
    return { module: 'NodeNext', moduleResolution: 'NodeNext' };
  }
  return isModule ||
    /^es/i.test(String(module)) ||
    /^bundler$/i.test(String(moduleResolution))
    ? { module: 'ESNext', moduleResolution: 'Bundler' }
    : { module: 'CommonJS', esModuleInterop: true };
}

/** The project's declaration files, whose globals its other code takes for granted. */
function ambientPatterns({ root, tsconfig }: HostProject): string[] {
  if (tsconfig === NO_TSCONFIG) return [];
  const { files, include } = inputListsOf(tsconfig);
  const patterns = [...files, ...include].flatMap((absolute) => {
    const pattern = relativeTo(root, absolute);
    if (/\.d\.[cm]?ts$/.test(pattern)) return pattern;
    const wildcard = /\*(\.ts)?$/;
    if (wildcard.test(pattern)) return pattern.replace(wildcard, '*.d.ts');
    if (/[.*?]/.test(path.basename(absolute))) return [];
    return path.posix.join(pattern, '**/*.d.ts');
  });
  return [...new Set(patterns)];
}

/** What the project leaves out, less all that would hide these folders. */
function excludedBy({ root, tsconfig }: HostProject, own: string[]): string[] {
  const theirs = [
    ...inputListsOf(tsconfig).exclude,
    ...outputFoldersOf(tsconfig),
  ].map((pattern) => relativeTo(root, pattern));
  const hides = (pattern: string): boolean => {
    const fixed = pattern.replace(/\/?[^/]*[*?].*/, '');
    return own.some((folder) => `${folder}/`.startsWith(fixed && `${fixed}/`));
  };
  return [...new Set([...theirs, BUILT])].filter((pattern) => !hides(pattern));
}
