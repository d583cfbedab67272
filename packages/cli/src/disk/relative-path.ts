/** `a/b` for `a/b/c`, and the empty string at the top. */
export function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

/** One spelling for all the names that some disk takes to be the same. */
export function foldName(name: string): string {
  return name.normalize('NFC').toLowerCase();
}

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
