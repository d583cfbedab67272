import { TscgenError } from '@tscgen/builders';
import * as fs from 'node:fs';
import { join, sep } from 'node:path';
import type { FileToStage } from '../disk/stage';
import { parentOf } from '../paths/output-path';
import type { OutputFile } from '../template/template';

/** An output file beside what the disk holds. Its mode is its own, or else that of the file that it replaces. */
export interface ComparedFile extends FileToStage {
  readonly isChanged: boolean;
  readonly old?: fs.Stats;
}

/** Compares files with the disk, and refuses anything that stands in their way. */
export function compareWithDisk(
  root: string,
  files: readonly OutputFile[],
): ComparedFile[] {
  const known = new Map<string, boolean>();
  const folderExists = (folder: string): boolean => {
    let exists = known.get(folder);
    if (exists === undefined) {
      exists =
        (folder === '' || folderExists(parentOf(folder))) &&
        checkFolder(root, join(root, folder));
      known.set(folder, exists);
    }
    return exists;
  };

  return files.map((file) => {
    const path = join(root, file.path);
    const stats = folderExists(parentOf(file.path))
      ? fs.lstatSync(path, { throwIfNoEntry: false })
      : undefined;
    if (!stats) return { ...file, isChanged: true };
    if (file.once) return { ...file, isChanged: false };
    if (!stats.isFile()) {
      throw inTheWay(path, 'A folder or a link stands where a file should go.');
    }
    const mode = file.mode ?? stats.mode & 0o777;
    const isChanged =
      (process.platform !== 'win32' && mode !== (stats.mode & 0o777)) ||
      !fs.readFileSync(path).equals(Buffer.from(file.content));
    return { ...file, isChanged, mode, old: stats };
  });
}

function checkFolder(root: string, path: string): boolean {
  const stats = fs.lstatSync(path, { throwIfNoEntry: false });
  if (!stats) return false;
  if (!fs.statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
    throw inTheWay(path, 'A file stands where a folder should go.');
  }
  const real = (folder: string): string => join(fs.realpathSync(folder), sep);
  if (stats.isSymbolicLink() && !real(path).startsWith(real(root))) {
    throw inTheWay(path, 'A link leads out of the output folder.');
  }
  return true;
}

function inTheWay(file: string, summary: string): TscgenError {
  return new TscgenError('write-failed', summary, {
    location: { file },
    hint: 'Move it away, then run again. Nothing was written.',
  });
}
