import type { OutputSetting, Warning } from '@tscgen/core/internal';
import path from 'node:path';
import { realPath, statOf } from '../disk/follow-links';
import { importExtensionFor } from './compiler-options';
import type { ConfigFile, ConfigOptions, ConfiguredPath } from './config-file';
import type { TsconfigSearch } from './governing-tsconfig';
import { type LoadSettings, loadSettingsFor } from './load-settings';
import { outputSettingFor } from './output-setting';
import { applySets } from './sets';
import { findTsconfig, NO_TSCONFIG, readTsconfig } from './tsconfig';

/** How templates are loaded and run, be they the generator's or a scaffold's. */
export interface RunSettings {
  tsconfig: string | undefined;
  tsconfigSearch: TsconfigSearch;
  importExtension: 'none' | 'js' | 'ts';
  /** The config leaves the ending to the tsconfig, so a file under another one may differ. */
  isExtensionAuto: boolean;
  /** The config itself says `importExtension: ts`, so static files follow it too. */
  staticTsEndings: boolean;
  output: OutputSetting;
  loading: LoadSettings;
  verify: boolean;
  vars: Record<string, unknown>;
  /** Of vars that are not read as they are written. */
  warnings: Warning[];
}

export function runSettingsFor(
  { file, root, keys, pathAt, warnings: ofFile }: ConfigFile,
  outDir: string,
  options: ConfigOptions,
  onRead?: (path: string) => void,
): RunSettings {
  const named = pathAt('tsconfig');
  const tsconfigFile = named
    ? tsconfigAt(named, onRead)
    : findTsconfig(root, onRead);
  const tsconfig = tsconfigFile
    ? readTsconfig(tsconfigFile, onRead)
    : NO_TSCONFIG;
  const search: TsconfigSearch = {
    file: tsconfigFile,
    isNamed: named !== undefined,
    templateFolders: [pathAt('projectDir'), pathAt('scaffolds')].flatMap(
      (folder) => (folder ? [folder.path, realPath(folder.path)] : []),
    ),
  };
  // With nothing to go by, `.js` is the ending that the most tools resolve.
  const { importExtension = (file ?? tsconfigFile) ? 'auto' : 'js' } = keys;
  const warnings = [...ofFile];
  return {
    tsconfig: tsconfigFile,
    tsconfigSearch: search,
    importExtension:
      importExtension === 'auto'
        ? importExtensionFor(tsconfig)
        : importExtension,
    isExtensionAuto: importExtension === 'auto',
    staticTsEndings: importExtension === 'ts',
    output: outputSettingFor(outDir, tsconfig),
    loading: loadSettingsFor(tsconfig, search),
    verify: keys.verify ?? true,
    vars: applySets(
      { ...keys.vars, ...options.vars },
      options.set ?? [],
      (warning) => warnings.push(warning),
    ),
    warnings,
  };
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
