import { lstatSync, readdirSync, rmdirSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { errorCode } from './error-code';
import { retryWhileHeld } from './retry';

/**
 * Removes a file or a link, or with `recursive` a folder too, if it is there.
 * It stands in for `rmSync`, which on Node 23 to 24.13 for Windows does nothing,
 * and reports nothing, where a path has a letter outside ASCII.
 */
export function removePath(path: string, { recursive = false } = {}): void {
  try {
    const stats = lstatSync(path, { throwIfNoEntry: false });
    if (!stats) return;
    if (recursive && stats.isDirectory()) {
      for (const name of readdirSync(path)) {
        removePath(join(path, name), { recursive });
      }
      retryWhileHeld(() => rmdirSync(path));
    } else {
      retryWhileHeld(() => unlinkSync(path));
    }
  } catch (error) {
    // Another run may be removing it too.
    if (errorCode(error) !== 'ENOENT') throw error;
  }
}

/** Removes a temporary file or folder, if it can. A failure here must not hide how the work went. */
export function removeTemporary(path: string): void {
  try {
    removePath(path, { recursive: true });
  } catch {
    // Another program holds it, and it has nothing of value.
  }
}
