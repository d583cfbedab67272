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
