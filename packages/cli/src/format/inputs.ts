import { join } from 'node:path';
import { configNamesOf, FORMATTERS } from '../config/formatters';
import { folderAround, type OutputTarget } from '../config/output-target';
import { foldersUpward } from '../disk/ancestors';
import { findBiomeConfigs } from './biome';

/** The paths outside the output folder that affect formatting, whether or not a file is there yet. */
export function formatterInputs(config: OutputTarget): string[] {
  const { format, root } = config;
  if (format === undefined) return [];
  const names = [
    ...configNamesOf(format),
    `node_modules/${FORMATTERS[format].package}/package.json`,
  ];
  const place = { target: config, files: [], generated: new Set<string>() };
  const folders = new Set([
    ...foldersUpward(folderAround(config)),
    ...foldersUpward(root),
  ]);
  return [
    ...[...folders].flatMap((folder) =>
      names.map((name) => join(folder, name)),
    ),
    ...(format === 'biome' ? findBiomeConfigs(place).configs.keys() : []),
  ];
}
