import { TscgenError } from '@tscgen/core';
import type { Warning } from '@tscgen/core/internal';
import path from 'node:path';
import { realPath, statOf } from '../disk/follow-links';
import { findConfig } from './find-config';
import { checkKeys, type ConfigKeys } from './keys';
import { readSettingsFile, type SettingsFile } from './settings-file';
import { resolveTyped } from './typed-path';

/** Where to find the config, and what to put over it. Paths start at `cwd`. */
export interface ConfigOptions {
  /** By default, the working directory. */
  cwd?: string;
  /** The config file, or its folder. By default, the nearest `tscgen.yaml` upward. */
  config?: string;
  /** A tsconfig, or its folder, in place of the config's. */
  tsconfig?: string;
  /** A folder of templates in place of the config's. With it, a config is read only if `config` names one. */
  projectDir?: string;
  /** An output folder in place of the config's. */
  outDir?: string;
  /** Values over the config's `vars`. */
  vars?: Record<string, unknown>;
  /** Pairs of `key=value` over those, as `--set` takes them. */
  set?: readonly string[];
}

type PathKey = 'projectDir' | 'outDir' | 'scaffolds' | 'tsconfig';

export interface ConfiguredPath {
  readonly typed: string;
  readonly path: string;
  invalid(problem: string, hint: string): TscgenError;
}

/** A config whose keys are checked. Which of them are needed depends on the command. */
export interface ConfigFile {
  /** There is none if the options name the templates themselves. */
  readonly file: string | undefined;
  readonly root: string;
  readonly keys: ConfigKeys;
  /** Of values that are not read as they are written, such as `1.10`. */
  readonly warnings: readonly Warning[];
  readonly invalid: SettingsFile['invalid'];
  /** A path from the options, or else from the config. An error in the latter points at its line. */
  pathAt(key: PathKey): ConfiguredPath | undefined;
}

const NO_SETTINGS: Omit<SettingsFile, 'file'> = {
  values: {},
  invalid: (_, summary, hint) => new TscgenError('usage', summary, { hint }),
};

export function openConfig(
  options: ConfigOptions,
  onRead?: (path: string) => void,
): ConfigFile {
  const cwd = realPath(path.resolve(options.cwd ?? '.'));
  const warnings: Warning[] = [];
  const { file, root, source } =
    options.projectDir !== undefined && options.config === undefined
      ? { file: undefined, root: cwd, source: NO_SETTINGS }
      : readConfig(findConfig(cwd, options.config), warnings, onRead);
  const keys = checkKeys(source);

  function pathAt(key: PathKey): ConfiguredPath | undefined {
    const given = key === 'scaffolds' ? undefined : options[key];
    const typed = given ?? keys[key];
    if (typed === undefined) return undefined;
    return {
      typed,
      path: resolveTyped(given === undefined ? root : cwd, typed),
      invalid(problem, hint) {
        const summary = `${key} ${JSON.stringify(typed)} ${problem}.`;
        return given === undefined
          ? source.invalid(key, summary, hint)
          : new TscgenError('config-invalid', summary, { hint });
      },
    };
  }

  return { file, root, keys, warnings, invalid: source.invalid, pathAt };
}

function readConfig(
  found: string,
  warnings: Warning[],
  onRead?: (path: string) => void,
): { file: string; root: string; source: SettingsFile } {
  const root = realPath(path.dirname(found));
  const file = path.join(root, path.basename(found));
  onRead?.(file);
  const source = readSettingsFile(
    file,
    /\.jsonc?$/i.test(file) ? 'json' : 'yaml',
    (warning) => warnings.push(warning),
  );
  return { file, root, source };
}

/** The real path of a folder that has to be there. `what` says what it holds. */
export function existingFolder(
  configured: ConfiguredPath,
  what: string,
): string {
  const folder = realPath(configured.path);
  if (statOf(folder)?.isDirectory()) return folder;
  throw configured.invalid(
    statOf(folder) ? 'is not a folder' : 'does not exist',
    `Name the folder of ${what}, starting at the config's folder.`,
  );
}
