import { lstatSync, readdirSync, rmdirSync, utimesSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { TscgenError } from '@tscgen/core';
import { makeFolder, errorCode, removePath } from '@tscgen/core/internal';
import { realPath } from '../disk/follow-links';
import { isRunning, ownRunName, pidOf, RUN_PREFIX } from './run-name';

const BEAT_MS = 500;
/** A run that we can't see, as on another machine, counts as dead after this long without a heartbeat. */
const PRESUMED_DEAD_MS = 10_000;
/** A run that we can see counts as stuck after this long without a heartbeat, perhaps by Ctrl-Z. */
const STUCK_MS = 60_000;

/**
 * The right to change the output folder. Each run makes a folder under a name
 * of its own and then looks for others, so of two runs at least one sees the
 * other and backs off. As no name is shared, clearing away a dead run's folder
 * can't take the lock from a live one.
 */
export interface Lock {
  /** Empty, and on the same disk as the output: the place to stage files. */
  readonly folder: string;
  /** Call now and then, to show that this run is alive. */
  beat(): void;
  release(): void;
}

/** The lock, or `undefined` if another run has it. Don't await while holding it. */
export function tryLock(typedOutDir: string): Lock | undefined {
  // It may be a link to a folder that is still to be made.
  const outDir = realPath(typedOutDir);
  const name = ownRunName();
  const folder = join(outDir, name);
  remove(folder);
  const firstMade = makeFolder(folder) ?? folder;
  let lastBeat = performance.now();

  const lock: Lock = {
    folder,
    beat() {
      if (performance.now() - lastBeat < BEAT_MS) return;
      lastBeat = performance.now();
      utimesSync(folder, new Date(), new Date());
    },
    release() {
      try {
        remove(folder);
        // If we made outDir and then wrote nothing, it goes again.
        for (let at = outDir; at.length >= firstMade.length; at = dirname(at)) {
          rmdirSync(at);
        }
      } catch {
        // Either outDir is not empty, or the removal failed and the next run will clean up.
      }
    },
  };

  try {
    const others = listBookkeeping(outDir).filter(
      (other) => other.startsWith(RUN_PREFIX) && other !== name,
    );
    if (!hasLiveRun(outDir, others)) {
      for (const other of others) remove(join(outDir, other));
      return lock;
    }
  } catch (error) {
    lock.release();
    throw error;
  }
  lock.release();
  return undefined;
}

/** Whether one of these names in the output folder is the lock of a live run. */
export function hasLiveRun(outDir: string, names: readonly string[]): boolean {
  return names.some((name) => {
    if (!name.startsWith(RUN_PREFIX)) return false;
    const file = join(outDir, name);
    const stats = lstatSync(file, { throwIfNoEntry: false });
    if (!stats) return false;
    const silence = Math.abs(Date.now() - stats.mtimeMs);
    const alive = isRunning(name) ?? silence < PRESUMED_DEAD_MS;
    if (!alive || silence < STUCK_MS) return alive;
    throw new TscgenError(
      'output-locked',
      'Another run holds the output folder, and has done nothing for a minute.',
      {
        location: { file },
        hint: `Resume or end process ${pidOf(name)}, then run again.`,
      },
    );
  });
}

export function listBookkeeping(outDir: string): string[] {
  try {
    return readdirSync(outDir).filter((name) => name.startsWith('.tscgen'));
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return [];
    throw error;
  }
}

function remove(path: string): void {
  removePath(path, { recursive: true });
}
