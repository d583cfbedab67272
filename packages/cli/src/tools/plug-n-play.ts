import { existsSync } from 'node:fs';
import Module from 'node:module';
import { join, sep } from 'node:path';
import { foldersUpward } from '../disk/ancestors';

/** What Yarn adds to `node:module` in the processes that it starts. */
const yarn = Module as {
  findPnpApi?(path: string): {
    resolveToUnqualified(name: string, issuer: string): string | null;
  } | null;
};

/**
 * Where Yarn's Plug'n'Play keeps a dependency of the package at `folder`. That is
 * mostly inside a zip file, which Yarn has taught `fs` to read.
 */
export function locateWithYarn(
  name: string,
  folder: string,
): string | undefined {
  const issuer = join(folder, sep);
  try {
    const api = yarn.findPnpApi?.(issuer);
    return api?.resolveToUnqualified(name, issuer) ?? undefined;
  } catch {
    // The package does not list it.
    return undefined;
  }
}

/** Whether the project has Plug'n'Play, but Yarn did not start this process, so no package can be read. */
export function isCutOffFromYarn(root: string): boolean {
  return (
    yarn.findPnpApi === undefined &&
    [...foldersUpward(root)].some((folder) =>
      existsSync(join(folder, '.pnp.cjs')),
    )
  );
}
