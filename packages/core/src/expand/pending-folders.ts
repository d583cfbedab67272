import { setImmediate, setTimeout } from 'node:timers/promises';
import { isPromise } from '../job/in-order';
import type { MountPoint } from '../job/job';
import type { Awaitable } from '../template/template';

/**
 * A folder may be waiting for the very call that waits for it, through a promise
 * that two templates share. Nothing shows that, so the wait has a limit.
 */
const LONGEST_WAIT_MS = 2000;

/** The folders whose entries are not known yet, and so may still mount a template. */
export class PendingFolders {
  private readonly pending = new Map<unknown, MountPoint>();
  private readonly callers = new Set<MountPoint>();

  /** Counts `folder` as pending until `work` settles. */
  track(work: Awaitable<unknown>, folder: MountPoint): void {
    if (!isPromise(work)) return;
    const settle = (): boolean => this.pending.delete(work);
    this.pending.set(work, folder);
    work.then(settle, settle);
  }

  /** Waits for every folder, except those that have come here to wait themselves. */
  async settled(caller: MountPoint): Promise<void> {
    this.callers.add(caller);
    const deadline = performance.now() + LONGEST_WAIT_MS;
    await setImmediate();
    while (this.isAnyAtWork() && performance.now() < deadline)
      await setTimeout(2);
  }

  private isAnyAtWork(): boolean {
    return [...this.pending.values()].some(
      (folder) => !this.callers.has(folder),
    );
  }
}
