import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { readJsonOrEmpty } from '../config/dependencies';
import { FORMATTERS } from '../config/formatters';
import { foldersUpward } from '../disk/ancestors';
import { statOf } from '../disk/follow-links';
import { isMap } from '../values/is-map';
import { findAbove, type GeneratedPaths, isFile } from './find-config';

export const BIOME_CONFIGS = FORMATTERS.biome.configs;

/** The folder where `biome format` would run: that of the nearest config that is not nested. */
export function biomeRootAbove(
  start: string,
  generated: GeneratedPaths,
): string | undefined {
  const configs = findAbove(start, BIOME_CONFIGS, generated);
  const root =
    configs.find((file) => {
      const { root, extends: bases } = readJsonOrEmpty(file);
      return root !== false && bases !== '//';
    }) ?? configs.at(-1);
  return root && dirname(root);
}

/** These configs, and all that they name under `extends` and `plugins`, with their bytes. */
export function readWithReferences(
  configs: readonly string[],
): Map<string, Buffer> {
  const found = new Map<string, Buffer>();
  function visit(file: string, home: string): void {
    if (found.has(file)) return;
    found.set(file, readFileSync(file));
    if (!/\.jsonc?$/.test(file)) return;
    for (const reference of referencesIn(readJsonOrEmpty(file))) {
      // Biome's versions differ on where the paths in an extended config start.
      for (const base of new Set([dirname(file), home])) {
        for (const named of filesNamed(reference, base)) visit(named, home);
      }
    }
  }
  for (const file of configs) visit(file, dirname(file));
  return found;
}

function referencesIn(config: Record<string, unknown>): string[] {
  const sections = [config, config.overrides].flat().filter(isMap);
  return [config.extends, ...sections.map(({ plugins }) => plugins)]
    .flat()
    .map((item) => (isMap(item) ? item.path : item))
    .filter((item) => typeof item === 'string')
    .filter((item) => item !== '//');
}

/** Biome picks among a package's exports by rules of its own, so it gets all that it might pick. */
function filesNamed(reference: string, base: string): string[] {
  const near = resolve(base, reference);
  if (isFile(near)) return [near];
  const name = /^(@[^/]+\/)?\w[^/]*/.exec(reference)?.[0];
  const places =
    name === undefined
      ? [near]
      : [...foldersUpward(base)].map((folder) =>
          join(folder, 'node_modules', name),
        );
  const folder = places.find((place) => statOf(place)?.isDirectory());
  return folder === undefined ? [] : settingsFilesIn(folder);
}

function settingsFilesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) {
      return /^(node_modules$|\.)/.test(entry.name)
        ? []
        : settingsFilesIn(path);
    }
    return /\.(jsonc?|grit)$/.test(entry.name) && isFile(path) ? [path] : [];
  });
}
