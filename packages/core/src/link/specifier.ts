import { posix } from 'node:path';
import { candidatesFor } from '../paths/candidates';
import { TYPESCRIPT } from '../paths/file-kind';
import { parentOf } from '../paths/output-path';
import type { MaterializeOptions } from '../template/template';

/** How one output file imports another. Output paths have forward slashes on every system. */
export function specifierOf(
  from: string,
  to: string,
  extension: MaterializeOptions['importExtension'],
): string {
  let shared = 0;
  for (let at = 0; at < from.length && from[at] === to[at]; at++) {
    if (from[at] === '/') shared = at + 1;
  }
  let up = '';
  for (let at = shared; at < from.length; at++) {
    if (from[at] === '/') up += '../';
  }
  return (up || './') + withExtension(to.slice(shared), extension);
}

function withExtension(
  path: string,
  extension: MaterializeOptions['importExtension'] = 'none',
): string {
  const match = TYPESCRIPT.exec(path);
  if (!match || (extension === 'ts' && !match[1])) return path;
  const stem = path.slice(0, match.index);
  const format = match[2]!.toLowerCase();
  // The compiler never tries .mts or .cts for a specifier that has no extension.
  return format === '' && extension === 'none' ? stem : `${stem}.${format}js`;
}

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
