import { TscgenError } from '@tscgen/core';
import type { OutputSetting } from '@tscgen/core/internal';
import path from 'node:path';
import { realPath, statOf } from '../disk/follow-links';
import { importExtensionFor, loadSettingsFor } from './compiler-options';
import { findConfig } from './find-config';
import { checkKeys } from './keys';
import type { LoadSettings } from './load-settings';
import { outDirProblem } from './out-dir';
import { outputSettingFor } from './output-setting';
import { type OutputTarget, writesIntoProject } from './output-target';
import { applySets } from './sets';
import { readSettingsFile } from './settings-file';
import { findTsconfig, NO_TSCONFIG, readTsconfig } from './tsconfig';
import { resolveTyped } from './typed-path';

/** Where to find the config, and what to put over it. Paths start at `cwd`. */
export interface ConfigOptions {
  /** By default, the working directory. */
  cwd?: string;
  /** The config file, or its folder. By default, the nearest `tscgen.yaml` upward. */
  config?: string;
  /** A tsconfig, or its folder, in place of the config's. */
  tsconfig?: string;
  /** An output folder in place of the config's. */
  outDir?: string;
  /** Values over the config's `vars`. */
  vars?: Record<string, unknown>;
  /** Pairs of `key=value` over those, as `--set` takes them. */
  set?: readonly string[];
}

/** Everything that a run needs to know, as plain data with absolute paths. */
export interface Config extends OutputTarget {
  file: string;
  projectDir: string;
  tsconfig: string | undefined;
  /** The tsconfig and all that it extends. */
  tsconfigFiles: string[];
  importExtension: 'none' | 'js' | 'ts';
  /** The config itself says `importExtension: ts`, so static files follow it too. */
  staticTsEndings: boolean;
  verbatimModuleSyntax: boolean;
  output: OutputSetting;
  loading: LoadSettings;
  verify: boolean;
  vars: Record<string, unknown>;
  /** Files, folders and globs. */
  watch: string[];
}

/** `onRead` is told of each path that affects the result, even if there is an error. */
export function loadConfig(
  options: ConfigOptions = {},
  onRead?: (path: string) => void,
): Config {
  const cwd = realPath(path.resolve(options.cwd ?? '.'));
  const found = findConfig(cwd, options.config);
  const root = realPath(path.dirname(found));
  const file = path.join(root, path.basename(found));
  onRead?.(file);
  const source = readSettingsFile(
    file,
    /\.jsonc?$/i.test(file) ? 'json' : 'yaml',
  );
  const keys = checkKeys(source);

  /** A path from the options, or else from the config. An error in the latter points at its line. */
  function configuredPath(
    key: 'projectDir' | 'outDir' | 'tsconfig',
  ): ConfiguredPath | undefined {
    const given = key === 'projectDir' ? undefined : options[key];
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

  function required(
    key: 'projectDir' | 'outDir',
    example: string,
  ): ConfiguredPath {
    const configured = configuredPath(key);
    if (configured) return configured;
    const hint = `Add a line such as "${key}: ${example}".`;
    throw source.invalid(key, `The config has no ${key}.`, hint);
  }

  const templates = required('projectDir', 'template');
  const output = required('outDir', 'out');
  const projectDir = realPath(templates.path);
  const problem = outDirProblem(output, { root, projectDir });
  if (problem) {
    throw output.invalid(
      problem,
      'Give the output a folder of its own beside the templates, such as "out", or write "." for the folder of the config.',
    );
  }
  onRead?.(templates.path);
  if (!statOf(projectDir)?.isDirectory()) {
    throw templates.invalid(
      statOf(projectDir) ? 'is not a folder' : 'does not exist',
      "Name the folder of templates, starting at the config's folder.",
    );
  }

  const named = configuredPath('tsconfig');
  const tsconfigFile = named
    ? tsconfigAt(named, onRead)
    : findTsconfig(root, onRead);
  const tsconfig = tsconfigFile
    ? readTsconfig(tsconfigFile, onRead)
    : NO_TSCONFIG;
  const { importExtension = 'auto' } = keys;
  return {
    file,
    root,
    projectDir,
    outDir: output.path,
    name: keys.name,
    editable: [keys.editable ?? []].flat(),
    guarded: writesIntoProject({ root, outDir: output.path })
      ? [file, templates.path, projectDir]
      : [],
    tsconfig: tsconfigFile,
    tsconfigFiles: [...tsconfig.files],
    importExtension:
      importExtension === 'auto'
        ? importExtensionFor(tsconfig)
        : importExtension,
    staticTsEndings: importExtension === 'ts',
    verbatimModuleSyntax: tsconfig.options.verbatimModuleSyntax === true,
    output: outputSettingFor(output.path, tsconfig),
    loading: loadSettingsFor(tsconfig),
    verify: keys.verify ?? true,
    format: keys.format,
    banner: keys.banner || undefined,
    vars: applySets({ ...keys.vars, ...options.vars }, options.set ?? []),
    watch: [keys.watch ?? []].flat().map((typed) => resolveTyped(root, typed)),
  };
}

interface ConfiguredPath {
  readonly typed: string;
  readonly path: string;
  invalid(problem: string, hint: string): TscgenError;
}

function tsconfigAt(
  configured: ConfiguredPath,
  onRead?: (path: string) => void,
): string {
  const file = statOf(configured.path)?.isDirectory()
    ? path.join(configured.path, 'tsconfig.json')
    : configured.path;
  onRead?.(file);
  if (statOf(file)) return file;
  throw configured.invalid(
    'does not exist',
    'Check the path, or leave it out to use the nearest tsconfig.json.',
  );
}
