import fs from 'node:fs';
import path from 'node:path';

/** Resolves a path that a person typed, with either slash. */
export function resolveTyped(base: string, typed: string): string {
  return path.resolve(base, typed.replaceAll('\\', '/'));
}

/** Whether `inner` is `outer` or lies in it. */
export function holds(outer: string, inner: string): boolean {
  const [first] = path.relative(outer, inner).split(path.sep);
  return first !== '..' && !path.isAbsolute(path.relative(outer, inner));
}

/** Whether a file belongs to an installed package, and so not to the user. */
export function isInstalled(file: string): boolean {
  return file.split(path.sep).includes('node_modules');
}

/** A folder, then each one above it. */
export function* upward(folder: string): Generator<string> {
  yield folder;
  const parent = path.dirname(folder);
  if (parent !== folder) yield* upward(parent);
}

/** What is at a path, through links; nothing if it can't be reached. */
export function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Where a path really leads, even if its end, or a link's target, is still to be made. */
export function realPath(file: string, linksLeft = 40): string {
  try {
    return fs.realpathSync.native(file);
  } catch {
    if (path.dirname(file) === file) return file;
  }
  const parent = realPath(path.dirname(file), linksLeft);
  const target = linksLeft > 0 ? linkTarget(file) : undefined;
  return target === undefined
    ? path.join(parent, path.basename(file))
    : realPath(path.resolve(parent, target), linksLeft - 1);
}

function linkTarget(file: string): string | undefined {
  try {
    return fs.readlinkSync(file);
  } catch {
    return undefined;
  }
}
