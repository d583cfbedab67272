import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import {
  errorCode,
  makeFolder,
  removePath,
  renameWithRetry,
} from '@tscgen/core/internal';
import type { ActionPlan } from '../handoff/actions';
import { pendingFolders, runNumber } from '../manifest/bookkeeping';
import {
  baseName,
  BASES,
  BOOKKEEPING,
  FORMAT_1_PENDING,
  MANIFEST,
  PENDING,
} from '../manifest/layout';
import type { Lock } from './lock';
import { removeIfEmpty } from './swap';

/** The names in the `.tscgen` folder, or in one below it. */
export function listRecords(outDir: string, folder = ''): string[] {
  try {
    return readdirSync(join(outDir, BOOKKEEPING, folder));
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes(errorCode(error) ?? '')) return [];
    throw error;
  }
}

/** The numbers give the order in which interrupted runs took place. */
export function nextPendingFolder(outDir: string): string {
  const last = pendingFolders(listRecords(outDir)).at(-1);
  const number = last === undefined ? 1 : runNumber(last) + 1;
  return join(outDir, BOOKKEEPING, `pending-${number}`);
}

/** Pending folders whose manifest has gone, so that nothing in them counts. */
export function spentFolders(outDir: string): string[] {
  return pendingFolders(listRecords(outDir))
    .filter(
      (folder) =>
        !listRecords(outDir, folder).some((name) => MANIFEST.test(name)),
    )
    .map((folder) => join(outDir, BOOKKEEPING, folder));
}

export function removeSpentFolders(outDir: string): void {
  for (const folder of spentFolders(outDir)) {
    removePath(folder, { recursive: true });
  }
  removeIfEmpty(join(outDir, BOOKKEEPING, BASES));
  removeIfEmpty(join(outDir, BOOKKEEPING));
}

/** Puts the bases and the manifest in place, once every file is. */
export function finishRecords(
  outDir: string,
  pending: string,
  plan: ActionPlan,
  lock: Lock,
): void {
  const bases = join(outDir, BOOKKEEPING, BASES);
  const stored = plan.actions.filter(({ base }) => base !== undefined);
  if (stored.length > 0) makeFolder(bases);
  for (const { path } of stored) {
    renameWithRetry(join(pending, baseName(path)), join(bases, baseName(path)));
    lock.beat();
  }

  // An interrupted run's manifest overrules a finished one, so it must go first.
  // A finished one goes last, as nothing else holds its record until then.
  const isReplacedLast = (path: string): boolean =>
    !path.endsWith('.base') &&
    !path.startsWith(FORMAT_1_PENDING) &&
    !PENDING.test(basename(dirname(path)));
  const remove = (path: string): void => removePath(join(outDir, path));
  const isEmpty = plan.manifest === 'remove';
  plan.obsolete
    .filter((path) => isEmpty || !isReplacedLast(path))
    .forEach(remove);
  renameWithRetry(
    join(pending, basename(plan.manifestPath)),
    join(outDir, plan.manifestPath),
  );
  if (isEmpty) remove(plan.manifestPath);
  else plan.obsolete.filter(isReplacedLast).forEach(remove);
  removeSpentFolders(outDir);
}
