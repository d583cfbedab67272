import {
  chmodSync,
  lstatSync,
  readdirSync,
  renameSync,
  rmdirSync,
  type Stats,
  unlinkSync,
} from 'node:fs';
import { join } from 'node:path';
import { TscgenError } from '@tscgen/core';
import { hashContent } from '../disk/hash';
import { NOT_A_FILE } from '../disk/output-folder';
import { errorCode } from '../disk/disk-error';
import { peek } from '../disk/peek';
import type { FileAction } from '../handoff/actions';

// Each of these looks at its target once more, at the last moment: a person may
// have saved a file since the plan was made.

export function removeFile(target: string, { found }: FileAction): void {
  if (expectUnchanged(target, found)) patiently(() => unlinkSync(target));
}

export function replaceFile(
  staged: string,
  target: string,
  change: FileAction,
): void {
  const old = expectUnchanged(target, change.found);
  if (old?.isFile()) {
    // The template has no wish, so the mode that a person chose stays.
    if (
      change.file?.mode === undefined &&
      lstatSync(staged).mode !== old.mode
    ) {
      chmodSync(staged, old.mode);
    }
    // Windows won't rename over a read-only file.
    if (process.platform === 'win32') chmodSync(target, 0o666);
  }
  rename(staged, target);
}

/** Puts a new file or folder in place; into a folder, if one is there by now. */
export function addEntry(staged: string, target: string): void {
  const existing = lstatSync(target, { throwIfNoEntry: false });
  if (!existing) return rename(staged, target);
  if (!existing.isDirectory() || !lstatSync(staged).isDirectory()) {
    throw changedMeanwhile(target);
  }
  for (const name of readdirSync(staged)) {
    addEntry(join(staged, name), join(target, name));
  }
}

export function removeIfEmpty(folder: string): void {
  try {
    rmdirSync(folder);
  } catch (error) {
    // In use, in one way or another. It holds nothing of ours, so it may stay.
    const harmless = ['ENOTEMPTY', 'EEXIST', 'ENOENT', 'ENOTDIR', 'EBUSY'];
    if (!harmless.includes(errorCode(error) ?? '')) throw error;
  }
}

export function rename(from: string, to: string): void {
  patiently(() => renameSync(from, to));
}

export function changedMeanwhile(file: string): TscgenError {
  return new TscgenError(
    'output-conflict',
    'A file changed while the output was being written, so it was left alone.',
    { location: { file }, hint: 'Run again to see where things stand.' },
  );
}

function expectUnchanged(
  target: string,
  expected: string | undefined,
): Stats | undefined {
  const stats = lstatSync(target, { throwIfNoEntry: false });
  if (!stats) return undefined;
  const found = stats.isFile() ? hashContent(peek(target)) : NOT_A_FILE;
  if (found !== expected || stats.isDirectory()) throw changedMeanwhile(target);
  return stats;
}

/** On Windows, virus scanners and indexers hold a fresh file for a moment. */
function patiently(act: () => void): void {
  for (let waitMs = 10; ; waitMs *= 2) {
    try {
      return act();
    } catch (error) {
      const held = ['EPERM', 'EACCES', 'EBUSY'].includes(errorCode(error)!);
      if (process.platform !== 'win32' || !held || waitMs > 2000) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, waitMs);
    }
  }
}
