import fs from 'node:fs';
import path from 'node:path';
import { straysAmong } from '../../discover/strays';
import { foldersUpward } from '../../disk/ancestors';
import { realPath, statOf } from '../../disk/follow-links';

/** A file, a folder with all below it, or a path where either may appear. */
export interface WatchedInput {
  readonly path: string;
  /** Which files of a folder count. By default, all. */
  readonly accepts?: (file: string) => boolean;
  /** It counts although it is output, as a person is expected to change it. */
  readonly isShared?: boolean;
}

export interface InputObserver {
  /** Whether a path, given free of links, is one that the run itself writes. */
  isOwn(real: string, stats: fs.Stats | undefined): boolean;
  /** Told of each folder where a change would show, before it is read. */
  onFolder?(folder: string): void;
  /** Told when each thing last changed. */
  onTime?(time: number): void;
}

/** Text that differs whenever the input does. */
export function signatureOf(
  input: WatchedInput,
  observer: InputObserver,
): string {
  const parts: string[] = [];
  const seen = new Set<string>();

  function visit(place: string, mayBeLink: boolean): void {
    const real = mayBeLink ? realPath(place) : place;
    if (mayBeLink && observer.onFolder) {
      observer.onFolder(existingAbove(place));
      if (real !== place) observer.onFolder(existingAbove(real));
    }
    const stats = statOf(real);
    if (!input.isShared && observer.isOwn(real, stats)) return;
    if (!stats) {
      if (place !== input.path) parts.push(place);
      // It may have been read and then removed.
      observer.onTime?.(statOf(path.dirname(real))?.ctimeMs ?? 0);
    } else if (!stats.isDirectory()) {
      if (input.accepts?.(place) === false) return;
      // No tool can set ctime back. Where ctime is the time of creation, mtime shows the change.
      const { ino, size, mtimeMs, ctimeMs } = stats;
      parts.push(`${place}:${ino}:${size}:${mtimeMs}:${ctimeMs}`);
      observer.onTime?.(ctimeMs);
    } else if (!seen.has(real)) {
      if (seen.size === 0) parts.push('folder');
      seen.add(real);
      observer.onFolder?.(real);
      observer.onTime?.(stats.ctimeMs);
      for (const entry of entriesOf(real)) {
        visit(path.join(real, entry.name), entry.isSymbolicLink());
      }
    }
  }

  visit(input.path, true);
  return parts.sort().join('\n');
}

function existingAbove(file: string): string {
  const parent = path.dirname(file);
  for (const folder of foldersUpward(parent)) if (statOf(folder)) return folder;
  return parent;
}

function entriesOf(folder: string): fs.Dirent[] {
  try {
    const entries = fs.readdirSync(folder, { withFileTypes: true });
    // `Tpl.fromPath` may read this folder, and it copies `a.ts.orig`.
    const isStray = straysAmong(
      entries.map(({ name }) => name),
      'asset',
    );
    return entries.filter(({ name }) => !isStray(name));
  } catch {
    // The run reports what can't be read.
    return [];
  }
}
