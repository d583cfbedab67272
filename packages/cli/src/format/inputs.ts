import { join } from 'node:path';
import { FORMATTERS } from '../config/formatters';
import { folderAround, type OutputTarget } from '../config/output-target';
import { foldersUpward } from '../disk/ancestors';
import { findBiomeConfigs } from './biome';

/** The paths outside the output folder that affect formatting, whether or not a file is there yet. */
export function formatterInputs(config: OutputTarget): string[] {
  const { format, root } = config;
  if (format === undefined) return [];
  const formatter = FORMATTERS[format];
  const names = [
    ...formatter.configs,
    ...(format === 'prettier' ? ['package.json'] : []),
    '.editorconfig',
    `node_modules/${formatter.package}/package.json`,
  ];
  const folders = new Set([
    ...foldersUpward(folderAround(config)),
    ...foldersUpward(root),
  ]);
  return [
    ...[...folders].flatMap((folder) =>
      names.map((name) => join(folder, name)),
    ),
    ...(format === 'biome' ? findBiomeConfigs(config, []).configs.keys() : []),
  ];
}
