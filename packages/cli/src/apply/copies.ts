import {
  copyFileSync,
  lstatSync,
  mkdtempSync,
  readlinkSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { makeFolder } from '@tscgen/core/internal';
import { diskError } from '../disk/disk-error';
import type { FileAction } from '../handoff/actions';
import { BOOKKEEPING, DISCARDED } from '../manifest/layout';
import { changedMeanwhile } from './swap';

/** It keeps compilers, linters and test runners away from a copy. */
const ENDING = '.bak';
const LONGEST_NAME = 255;

/** Copies all that `--force` is about to discard. Gives each copy's place, by its file's path. */
export function keepCopies(
  outDir: string,
  actions: readonly FileAction[],
): Map<string, string> {
  const copies = new Map<string, string>();
  let folder: string | undefined;
  for (const { path, target = path, discards } of actions) {
    if (!discards) continue;
    const file = join(outDir, target);
    try {
      const stats = lstatSync(file, { throwIfNoEntry: false });
      // A socket or a pipe holds nothing to keep.
      if (!stats?.isFile() && !stats?.isSymbolicLink()) continue;
      folder ??= makeFolderForCopies(outDir);
      const fits = Buffer.byteLength(basename(path) + ENDING) <= LONGEST_NAME;
      const copy = join(folder, fits ? path + ENDING : path);
      makeFolder(dirname(copy));
      if (stats.isFile()) copyFileSync(file, copy);
      else writeFileSync(copy, `A symlink to ${readlinkSync(file)}\n`);
      copies.set(path, copy);
    } catch (error) {
      throw diskError('write', file, error);
    }
  }
  return copies;
}

/** A new folder that git ignores, named after the time. */
function makeFolderForCopies(outDir: string): string {
  const all = join(outDir, BOOKKEEPING, DISCARDED);
  makeFolder(all);
  if (!lstatSync(all).isDirectory()) throw changedMeanwhile(all);
  const ignore = join(all, '.gitignore');
  if (!lstatSync(ignore, { throwIfNoEntry: false })?.isSymbolicLink()) {
    writeFileSync(ignore, '*\n');
  }
  const time = new Date().toISOString().slice(0, 19).replace(/\D/g, '');
  return mkdtempSync(join(all, `${time.slice(0, 8)}-${time.slice(8)}-`));
}
