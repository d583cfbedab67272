import { readFileSync } from 'node:fs';
import { basename, dirname, join, parse } from 'node:path';
import { configNamesOf } from '../config/formatters';
import { writesIntoProject } from '../config/output-target';
import { readSettingsFile } from '../config/settings-file';
import { containsPath } from '../disk/ancestors';
import { statOf } from '../disk/follow-links';
import { type Scratch, withScratch } from '../tools/scratch';
import { remember } from '../values/remember';
import { findAbove, findIn, foldersAround } from './find-config';
import type { FormatterPlace } from './formatter';
import type { Prettier, PrettierOptions } from './prettier-api';

const CONFIG_NAMES = configNamesOf('prettier');

/** Prettier looks for no `.editorconfig` above a folder that has one of these. */
const REPOSITORY_MARKS = ['.git', '.hg'];

type ReadOptions = (
  file: string,
  config: string | undefined,
) => Promise<PrettierOptions | null>;

interface FileOptions {
  readonly file: string;
  readonly options: PrettierOptions | null;
  /** The config that gave the options. */
  readonly config: string | undefined;
}

/** Each file's options, from the nearest config above the output folder, or else the project's. */
export async function findPrettierOptions(
  prettier: Prettier,
  place: FormatterPlace,
): Promise<FileOptions[]> {
  const { target, files, generated } = place;
  const above = dirname(target.outDir);
  const isProject = writesIntoProject(target);
  let outer = await prettier.resolveConfigFile(join(above, 'x'));
  if (!isProject) {
    outer ??= await prettier.resolveConfigFile(join(target.root, 'x'));
  }
  const innerOf = remember((folder: string) =>
    findAbove(folder, CONFIG_NAMES, generated)
      .filter((file) => containsPath(target.outDir, file))
      .find(isPrettierConfig),
  );

  async function readAll(read: ReadOptions): Promise<FileOptions[]> {
    const found: FileOptions[] = [];
    for (const file of files) {
      const inner = isProject || !outer ? innerOf(dirname(file)) : undefined;
      const config = (isProject ? inner : undefined) ?? outer ?? undefined;
      // Given no config, Prettier would use the inner one, so it is asked about a file outside.
      const asked = inner && !config ? join(above, basename(file)) : file;
      found.push({ file, config, options: await read(asked, config) });
    }
    return found;
  }

  return [...generated].some((file) => CONFIG_NAMES.includes(basename(file)))
    ? withScratch((scratch) =>
        readAll(readerOfCopies(prettier, place, scratch)),
      )
    : readAll((file, config) =>
        prettier.resolveConfig(file, { config, editorconfig: true }),
      );
}

function isPrettierConfig(file: string): boolean {
  const { name, ext } = parse(file);
  if (name !== 'package') return name !== '.editorconfig';
  try {
    const format = ext === '.json' ? 'json' : 'yaml';
    return Boolean(readSettingsFile(file, format).values.prettier);
  } catch {
    // Prettier, too, passes over a package's file that it can't read.
    return false;
  }
}

/** Prettier can't be told to pass over a file, so it gets a copy of the folders with only the hand-written `.editorconfig` files. */
function readerOfCopies(
  prettier: Prettier,
  { target, files, generated }: FormatterPlace,
  scratch: Scratch,
): ReadOptions {
  for (const folder of foldersAround(files)) {
    for (const file of findIn(folder, ['.editorconfig'], generated)) {
      scratch.write(file, readFileSync(file));
    }
    for (const mark of REPOSITORY_MARKS.map((name) => join(folder, name))) {
      const stats = statOf(mark);
      if (stats) scratch.write(stats.isFile() ? mark : join(mark, 'x'), '');
    }
  }
  const empty = scratch.write(join(target.root, 'empty.json'), '{}');

  return async (file, config) => ({
    ...(await prettier.resolveConfig(scratch.pathOf(file), {
      config: empty,
      editorconfig: true,
    })),
    ...(config && (await prettier.resolveConfig(file, { config }))),
  });
}
