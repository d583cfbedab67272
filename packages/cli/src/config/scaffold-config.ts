import { containsPath } from '../disk/ancestors';
import { type ConfigOptions, existingFolder, openConfig } from './config-file';
import { sourcesOf } from './load-config';
import type { OutputTarget } from './output-target';
import { type RunSettings, runSettingsFor } from './run-settings';

/** What `tscgen new` needs of a config. Its `outDir` is the config's own folder. */
export interface ScaffoldConfig extends OutputTarget, RunSettings {
  /** The folder that holds a folder for each scaffold. */
  scaffolds: string;
  /** Where `tscgen generate` writes, if the config says. */
  generatorOutDir: string | undefined;
}

export function loadScaffoldConfig(options: ConfigOptions): ScaffoldConfig {
  const config = openConfig(options);
  const { file, root, keys } = config;
  const configured = config.pathAt('scaffolds');
  if (!configured) {
    throw config.invalid(
      'scaffolds',
      'The config has no scaffolds.',
      'Add a line such as "scaffolds: scaffolds", and put a folder of templates in there for each scaffold.',
    );
  }
  const scaffolds = existingFolder(configured, 'scaffolds');
  if (containsPath(scaffolds, root)) {
    throw configured.invalid(
      "contains the config, so it is the project's own folder",
      'Give the scaffolds a folder of their own, such as "scaffolds".',
    );
  }
  return {
    file,
    root,
    scaffolds,
    generatorOutDir: config.pathAt('outDir')?.path,
    outDir: root,
    name: keys.name,
    editable: [],
    guarded: sourcesOf(config),
    format: keys.format,
    // The files are a person's from the start, so none says that it is generated.
    banner: undefined,
    ...runSettingsFor(config, root, options),
  };
}
