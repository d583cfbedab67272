import { posix } from 'node:path';
import { candidatesFor } from '../paths/candidates';
import { parentOf } from '../paths/output-path';

export function isRelative(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier);
}

/** The output paths that a specifier in the file `from` may mean. */
export function pathsFor(from: string, specifier: string): string[] {
  if (!isRelative(specifier)) return [];
  return candidatesFor(posix.join(parentOf(from), specifier)).map(
    posix.normalize,
  );
}

/** Packages first, then relative paths; each by code unit. */
export function compareSpecifiers(a: string, b: string): number {
  return Number(a[0] === '.') - Number(b[0] === '.') || compareText(a, b);
}

export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
