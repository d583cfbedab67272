import { isTscgenError, TscgenError } from '@tscgen/builders';
import { join } from 'node:path';
import { makeFolder } from '../disk/make-folder';
import { removeTemporary } from '../disk/remove';
import { stageFiles } from '../disk/stage';
import { replaceWithStaged } from '../disk/swap';
import { describeThrown } from '../messages/describe';
import { parentOf } from '../paths/output-path';
import type { OutputFile, WriteResult } from '../template/template';
import { compareWithDisk, type ComparedFile } from './compare';

let writes = 0;

/** Writes every changed file beside its place first, so that a full disk replaces none. */
export function writeFiles(
  root: string,
  files: readonly OutputFile[],
): WriteResult {
  const prefix = `.tscgen-${process.pid}-${Date.now().toString(36)}-${writes++}`;
  const staged: string[] = [];
  let current = root;
  try {
    const compared = compareWithDisk(root, files);
    const changed = compared.filter(({ isChanged }) => isChanged);
    for (const folder of new Set(changed.map(({ path }) => parentOf(path)))) {
      makeFolder(join(root, folder));
    }
    const moves = stageFiles(changed, {
      stagedPathOf(path, index) {
        staged[index] = join(root, parentOf(path), `${prefix}-${index}`);
        return staged[index];
      },
      failure: ({ path }, error) => writeFailed(join(root, path), error),
    });
    for (const move of moves) {
      current = join(root, move.path);
      replaceWithStaged(move, current, move.file?.old);
    }
    const unchanged = compared.filter(({ isChanged }) => !isChanged);
    return { written: pathsOf(changed), unchanged: pathsOf(unchanged) };
  } catch (error) {
    staged.forEach(removeTemporary);
    throw isTscgenError(error) ? error : writeFailed(current, error);
  }
}

function pathsOf(files: readonly ComparedFile[]): string[] {
  return files.map(({ path }) => path);
}

function writeFailed(file: string, error: unknown): TscgenError {
  return new TscgenError(
    'write-failed',
    `A file could not be written: ${describeThrown(error)}.`,
    {
      location: { file },
      hint: 'Check the path, its permissions and the free space, close any program that holds it open, then run again.',
      cause: error,
    },
  );
}
