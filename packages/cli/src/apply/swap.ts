import { lstatSync, readdirSync, rmdirSync, type Stats } from 'node:fs';
import { join } from 'node:path';
import { TscgenError } from '@tscgen/core';
import {
  errorCode,
  type Move,
  removePath,
  renameWithRetry,
  replaceWithStaged,
} from '@tscgen/core/internal';
import { hashContent } from '../disk/hash';
import { NOT_A_FILE } from '../disk/output-folder';
import { peek } from '../disk/peek';
import type { FileAction } from '../handoff/actions';

// Each of these looks at its target once more, at the last moment: a person may
// have saved a file since the plan was made.

export function removeFile(target: string, { found }: FileAction): void {
  if (expectUnchanged(target, found)) removePath(target);
}

export function replaceFile(
  move: Move,
  target: string,
  { found }: FileAction,
): void {
  replaceWithStaged(move, target, expectUnchanged(target, found));
}

/** Puts a new file or folder in place; into a folder, if one is there by now. */
export function putInPlace(staged: string, target: string): void {
  const existing = lstatSync(target, { throwIfNoEntry: false });
  if (!existing) return renameWithRetry(staged, target);
  if (!existing.isDirectory() || !lstatSync(staged).isDirectory()) {
    throw changedMeanwhile(target);
  }
  for (const name of readdirSync(staged)) {
    putInPlace(join(staged, name), join(target, name));
  }
}

export function removeIfEmpty(folder: string): void {
  try {
    rmdirSync(folder);
  } catch (error) {
    // In use, in one way or another. It holds nothing of ours, so it may stay.
    const harmless = ['ENOTEMPTY', 'EEXIST', 'ENOENT', 'ENOTDIR', 'EBUSY'];
    if (process.platform === 'win32') harmless.push('EPERM');
    if (!harmless.includes(errorCode(error) ?? '')) throw error;
  }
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
