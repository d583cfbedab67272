// A check writes nothing in the project, so a tsconfig that differs from the project's lies in
// the scratch folder. All that the compiler would take from its place is spelled out here.
import path from 'node:path';
import { baseUrlOf, pathsOf, resolveOption } from '../config/compiler-options';
import type { Tsconfig } from '../config/tsconfig';
import { folderOf, inputListsOf } from '../config/tsconfig-inputs';
import { foldersUpward } from '../disk/ancestors';
import type { Compiler } from './compiler';
import { rootDirOf, sourcePaths } from './source-paths';

/** The content of a tsconfig. */
export interface StandIn {
  readonly compilerOptions: object;
  readonly files: readonly string[];
  readonly [key: string]: unknown;
}

/**
 * @param family The project and all that it refers to.
 * @param typeFiles What `types` gives in the project's own folder.
 */
export function standInFor(
  project: Tsconfig,
  family: readonly Tsconfig[],
  typeFiles: readonly string[],
  { major }: Compiler,
): StandIn {
  const { options, folders } = project;
  const absolute = (name: string): unknown => {
    const value = options[name];
    const resolve = (to: unknown): string =>
      resolveOption(project, folders[name], String(to));
    if (Array.isArray(value)) return value.map(resolve);
    return typeof value === 'string' ? resolve(value) : undefined;
  };
  const hasRootDir =
    options.rootDir ||
    options.composite ||
    (major >= 6 && (options.outDir || options.declarationDir));
  const paths = [
    ...family.flatMap((producer) => sourcePaths(project, producer)),
    ...pathsOf(project),
  ];
  const lists = inputListsOf(project);
  return {
    extends: project.files[0],
    compilerOptions: {
      baseUrl: baseUrlOf(project),
      paths: Object.fromEntries(paths),
      rootDir: hasRootDir ? rootDirOf(project) : undefined,
      rootDirs: absolute('rootDirs'),
      outDir: absolute('outDir'),
      declarationDir: absolute('declarationDir'),
      typeRoots: absolute('typeRoots') ?? usualTypeRoots(folderOf(project)),
      types: [],
    },
    ...lists,
    files: [...typeFiles, ...lists.files],
  };
}

export function standInForNone(root: string, { major }: Compiler): StandIn {
  return {
    compilerOptions: {
      strict: true,
      target: 'ES2022',
      module: 'ESNext',
      moduleResolution: 'Bundler',
      jsx: 'preserve',
      allowImportingTsExtensions: true,
      resolveJsonModule: true,
      skipLibCheck: true,
      typeRoots: usualTypeRoots(root),
      // All that are installed, which is the default before version 6.
      types: major >= 6 ? ['*'] : undefined,
    },
    files: [],
  };
}

function usualTypeRoots(folder: string): string[] {
  return [...foldersUpward(folder)].map((above) =>
    path.join(above, 'node_modules', '@types'),
  );
}
