import { basename, dirname, join } from 'node:path';
import { configNamesOf } from '../config/formatters';
import { statOf } from '../disk/follow-links';
import { type Scratch, withScratch } from '../tools/scratch';
import { copyConfig } from './copy-config';
import type { FormatterPlace } from './formatter';
import { findIn, foldersAround } from './future-disk';
import type { Prettier, PrettierOptions } from './prettier-api';
import { remember } from '../values/remember';

const CONFIG_NAMES = configNamesOf('prettier');

/** Prettier looks for no `.editorconfig` above a folder that has one of these. */
const REPOSITORY_MARKS = ['.git', '.hg'];

/** A file's options, and the config that gave them. */
export type FindOptions = (
  file: string,
) => Promise<{ options: PrettierOptions | null; config: string | undefined }>;

/**
 * Lets `use` ask for the options that Prettier's command would give each file. One
 * that has no config above it gets the project's. Prettier reads only real files, so
 * if the run writes or removes a config, it is shown copies.
 */
export function withPrettierConfig<T>(
  prettier: Prettier,
  place: FormatterPlace,
  use: (findOptions: FindOptions) => Promise<T>,
): Promise<T> {
  const changesConfig = [...place.disk.changes.keys()].some((file) =>
    CONFIG_NAMES.includes(basename(file)),
  );
  return changesConfig
    ? withScratch((scratch) => use(fromCopies(prettier, place, scratch)))
    : use(fromDisk(prettier, place));
}

function fromDisk(prettier: Prettier, place: FormatterPlace): FindOptions {
  const findConfig = configFinder(place, (file) =>
    prettier.resolveConfigFile(file),
  );
  return async (file) => {
    const config = await findConfig(file);
    const settings = { config, editorconfig: true };
    return { options: await prettier.resolveConfig(file, settings), config };
  };
}

function fromCopies(
  prettier: Prettier,
  place: FormatterPlace,
  scratch: Scratch,
): FindOptions {
  const { disk, target } = place;
  const originals = copyConfigs(place, scratch);
  const findConfig = configFinder(place, async (file) => {
    const copy = await prettier.resolveConfigFile(scratch.pathOf(file));
    return copy && originals.get(copy);
  });
  const empty = scratch.write(join(target.root, '.tscgen-empty.json'), '{}');

  return async (file) => {
    const config = await findConfig(file);
    const fromEditorconfig = await prettier.resolveConfig(
      scratch.pathOf(file),
      { config: empty, editorconfig: true },
    );
    if (config === undefined) return { options: fromEditorconfig, config };
    // A hand-written config is loaded where it is, as it may import anything.
    const at = (path: string): string =>
      disk.changes.has(config) ? scratch.pathOf(path) : path;
    const own = await prettier.resolveConfig(at(file), { config: at(config) });
    return { options: { ...fromEditorconfig, ...own }, config };
  };
}

/** Copies all that Prettier's search may come across, and gives the original of each copy. */
function copyConfigs(
  { disk, files, target }: FormatterPlace,
  scratch: Scratch,
): Map<string, string> {
  const originals = new Map<string, string>();
  for (const folder of foldersAround([...files, join(target.root, 'x')])) {
    for (const file of findIn(disk, folder, CONFIG_NAMES)) {
      // Prettier 2 loads each config that it finds.
      copyConfig(file, disk, scratch);
      originals.set(scratch.pathOf(file), file);
    }
    for (const mark of REPOSITORY_MARKS.map((name) => join(folder, name))) {
      const stats = statOf(mark);
      if (stats) scratch.write(stats.isFile() ? mark : join(mark, 'x'), '');
    }
  }
  return originals;
}

function configFinder(
  { target }: FormatterPlace,
  search: (file: string) => Promise<string | null | undefined>,
): (file: string) => Promise<string | undefined> {
  // Prettier doesn't cache this search, which takes longer than formatting.
  const above = remember((folder: string) => search(join(folder, 'x')));
  return async (file) =>
    (await above(dirname(file))) ?? (await above(target.root)) ?? undefined;
}
