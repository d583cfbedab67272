import fs from 'node:fs';
import path from 'node:path';

/** What is at a path, through links; nothing if it can't be reached. */
export function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/**
 * Where a path really leads, even if its end, or a link's target, is still to be made,
 * and on disks where Windows can't say, such as some RAM disks.
 */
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
