import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { OutputFile } from '@tscgen/core';
import { foldersUpward } from '../disk/ancestors';
import { statOf } from '../disk/follow-links';
import { hashContent } from '../disk/hash';
import type { ManifestEntries } from '../manifest/entry';

/**
 * The disk as the project's own formatter will find it after the run. Config is
 * read from here, so that generated config counts on the first run as on the second.
 */
export interface FutureDisk {
  /** What the run writes, and `undefined` for what it removes, by absolute path. */
  readonly changes: ReadonlyMap<string, Buffer | string | undefined>;
}

export const PRESENT_DISK: FutureDisk = { changes: new Map() };

/** `recorded` is what the run replaces: whatever of it is ours and no longer wanted will go. */
export function futureDisk(
  outDir: string,
  files: readonly OutputFile[],
  recorded: ManifestEntries,
): FutureDisk {
  const changes = new Map<string, Buffer | string | undefined>();
  for (const [path, { once, adopted }] of recorded) {
    if (!once && !adopted) changes.set(join(outDir, path), undefined);
  }
  for (const { path, content, once, editable } of files) {
    const file = join(outDir, path);
    const present = once || editable ? readPresent(file) : undefined;
    const isTheirs =
      present && (once || hashContent(present) !== recorded.get(path)?.hash);
    if (isTheirs) changes.delete(file);
    else if (typeof content === 'string') changes.set(file, content);
    else changes.set(file, Buffer.from(content));
  }
  return { changes };
}

export function readFuture(
  { changes }: FutureDisk,
  file: string,
): Buffer | undefined {
  if (!changes.has(file)) return readPresent(file);
  const content = changes.get(file);
  return typeof content === 'string' ? Buffer.from(content) : content;
}

/** The files of these names in a folder and above it, the nearest first. */
export function findAbove(
  disk: FutureDisk,
  folder: string,
  names: readonly string[],
): string[] {
  return [...foldersUpward(folder)].flatMap((each) =>
    findIn(disk, each, names),
  );
}

export function findIn(
  disk: FutureDisk,
  folder: string,
  names: readonly string[],
): string[] {
  return names
    .map((name) => join(folder, name))
    .filter((file) => readFuture(disk, file) !== undefined);
}

/** Each folder that holds one of these files, at any depth. */
export function foldersAround(files: readonly string[]): Set<string> {
  const leaves = new Set(files.map((file) => dirname(file)));
  return new Set([...leaves].flatMap((leaf) => [...foldersUpward(leaf)]));
}

function readPresent(file: string): Buffer | undefined {
  return statOf(file)?.isFile() ? readFileSync(file) : undefined;
}
