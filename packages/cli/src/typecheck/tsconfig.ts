import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join, parse, resolve } from 'node:path';
import type { Config } from '../config/load-config';
import { readSettingsFile } from '../config/settings-file';
import { readTsconfig } from '../config/tsconfig';
import { containsPath, foldersUpward } from '../disk/ancestors';
import type { Scratch } from '../tools/scratch';

const WITHOUT_TSCONFIG = {
  strict: true,
  target: 'ES2022',
  module: 'ESNext',
  moduleResolution: 'Bundler',
  jsx: 'preserve',
  allowImportingTsExtensions: true,
  resolveJsonModule: true,
  skipLibCheck: true,
};

/**
 * Writes a tsconfig that checks these files with the project's options and its
 * ambient declarations, and emits nothing. Returns its path.
 */
export function writeTsconfig(
  config: Config,
  files: readonly string[],
  scratch: Scratch,
): string {
  const { tsconfig, root, outDir } = config;
  const home = tsconfig === undefined ? root : dirname(tsconfig);

  // The compiler looks for `types` upward from the tsconfig.
  for (const folder of foldersUpward(home)) {
    const packages = join(folder, 'node_modules');
    if (!existsSync(packages) || containsPath(packages, home)) continue;
    mkdirSync(scratch.pathOf(folder), { recursive: true });
    symlinkSync(packages, scratch.pathOf(packages), 'junction');
  }

  const own =
    tsconfig === undefined
      ? { compilerOptions: WITHOUT_TSCONFIG, include: [] }
      : inherit(tsconfig, config);
  const compilerOptions = {
    ...own.compilerOptions,
    noEmit: true,
    emitDeclarationOnly: false,
    composite: false,
    incremental: false,
    tsBuildInfoFile: null,
    rootDir: parse(outDir).root,
  };
  const json = JSON.stringify({ ...own, compilerOptions, files });
  return scratch.write(join(home, 'tsconfig.json'), json);
}

/** The project's settings. Paths are absolute, or `${configDir}` would be the scratch folder. */
function inherit(
  tsconfig: string,
  { tsconfigFiles, loading, projectDir }: Config,
): { compilerOptions: object; [key: string]: unknown } {
  const { options, folders } = readTsconfig(tsconfig);
  const anchor = (list: unknown, folder = ''): string[] | undefined =>
    Array.isArray(list)
      ? list.map((path) =>
          forward(
            resolve(
              folder,
              String(path).replace('${configDir}', () => dirname(tsconfig)),
            ),
          ),
        )
      : undefined;

  const chain = tsconfigFiles.map((file) => readSettingsFile(file, 'json'));
  const [files, include, exclude] = ['files', 'include', 'exclude'].map(
    (key) => {
      const source = chain.find(({ values }) => key in values);
      return source && anchor(source.values[key], dirname(source.file));
    },
  );
  const included = include ?? (files ? [] : [forward(dirname(tsconfig))]);

  return {
    extends: tsconfig,
    compilerOptions: {
      baseUrl: loading.baseUrl,
      paths: Object.fromEntries(
        loading.paths.map(({ pattern, targets }) => [pattern, targets]),
      ),
      typeRoots: anchor(options.typeRoots, folders.typeRoots),
      rootDirs: anchor(options.rootDirs, folders.rootDirs),
      ...(options.composite === true && { declaration: true }),
      ...(options.noCheck === true && { noCheck: false }),
    },
    include: [...(files ?? []), ...included].flatMap(toAmbient),
    exclude: [...(exclude ?? []), forward(projectDir)],
  };
}

/** A pattern of `include`, narrowed to declaration files. */
function toAmbient(pattern: string): string[] {
  if (/\.d\.[cm]?ts$/.test(pattern)) return [pattern];
  const wildcard = /\*+(\.ts)?$/;
  if (wildcard.test(pattern)) return [pattern.replace(wildcard, '*.d.ts')];
  return /\.([cm]?[jt]sx?|json)$/.test(pattern) ? [] : [`${pattern}/**/*.d.ts`];
}

function forward(path: string): string {
  return path.replaceAll('\\', '/');
}
