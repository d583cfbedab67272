import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { diskError } from '../disk/disk-error';
import { type ActionPlan, isBlocked, isUpToDate } from '../handoff/actions';
import type { OnProgress } from '../handoff/progress';
import { BOOKKEEPING } from '../manifest/layout';
import { apply } from './apply';
import { hasLiveRun, listBookkeeping, tryLock } from './lock';
import { listRecords, removeSpentFolders, spentFolders } from './records';
import { RUN_PREFIX } from './run-name';

interface TurnRequest {
  readonly outDir: string;
  /** Surveys the folder and plans. It is called again if another run got in between. */
  readonly plan: () => Promise<ActionPlan>;
  readonly write: boolean;
  readonly onProgress?: OnProgress;
}

export interface AppliedPlan {
  readonly planned: ActionPlan;
  readonly written: boolean;
  /** Where a copy of each discarded file is, by its path. */
  readonly copies?: ReadonlyMap<string, string>;
}

/**
 * Plans, and applies the plan if asked to. Planning takes no lock, so a run
 * with nothing to do writes nothing at all; it starts again if another run got
 * in between.
 */
export async function applyInTurn(request: TurnRequest): Promise<AppliedPlan> {
  for (;;) {
    const result = await attempt(request);
    if (result) return result;
    request.onProgress?.('waiting for another run');
    // Random, so that two runs which backed off together don't meet again.
    await new Promise((wake) => setTimeout(wake, 20 + Math.random() * 80));
  }
}

async function attempt(request: TurnRequest): Promise<AppliedPlan | undefined> {
  const { outDir, plan, write, onProgress } = request;
  const before = look(outDir);
  if (before.isBusy) return undefined;

  onProgress?.('comparing');
  const planned = await plan();
  const hasWork = !isUpToDate(planned);
  if (!write || isBlocked(planned) || !(hasWork || before.hasLeftovers)) {
    const isSettled = look(outDir).stamp === before.stamp;
    return isSettled ? { planned, written: false } : undefined;
  }

  try {
    const lock = tryLock(outDir);
    if (!lock) return undefined;
    try {
      if (stampOf(outDir, listBookkeeping(outDir)) !== before.stamp) return;
      if (before.hasLeftovers) removeSpentFolders(outDir);
      if (!hasWork) return { planned, written: false };
      const copies = apply(outDir, planned, lock, onProgress);
      return { planned, written: true, copies };
    } finally {
      lock.release();
    }
  } catch (error) {
    throw diskError('write', outDir, error);
  }
}

function look(outDir: string): {
  stamp: string;
  isBusy: boolean;
  hasLeftovers: boolean;
} {
  try {
    const names = listBookkeeping(outDir);
    return {
      stamp: stampOf(outDir, names),
      isBusy: hasLiveRun(outDir, names),
      hasLeftovers:
        names.some((name) => name.startsWith(RUN_PREFIX)) ||
        spentFolders(outDir).length > 0,
    };
  } catch (error) {
    throw diskError('read', outDir, error);
  }
}

/** Changes whenever a run starts or finishes changing files. */
function stampOf(outDir: string, names: readonly string[]): string {
  const records = [
    ...names.filter(
      (name) => name !== BOOKKEEPING && !name.startsWith(RUN_PREFIX),
    ),
    ...listRecords(outDir).map((name) => join(BOOKKEEPING, name)),
  ];
  return records
    .sort()
    .map((name) => {
      const stats = lstatSync(join(outDir, name), { throwIfNoEntry: false });
      return `${name} ${stats?.ino} ${stats?.ctimeMs}`;
    })
    .join('\n');
}
