import path from 'node:path';

/** Whether `inner` is `outer` or lies in it. */
export function containsPath(outer: string, inner: string): boolean {
  const [first] = path.relative(outer, inner).split(path.sep);
  return first !== '..' && !path.isAbsolute(path.relative(outer, inner));
}

/** A folder, then each one above it. */
export function* foldersUpward(folder: string): Generator<string> {
  yield folder;
  const parent = path.dirname(folder);
  if (parent !== folder) yield* foldersUpward(parent);
}

/** The path from a folder to a file, with forward slashes, as a config or a message has it. */
export function relativeTo(folder: string, file: string): string {
  return path.relative(folder, file).replaceAll('\\', '/');
}
