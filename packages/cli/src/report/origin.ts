import { isAbsolute, relative } from 'node:path';
import { inspect } from 'node:util';
import type { Origin } from '@tscgen/core';

/** Such as `template/models/[name].ts { name: 'Pet' }`. */
export function describeOrigin({ template, params }: Origin): string {
  const hasParams = Object.keys(params ?? {}).length > 0;
  return [template, hasParams && describeParams(params!)]
    .filter(Boolean)
    .join(' ');
}

export function describeParams(params: object): string {
  return inspect({ ...params }, { breakLength: Infinity });
}

/** A path that a terminal can open from `cwd`: relative, unless that is longer. */
export function displayPath(file: string, cwd = process.cwd()): string {
  if (!isAbsolute(file)) return file;
  const path = relative(cwd, file) || '.';
  return (path.length <= file.length ? path : file).replaceAll('\\', '/');
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
