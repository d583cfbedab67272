import { isAbsolute, relative, resolve } from 'node:path';
import { realPath } from './follow-links';

/** The paths in `outDir` that an argument may mean: read from `cwd`, and then from `outDir`. */
export function pathsMeant(
  typed: string,
  outDir: string,
  cwd = process.cwd(),
): string[] {
  const given = typed.replaceAll('\\', '/');
  return [
    relative(outDir, resolve(cwd, given)),
    relative(realPath(outDir), realPath(resolve(cwd, given))),
    relative(outDir, resolve(outDir, given)),
  ]
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => !isAbsolute(path) && !`${path}/`.startsWith('../'));
}
