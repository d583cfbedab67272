import { lstatSync, mkdtempSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { TscgenError } from '@tscgen/core';
import {
  foldCase,
  type Move,
  removeTemporary,
  renameWithRetry,
  replaceWithStaged,
  stageFiles,
} from '@tscgen/core/internal';
import { diskError } from '../disk/disk-error';
import { realPath } from '../disk/follow-links';
import type { ScaffoldChange, ScaffoldPlan } from '../handoff/scaffold';
import { holdingSignals } from './hold-signals';

type Write = Extract<ScaffoldChange, { action: 'create' | 'update' }>;
type Undo = () => void;

/**
 * Carries out a plan wholly or not at all. All content is staged first, the old
 * with the new, so that placing and undoing are renames and need no free space.
 */
export async function placeScaffold({
  root,
  changes,
}: ScaffoldPlan): Promise<void> {
  const writes = changes.filter(
    (change) => change.action === 'create' || change.action === 'update',
  );
  if (writes.length === 0) return;
  await holdingSignals(async (wasSignalled) => {
    const staging = writing(root, () =>
      mkdtempSync(join(root, '.tscgen-new-')),
    );
    const undos: Undo[] = [];
    try {
      for (const { move, old } of stage(writes, root, staging)) {
        const target = join(root, move.path);
        undos.push(writing(target, () => place(move, target, old)));
      }
      if (await wasSignalled()) throw cancelled();
    } catch (error) {
      undoAll(undos, staging);
      removeTemporary(staging);
      throw error;
    }
    removeTemporary(staging);
  });
}

export function cancelled(): TscgenError {
  return new TscgenError('cancelled', 'Cancelled. Nothing was changed.');
}

/** Each move, and for an edited file the move that brings its old content back. */
function stage(
  writes: readonly Write[],
  root: string,
  staging: string,
): { move: Move<Write>; old: Move | undefined }[] {
  const stageAs = <File extends Write>(
    label: string,
    files: readonly File[],
  ): Move<File>[] =>
    stageFiles(files, {
      stagedPathOf: (_, index) => join(staging, `${label}-${index}`),
      failure: ({ path }, error) => diskError('write', join(root, path), error),
    });
  const olds = stageAs(
    'old',
    writes
      .filter((write) => write.action === 'update')
      .map((write) => ({ ...write, content: write.before })),
  );
  return stageAs('new', writes).map((move) => ({
    move,
    old: olds.find(({ path }) => path === move.path),
  }));
}

/** Looks at the target once more, since a person may have saved a file since the plan. */
function place(move: Move<Write>, target: string, old: Move | undefined): Undo {
  const stats = lstatSync(target, { throwIfNoEntry: false });
  const { file } = move;
  const isAsPlanned =
    file?.action === 'update'
      ? stats?.isFile() && readFileSync(target).equals(file.before)
      : !stats;
  const passesLink = foldCase(realPath(target)) !== foldCase(target);
  if (!isAsPlanned || passesLink) {
    throw new TscgenError(
      'output-conflict',
      'A file changed while the scaffold was being written, so nothing was changed.',
      { location: { file: target }, hint: 'Run the command again.' },
    );
  }
  replaceWithStaged(move, target, stats);
  return old
    ? () => replaceWithStaged(old, target, stats)
    : () => renameWithRetry(target, move.staged);
}

/** If a step can't be undone, the others still are, and the old content is kept. */
function undoAll(undos: readonly Undo[], staging: string): void {
  const failures: string[] = [];
  for (const undo of undos.toReversed()) {
    try {
      undo();
    } catch (error) {
      failures.push((error as Error).message);
    }
  }
  if (failures.length === 0) return;
  throw new TscgenError(
    'write-failed',
    'The scaffold stopped half way, and some of its changes could not be undone.',
    {
      details: failures,
      hint: `Undo them by hand. The old content of each edited file is in ${staging}.`,
    },
  );
}

function writing<T>(file: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw diskError('write', file, error);
  }
}
