import { closeSync, openSync, readFileSync, readSync } from 'node:fs';

const shared = Buffer.allocUnsafe(64 * 1024);

/**
 * A file's bytes, valid only until the next call. A run that changes nothing spends
 * most of its time here, and this takes fewer system calls and less memory than
 * `readFileSync`.
 */
export function peek(file: string): Buffer {
  const descriptor = openSync(file, 'r');
  try {
    const length = readSync(descriptor, shared, 0, shared.length, 0);
    return length < shared.length
      ? shared.subarray(0, length)
      : readFileSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
