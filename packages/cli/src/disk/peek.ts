import { closeSync, openSync, readFileSync, readSync } from 'node:fs';

const shared = Buffer.allocUnsafe(64 * 1024);

/**
 * A file's bytes, good only until the next call. An unchanged run is mostly
 * this, and it takes fewer system calls and less memory than `readFileSync`.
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
