import { existsSync, mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { errorCode } from './error-code';

/**
 * Makes a folder and those above it, and returns the topmost that it made.
 * Node's own `recursive` reports a full or read-only disk as ENOENT.
 */
export function makeFolder(folder: string): string | undefined {
  try {
    return makeOne(folder);
  } catch (error) {
    const parent = dirname(folder);
    if (errorCode(error) !== 'ENOENT' || parent === folder) throw error;
    const above = makeFolder(parent);
    const own = makeOne(folder);
    return above ?? own;
  }
}

function makeOne(folder: string): string | undefined {
  try {
    mkdirSync(folder);
    return folder;
  } catch (error) {
    if (errorCode(error) === 'EEXIST') return undefined;
    // Windows refuses to make the root of a drive, although it is there.
    if (errorCode(error) === 'EPERM' && existsSync(folder)) return undefined;
    throw error;
  }
}
