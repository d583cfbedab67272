import { readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { decodeText, parseData } from '@tscgen/core/internal';
import { FORMATTERS } from '../config/formatters';
import { foldersUpward } from '../disk/ancestors';
import { statOf } from '../disk/follow-links';
import { isMap } from '../values/is-map';
import { findAbove, type FutureDisk, readFuture } from './future-disk';

export const BIOME_CONFIGS = FORMATTERS.biome.configs;

/** The folder where `biome format` would run: that of the nearest config that is not nested. */
export function biomeRootAbove(
  start: string,
  disk: FutureDisk,
): string | undefined {
  const configs = findAbove(disk, start, BIOME_CONFIGS);
  const root =
    configs.find((file) => {
      const { root, extends: bases } = valuesIn(readFuture(disk, file)!);
      return root !== false && bases !== '//';
    }) ?? configs.at(-1);
  return root && dirname(root);
}

/** If a config is broken, that is for Biome to report. */
function valuesIn(bytes: Buffer): Record<string, unknown> {
  try {
    const values = parseData(decodeText(bytes, 'biome.json'), 'biome.json');
    return isMap(values) ? values : {};
  } catch {
    return {};
  }
}

/** These configs, and all that they name under `extends` and `plugins`, with their bytes. */
export function readWithReferences(
  configs: readonly string[],
  disk: FutureDisk,
): Map<string, Buffer> {
  const found = new Map<string, Buffer>();
  function visit(file: string, home: string): void {
    const bytes = found.has(file) ? undefined : readFuture(disk, file);
    if (bytes === undefined) return;
    found.set(file, bytes);
    if (!/\.jsonc?$/.test(file)) return;
    for (const reference of referencesIn(valuesIn(bytes))) {
      // Biome's versions differ on where the paths in an extended config start.
      for (const base of new Set([dirname(file), home])) {
        for (const named of filesNamed(reference, base, disk))
          visit(named, home);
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
function filesNamed(
  reference: string,
  base: string,
  disk: FutureDisk,
): string[] {
  const near = resolve(base, reference);
  if (readFuture(disk, near)) return [near];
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

function isFile(path: string): boolean {
  return statOf(path)?.isFile() === true;
}
