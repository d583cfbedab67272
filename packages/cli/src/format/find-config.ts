import { dirname, join } from 'node:path';
import { foldersUpward } from '../disk/ancestors';
import { statOf } from '../disk/follow-links';

/**
 * The absolute paths that the run writes or removes. Config among them never
 * counts: the first run would lack it, and so differ from the second.
 */
export type GeneratedPaths = ReadonlySet<string>;

/** The hand-written files of these names in a folder. */
export function findIn(
  folder: string,
  names: readonly string[],
  generated: GeneratedPaths,
): string[] {
  return names
    .map((name) => join(folder, name))
    .filter((file) => !generated.has(file) && isFile(file));
}

/** The hand-written files of these names in a folder and above it, the nearest first. */
export function findAbove(
  folder: string,
  names: readonly string[],
  generated: GeneratedPaths,
): string[] {
  return [...foldersUpward(folder)].flatMap((each) =>
    findIn(each, names, generated),
  );
}

/** Each folder that holds one of these files, at any depth. */
export function foldersAround(files: readonly string[]): Set<string> {
  const leaves = new Set(files.map((file) => dirname(file)));
  return new Set([...leaves].flatMap((leaf) => [...foldersUpward(leaf)]));
}

export function isFile(path: string): boolean {
  return statOf(path)?.isFile() === true;
}
