import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { diskError } from '../../disk/disk-error';

/** What is at one of a scaffold's paths. */
export type Finding =
  | { readonly kind: 'absent'; readonly newFolder: string | undefined }
  | { readonly kind: 'file'; readonly bytes: Buffer }
  | { readonly kind: 'blocked'; readonly reason: string };

/** Goes down a path one name at a time, so that no symlink is followed. */
export function lookAt(root: string, path: string): Finding {
  const names = path.split('/');
  try {
    for (let depth = 1; ; depth++) {
      const place = names.slice(0, depth).join('/');
      const isLast = depth === names.length;
      const stats = lstatSync(join(root, place), { throwIfNoEntry: false });
      if (!stats)
        return { kind: 'absent', newFolder: isLast ? undefined : place };
      if (isLast && stats.isFile())
        return { kind: 'file', bytes: readFileSync(join(root, path)) };
      if (!isLast && stats.isDirectory()) continue;
      let what = 'a symlink or special file';
      if (stats.isFile()) what = 'a file, where a folder must go';
      if (stats.isDirectory()) what = 'a folder';
      return { kind: 'blocked', reason: `${isLast ? 'it' : place} is ${what}` };
    }
  } catch (error) {
    throw diskError('read', join(root, path), error);
  }
}
