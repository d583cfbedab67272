import { dirname, join } from 'node:path';
import { FORMATTERS } from '../config/formatters';
import type { Config } from '../config/load-config';
import { foldersUpward } from '../disk/ancestors';
import { findBiomeConfigs } from './biome';

/** The paths outside the output folder that affect formatting, whether or not a file is there yet. */
export function formatterInputs(config: Config): string[] {
  const { format, root, outDir } = config;
  if (format === undefined) return [];
  const formatter = FORMATTERS[format];
  const names = [
    ...formatter.configs,
    ...(format === 'prettier' ? ['package.json'] : []),
    '.editorconfig',
    `node_modules/${formatter.package}/package.json`,
  ];
  const folders = new Set([
    ...foldersUpward(dirname(outDir)),
    ...foldersUpward(root),
  ]);
  return [
    ...[...folders].flatMap((folder) =>
      names.map((name) => join(folder, name)),
    ),
    ...(format === 'biome' ? findBiomeConfigs(config, []).configs.keys() : []),
  ];
}
