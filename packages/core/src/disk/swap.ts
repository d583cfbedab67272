import {
  chmodSync,
  lstatSync,
  renameSync,
  unlinkSync,
  type Stats,
} from 'node:fs';
import { errorCode } from './error-code';
import type { Move } from './stage';

/** Puts a staged file at `target` in one step. `old` is what stands there. */
export function replaceWithStaged(
  { staged, file }: Move,
  target: string,
  old: Stats | undefined,
): void {
  if (old?.isFile()) {
    // Where the template asks for no mode, the one that a person chose stays.
    if (file?.mode === undefined && lstatSync(staged).mode !== old.mode) {
      chmodSync(staged, old.mode);
    }
    // Windows won't rename over a read-only file.
    if (process.platform === 'win32') chmodSync(target, 0o666);
  }
  renameWithRetry(staged, target);
}

export function renameWithRetry(from: string, to: string): void {
  retryWhileHeld(() => renameSync(from, to));
}

export function unlinkWithRetry(file: string): void {
  retryWhileHeld(() => unlinkSync(file));
}

/** On Windows, virus scanners and indexers hold a fresh file for a moment. */
function retryWhileHeld(act: () => void): void {
  for (let waitMs = 10; ; waitMs *= 2) {
    try {
      return act();
    } catch (error) {
      const isHeld = ['EPERM', 'EACCES', 'EBUSY'].includes(errorCode(error)!);
      if (process.platform !== 'win32' || !isHeld || waitMs > 2000) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, waitMs);
    }
  }
}
