import { parentOf } from '@tscgen/core/internal';

/** The folders above these paths, each once: `a/b` and `a` for `a/b/c`. */
export function foldersAbove(paths: Iterable<string>): Set<string> {
  const folders = new Set<string>();
  for (const path of paths) {
    let folder = parentOf(path);
    while (folder !== '' && !folders.has(folder)) {
      folders.add(folder);
      folder = parentOf(folder);
    }
  }
  return folders;
}
