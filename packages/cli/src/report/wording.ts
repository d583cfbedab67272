import { isAbsolute, relative } from 'node:path';

/** A path that a terminal can open from `cwd`: relative, unless that is longer. */
export function displayPath(file: string, cwd = process.cwd()): string {
  if (!isAbsolute(file)) return file;
  const path = relative(cwd, file) || '.';
  return (path.length <= file.length ? path : file).replaceAll('\\', '/');
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
