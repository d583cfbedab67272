import { chmodSync, lstatSync, renameSync, type Stats } from 'node:fs';
import { retryWhileHeld } from './retry';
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
