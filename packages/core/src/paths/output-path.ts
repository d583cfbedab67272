/** `a/b` for `a/b/c`, and the empty string at the top. */
export function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

/** One spelling for all the paths that a disk may take for the same, by letter case or Unicode composition. */
export function foldCase(path: string): string {
  // The way through upper case joins letters that share a capital, such as σ and ς.
  return path.normalize('NFC').toUpperCase().toLowerCase();
}
