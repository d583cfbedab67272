import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { hasCrlf, hashContent, toBuffer } from '../disk/hash';
import type { OutputFolder, DiskEntry } from '../disk/output-folder';
import type { PlanOptions } from '../handoff/actions';
import type { WantedFile } from '../handoff/wanted';

interface Comparison {
  /** The hash of the file on disk. */
  readonly found: string;
  /** Whether it can stay just as it is. */
  readonly satisfies: boolean;
}

/** Holds a plain file on disk against the one that we want there. */
export function compare(
  disk: OutputFolder,
  onDisk: DiskEntry,
  file: WantedFile,
  hash: string,
  options: PlanOptions,
): Comparison {
  const path = disk.absolute(onDisk.path);
  const { content } = file;
  const bytes = disk.peek(onDisk);
  if (!isSameText(bytes, content)) {
    const found = hashContent(bytes);
    const differs =
      found !== hash ||
      (!bytes.equals(toBuffer(content)) && endingsMatter(path, file, options));
    if (differs) return { found, satisfies: false };
  }
  return { found: hash, satisfies: hasMode(path, file, options) };
}

/** A quick yes for most files. Any byte that is not UTF-8 would read as U+FFFD. */
function isSameText(bytes: Buffer, content: WantedFile['content']): boolean {
  return (
    typeof content === 'string' &&
    !content.includes('\uFFFD') &&
    bytes.toString() === content
  );
}

/** CRLF on disk is taken for a checkout's doing, unless we know better. */
function endingsMatter(
  path: string,
  { content, origin }: WantedFile,
  { lenient, force, root }: PlanOptions,
): boolean {
  if (lenient) return false;
  if (force || hasCrlf(content)) return true;
  // Someone has just mended the line endings of the file that this is a copy of.
  if (!origin.copied || origin.template === undefined) return false;
  return modifiedAt(resolve(root, origin.template)) > modifiedAt(path);
}

function modifiedAt(path: string): number {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

function hasMode(
  path: string,
  { mode, origin }: WantedFile,
  { lenient }: PlanOptions,
): boolean {
  if (mode === undefined || process.platform === 'win32') return true;
  const actual = statSync(path, { throwIfNoEntry: false })?.mode ?? 0;
  // Git keeps only the run bit; the rest of a source's mode is someone's umask.
  const bits = lenient || origin.copied ? 0o100 : 0o777;
  return (actual & bits) === (mode & bits);
}
