import type { Action } from '../handoff/plan';

/** The contents that bear on one path. A hash is absent where there is no file. */
export interface FileHashes {
  readonly wanted: string | undefined;
  /** What we wrote there. After an interrupted run there may be several. */
  readonly recorded: readonly string[];
  readonly onDisk: string | undefined;
}

/** What to do with one output path, given what we want, what we last wrote, and what is there. */
export function decide({ wanted, recorded, onDisk }: FileHashes): Action {
  if (onDisk === wanted) return 'keep';
  if (onDisk === undefined) return 'create';
  if (!recorded.includes(onDisk)) return 'conflict';
  return wanted === undefined ? 'remove' : 'update';
}
