import { chmodSync, writeFileSync } from 'node:fs';
import { parentOf } from '../paths/output-path';
import { makeFolder } from './make-folder';

/** New content for a path in the output folder. */
export interface FileToStage {
  readonly path: string;
  readonly content: string | Uint8Array;
  readonly mode?: number | undefined;
  /** The topmost folder of `path` that is absent. It is staged whole, with its files. */
  readonly newFolder?: string | undefined;
}

/** One rename that puts a staged file, or a whole new folder, in its place. */
export interface Move<File extends FileToStage = FileToStage> {
  readonly staged: string;
  /** From the output folder. */
  readonly path: string;
  /** Unset for a new folder. */
  readonly file?: File;
}

/** Where content waits, and who hears of it. */
export interface Staging<File> {
  /** An unused absolute path, on the same disk as `path`, for the move of that index. */
  stagedPathOf(path: string, index: number): string;
  /** Gives the error to throw when a file can't be written. */
  failure(file: File, error: unknown): unknown;
  onStaged?(): void;
}

/** Writes all new content aside, so that a full disk changes no output file. */
export function stageFiles<File extends FileToStage>(
  files: readonly File[],
  staging: Staging<File>,
): Move<File>[] {
  const moves: Move<File>[] = [];
  const stagedFolders = new Map<string, string>();
  const made = new Set<string>();

  const addMove = (path: string, file?: File): string => {
    const staged = staging.stagedPathOf(path, moves.length);
    moves.push({ staged, path, file });
    return staged;
  };

  const stagedPathOf = (file: File): string => {
    const { path, newFolder } = file;
    if (newFolder === undefined) return addMove(path, file);
    const top = stagedFolders.get(newFolder) ?? addMove(newFolder);
    stagedFolders.set(newFolder, top);
    const parent = parentOf(path);
    if (!made.has(parent)) {
      makeFolder(top + parent.slice(newFolder.length));
      made.add(parent);
    }
    return top + path.slice(newFolder.length);
  };

  for (const file of files) {
    try {
      writeNew(stagedPathOf(file), file);
    } catch (error) {
      throw staging.failure(file, error);
    }
    staging.onStaged?.();
  }
  return moves;
}

function writeNew(staged: string, { content, mode }: FileToStage): void {
  // The file is never more open than was asked for, and then exact whatever the umask.
  // With the encoding spelled out, Node writes text in one call and copies no buffer.
  writeFileSync(staged, content, { encoding: 'utf8', flag: 'wx', mode });
  if (mode !== undefined) chmodSync(staged, mode);
}
