/** `a/b` for `a/b/c`, and the empty string at the top. */
export function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

/** One spelling for all the names that some disk takes to be the same. */
export function foldName(name: string): string {
  return name.normalize('NFC').toLowerCase();
}
