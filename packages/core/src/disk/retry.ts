import { errorCode } from './error-code';

/** A folder counts as not empty until each program has closed the files removed from it. */
const HELD = ['EPERM', 'EACCES', 'EBUSY', 'ENOTEMPTY'];

/** On Windows, virus scanners and indexers hold a fresh file for a moment. This waits up to 5 s. */
export function retryWhileHeld(act: () => void): void {
  for (let waitMs = 10; ; waitMs *= 2) {
    try {
      return act();
    } catch (error) {
      const isHeld = HELD.includes(errorCode(error) ?? '');
      if (process.platform !== 'win32' || !isHeld || waitMs > 4000) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, waitMs);
    }
  }
}
