import { chmodSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { parentOf } from '../disk/relative-path';
import { diskError } from '../disk/disk-error';
import type { FileAction } from '../handoff/actions';
import { makeFolder } from './make-folder';

/** One rename that puts a staged file, or a whole new folder, in its place. */
export interface Move {
  readonly staged: string;
  /** From the output folder. */
  readonly path: string;
  /** Set if there is something to replace. */
  readonly update?: FileAction;
}

/** Writes all new content aside, so that a full disk changes no output file. */
export function stage(
  actions: readonly FileAction[],
  outDir: string,
  workFolder: string,
  onFile: () => void,
): Move[] {
  const moves: Move[] = [];
  const newFolders = new Map<string, string>();
  const made = new Set<string>();

  const addMove = (path: string, update?: FileAction): string => {
    const staged = workFolder + sep + moves.length;
    moves.push({ staged, path, update });
    return staged;
  };

  const placeFor = (change: FileAction): string => {
    const { path, newFolder, action } = change;
    if (newFolder === undefined) {
      return addMove(
        change.target ?? path,
        action === 'update' ? change : undefined,
      );
    }
    const top = newFolders.get(newFolder) ?? addMove(newFolder);
    const parent = parentOf(path);
    if (!made.has(parent)) {
      makeFolder(top + parent.slice(newFolder.length));
      newFolders.set(newFolder, top);
      made.add(parent);
    }
    return top + path.slice(newFolder.length);
  };

  for (const change of actions) {
    if (!change.file) continue;
    const { content, mode } = change.file;
    try {
      const staged = placeFor(change);
      if (mode === undefined) {
        writeFileSync(staged, content);
      } else {
        // Never more open than asked for, and then exact whatever the umask.
        writeFileSync(staged, content, { mode });
        chmodSync(staged, mode);
      }
    } catch (error) {
      throw diskError('write', join(outDir, change.path), error);
    }
    onFile();
  }
  return moves;
}
