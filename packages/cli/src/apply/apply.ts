import { accessSync, constants, lstatSync } from 'node:fs';
import { join, sep } from 'node:path';
import { makeFolder, parentOf, renameWithRetry } from '@tscgen/core/internal';
import { diskError } from '../disk/disk-error';
import type { ActionPlan, FileAction } from '../handoff/actions';
import type { OnProgress } from '../handoff/progress';
import { BASES, BOOKKEEPING } from '../manifest/layout';
import { keepCopies } from './copies';
import type { Lock } from './lock';
import { finishRecords, nextPendingFolder } from './records';
import { stagePlan } from './stage-plan';
import {
  putInPlace,
  changedMeanwhile,
  removeFile,
  removeIfEmpty,
  replaceFile,
} from './swap';

/**
 * Carries out a plan that nothing blocks, and gives the place of each copy that it
 * kept. The new manifest goes into the folder under a pending name before any file
 * changes, and takes its real name after the last. So wherever a run dies, each
 * file is in one of the manifests.
 */
export function apply(
  outDir: string,
  plan: ActionPlan,
  lock: Lock,
  onProgress?: OnProgress,
): Map<string, string> {
  const at = (path: string, act: (target: string) => void): void => {
    const target = path === '' ? outDir : outDir + sep + path;
    try {
      act(target);
      lock.beat();
    } catch (error) {
      throw diskError('write', target, error);
    }
  };
  const staging = join(lock.folder, 'pending');
  const moves = stagePlan(outDir, staging, plan, (done, total) => {
    lock.beat();
    onProgress?.('writing', done, total);
  });

  const removals = plan.actions.filter((change) => change.action === 'remove');
  const touched = [...removals, ...moves].map(({ path }) => parentOf(path));
  const own = [BOOKKEEPING, `${BOOKKEEPING}/${BASES}`].filter((folder) =>
    lstatSync(join(outDir, folder), { throwIfNoEntry: false }),
  );
  for (const folder of new Set([...touched, ...own])) {
    at(folder, (target) => {
      expectRealFolders(outDir, folder);
      accessSync(target, constants.W_OK);
    });
  }

  const copies = keepCopies(outDir, plan.actions);
  const pending = nextPendingFolder(outDir);
  at(BOOKKEEPING, (folder) => {
    makeFolder(folder);
    renameWithRetry(staging, pending);
  });

  const remove = (changes: readonly FileAction[]): void => {
    for (const change of changes) {
      at(change.path, (target) => removeFile(target, change));
    }
    for (const folder of plan.vacated) at(folder, removeIfEmpty);
  };
  // Removals go first: they free names that differ in kind or in letter case.
  remove(removals.filter(({ movedTo }) => movedTo === undefined));
  for (const move of moves) {
    const change = move.file?.change;
    const staged = pending + move.staged.slice(staging.length);
    at(move.path, (target) =>
      change?.found === undefined
        ? putInPlace(staged, target)
        : replaceFile({ ...move, staged }, target, change),
    );
  }
  // A person's edits must be at their new path before they leave the old one.
  const movedAway = removals.filter(({ movedTo }) => movedTo !== undefined);
  if (movedAway.length > 0) remove(movedAway);

  at(plan.manifestPath, () => finishRecords(outDir, pending, plan, lock));
  return copies;
}

/** A folder that has become a symlink since the plan would lead us outside. */
function expectRealFolders(outDir: string, deepest: string): void {
  for (let folder = deepest; folder !== ''; folder = parentOf(folder)) {
    const path = join(outDir, folder);
    if (!lstatSync(path, { throwIfNoEntry: false })?.isDirectory()) {
      throw changedMeanwhile(path);
    }
  }
}
