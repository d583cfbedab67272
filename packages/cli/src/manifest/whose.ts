import { existsSync } from 'node:fs';
import path from 'node:path';
import { containsPath } from '../disk/ancestors';
import type { FoundManifest } from './bookkeeping';
import type { ManifestEntries, StoredManifest } from './entry';

/** Stands for the config in the manifest of a program that has none. */
const NO_CONFIG = 'writeManaged()';

/** The generator that is running. */
export interface Generator {
  readonly name: string | undefined;
  /** Its config. */
  readonly file: string | undefined;
  readonly root: string;
  readonly outDir: string;
  readonly projectDir?: string;
}

/** How a manifest names this generator's config. */
export function configNote({ file, outDir }: Generator): string {
  if (file === undefined) return NO_CONFIG;
  return path.relative(outDir, file).replaceAll(path.sep, '/');
}

/** A generator keeps its record when its config gains, changes or loses a `name`. */
export function belongsTo(
  generator: Generator,
  { name, stored }: FoundManifest,
  wanted: ManifestEntries | undefined,
): boolean {
  if (name === generator.name?.toLowerCase()) return true;
  if (stored?.format === 1) {
    return [...stored.entries].some(
      ([file, { template }]) =>
        template !== undefined && wanted?.get(file)?.template === template,
    );
  }
  return (
    generator.file !== undefined &&
    stored?.configs.includes(configNote(generator)) === true
  );
}

/** Who wrote a record that this generator would take as its own, if that may have been another. */
export function otherWriterOf(
  generator: Generator,
  { name, stored }: FoundManifest,
): string | undefined {
  if (!stored || stored.configs.includes(configNote(generator))) return;
  const [config] = stored.configs;
  if (config === undefined) {
    const isDoubtful =
      generator.name !== undefined || hasOtherTemplates(generator, stored);
    return isDoubtful ? 'a generator with no name' : undefined;
  }
  // A name lets a config move. It is another generator only if both configs exist.
  const hasMoved =
    name !== undefined && !existsSync(path.resolve(generator.outDir, config));
  return hasMoved ? undefined : describeWriter(generator, name, config);
}

/** Such as `'api' (tscgen.api.yaml)`, with the config as seen from the running one. */
export function describeWriter(
  { root, outDir }: Generator,
  name: string | undefined,
  config: string | undefined,
): string {
  const file =
    config === undefined || config === NO_CONFIG
      ? config
      : path
          .relative(root, path.resolve(outDir, config))
          .replaceAll(path.sep, '/');
  if (name === undefined) return file ?? 'a generator with no name';
  return file === undefined ? `'${name}'` : `'${name}' (${file})`;
}

/** Format 1 names no config, but its templates may plainly lie in another folder than ours. */
function hasOtherTemplates(
  { root, projectDir }: Generator,
  { entries }: StoredManifest,
): boolean {
  if (projectDir === undefined) return false;
  const labels = new Set([...entries].map(([, { template }]) => template));
  const templates = [...labels].flatMap((label) =>
    label === undefined ? [] : path.resolve(root, label),
  );
  return (
    !templates.some((file) => containsPath(projectDir, file)) &&
    templates.some((file) => existsSync(file))
  );
}
