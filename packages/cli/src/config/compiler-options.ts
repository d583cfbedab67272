import type { Warning } from '@tscgen/core/internal';
import { isMap } from '../values/is-map';
import type { Tsconfig } from './tsconfig';
import { resolveTyped } from './typed-path';
import path from 'node:path';

/** What `importExtension: auto` stands for. */
export function importExtensionFor({
  options,
}: Tsconfig): 'none' | 'js' | 'ts' {
  if (
    options.allowImportingTsExtensions === true ||
    options.rewriteRelativeImportExtensions === true
  ) {
    return 'ts';
  }
  return followsNode(options) ? 'js' : 'none';
}

/** Whether modules follow Node's own rules, as under `nodenext`. */
export function followsNode(options: Tsconfig['options']): boolean {
  // Plain `node` and `node10` are the old resolution, which adds extensions.
  const resolution = String(options.moduleResolution ?? options.module);
  return /^node(next|1[6-9]|[2-9]\d)$/i.test(resolution);
}

/** These leave room for later editions of the language and of Node. */
const MODULE_OPTIONS = {
  module: /^(none|commonjs|amd|umd|system|preserve|(es|node)(\d+|next))$/i,
  moduleResolution: /^(classic|bundler|node(\d*|next))$/i,
};

/** A value that the compiler would refuse gives imports the wrong ending. */
export function misspeltModuleOptions({ files, options }: Tsconfig): Warning[] {
  return Object.entries(MODULE_OPTIONS)
    .filter(([name]) => options[name] !== undefined && options[name] !== null)
    .filter(([name, known]) => !known.test(String(options[name])))
    .map(([name]) => ({
      kind: 'unknown-module-option',
      location: { file: files[0]! },
      text: `${JSON.stringify(options[name])} is not a value of ${name}, so imports may get the wrong ending. Fix it there, or in the tsconfig that it extends.`,
    }));
}

export function baseUrlOf(tsconfig: Tsconfig): string | undefined {
  const { baseUrl } = tsconfig.options;
  return typeof baseUrl === 'string'
    ? resolveOption(tsconfig, tsconfig.folders.baseUrl, baseUrl)
    : undefined;
}

/** The entries of `paths`, with absolute targets. */
export function pathsOf(
  tsconfig: Tsconfig,
): [pattern: string, targets: string[]][] {
  const { paths } = tsconfig.options;
  const base = baseUrlOf(tsconfig) ?? tsconfig.folders.paths;
  return Object.entries(isMap(paths) ? paths : {}).map(([pattern, targets]) => [
    pattern,
    [targets].flat().map((to) => resolveOption(tsconfig, base, `${to}`)),
  ]);
}

/** The folders that the compiler writes to. */
export function outputFoldersOf(tsconfig: Tsconfig): string[] {
  return ['outDir', 'declarationDir'].flatMap((name) => {
    const folder = tsconfig.options[name];
    if (typeof folder !== 'string') return [];
    return resolveOption(tsconfig, tsconfig.folders[name], folder);
  });
}

/** A path among the options. `base` is the folder that it starts from. */
export function resolveOption(
  { files: [file = ''] }: Tsconfig,
  base = '',
  value: string,
): string {
  const rest = /^\$\{configDir\}(.*)/.exec(value)?.[1];
  return rest === undefined
    ? resolveTyped(base, value)
    : resolveTyped(path.dirname(file), `./${rest}`);
}
