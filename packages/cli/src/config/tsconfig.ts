import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { foldersUpward } from '../disk/ancestors';
import { statOf } from '../disk/follow-links';
import { isMap } from '../values/is-map';
import { readSettingsFile, type SettingsFile } from './settings-file';
import { resolveTyped } from './typed-path';

/** A tsconfig, merged with all that it extends. */
export interface Tsconfig {
  /** The tsconfig itself comes first. */
  readonly files: readonly string[];
  /** As written, and not validated. */
  readonly options: Readonly<Record<string, unknown>>;
  /** For each option, the folder of the file that set it. */
  readonly folders: Readonly<Record<string, string>>;
  /** Its `files`, `include` and `exclude`, where it has or inherits them. */
  readonly lists: Readonly<Partial<Record<ListKey, PathList>>>;
  /** The tsconfig files under its own `references`. They may not exist. */
  readonly references: readonly string[];
}

type ListKey = (typeof LIST_KEYS)[number];

/** Paths or patterns as they were written, and the file that holds them. */
export interface PathList {
  readonly entries: readonly string[];
  readonly file: string;
}

const LIST_KEYS = ['files', 'include', 'exclude'] as const;

export const NO_TSCONFIG: Tsconfig = {
  files: [],
  options: {},
  folders: {},
  lists: {},
  references: [],
};

/** The nearest `tsconfig.json`. */
export function findTsconfig(
  start: string,
  onRead?: (file: string) => void,
): string | undefined {
  for (const folder of foldersUpward(start)) {
    const file = tsconfigIn(folder, onRead);
    if (file !== undefined || isTopFolder(folder)) return file;
  }
  return undefined;
}

export function tsconfigIn(
  folder: string,
  onRead?: (file: string) => void,
): string | undefined {
  for (const name of ['tsconfig.json', 'tsconfig.JSON']) {
    const file = path.join(folder, name);
    onRead?.(file);
    if (statOf(file)?.isFile()) return file;
  }
  return undefined;
}

/** A search stops at the top of the repository, or the output would depend on where it is checked out. */
export function isTopFolder(folder: string): boolean {
  return (
    path.dirname(folder) === folder || existsSync(path.join(folder, '.git'))
  );
}

/**
 * get-tsconfig's reader is not used. It drops options in silence from a file in
 * UTF-16 or with a syntax error, refuses a backslash in `extends`, and does not
 * say which files it read, which watch mode must know.
 */
export function readTsconfig(
  file: string,
  onRead?: (file: string) => void,
  extendedBy: readonly string[] = [],
): Tsconfig {
  onRead?.(file);
  const source = readSettingsFile(file, 'json');
  const { compilerOptions, extends: bases } = source.values;
  const options = isMap(compilerOptions) ? compilerOptions : {};
  const chain = [...extendedBy, file];
  const parents = [bases ?? []].flat().map((name: unknown) => {
    const base = findBase(source, String(name), onRead);
    if (!chain.includes(base)) return readTsconfig(base, onRead, chain);
    throw source.invalid(
      'extends',
      `The tsconfig extends '${String(name)}', which leads back to it.`,
      'Remove one "extends" to break the cycle.',
    );
  });
  const folders = Object.fromEntries(
    Object.keys(options).map((name) => [name, path.dirname(file)]),
  );
  return {
    files: [...new Set([file, ...parents.flatMap(({ files }) => files)])],
    options: Object.assign({}, ...parents.map((p) => p.options), options),
    folders: Object.assign({}, ...parents.map((p) => p.folders), folders),
    lists: Object.assign({}, ...parents.map((p) => p.lists), listsIn(source)),
    references: referencesIn(source),
  };
}

function listsIn({ file, values }: SettingsFile): Tsconfig['lists'] {
  return Object.fromEntries(
    LIST_KEYS.flatMap((key) => {
      const list = values[key];
      if (!Array.isArray(list)) return [];
      return [[key, { entries: list.map(String), file }]];
    }),
  );
}

function referencesIn({ file, values }: SettingsFile): string[] {
  const list = Array.isArray(values.references) ? values.references : [];
  return list.flatMap((reference: unknown) => {
    if (!isMap(reference) || typeof reference.path !== 'string') return [];
    const place = resolveTyped(path.dirname(file), reference.path);
    return /\.json$/i.test(place) ? place : path.join(place, 'tsconfig.json');
  });
}

function findBase(
  { file, invalid }: SettingsFile,
  written: string,
  onRead?: (file: string) => void,
): string {
  const name = written.replaceAll('\\', '/');
  const isPath = /^\.\.?(\/|$)/.test(name) || path.isAbsolute(name);
  for (const ending of ['', '.json', '/tsconfig.json']) {
    const base = isPath
      ? resolveTyped(path.dirname(file), name + ending)
      : inPackage(file, name + ending);
    if (base === undefined || statOf(base)?.isDirectory()) continue;
    onRead?.(base);
    if (existsSync(base)) return base;
  }
  throw invalid(
    'extends',
    `The tsconfig extends '${written}', which can't be found.`,
    isPath ? 'Check the path.' : 'Install that package, or check its name.',
  );
}

function inPackage(from: string, name: string): string | undefined {
  const require = createRequire(from);
  const attempt = (find: () => string): string | undefined => {
    try {
      const file = find();
      return /\.json$/i.test(file) ? file : undefined;
    } catch {
      return undefined;
    }
  };
  return (
    attempt(() => require.resolve(name)) ??
    attempt(() => {
      const { tsconfig } = require(`${name}/package.json`);
      return require.resolve(`${name}/${tsconfig}`);
    })
  );
}
