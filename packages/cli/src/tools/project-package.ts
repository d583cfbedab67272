import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { foldersUpward } from '../disk/ancestors';
import { locateWithYarn } from './plug-n-play';

export interface ProjectPackage {
  readonly folder: string;
  readonly version: string;
  /** The script of one of its commands. */
  bin(name: string): string | undefined;
}

/**
 * The project's own copy of a tool, or else its workspace's. Node's resolver would
 * also search NODE_PATH, and would remember its answer across runs in watch mode.
 */
export function findPackage(
  name: string,
  root: string,
): ProjectPackage | undefined {
  const file = [...foldersUpward(root)]
    .map(
      (folder) =>
        locateWithYarn(name, folder) ?? join(folder, 'node_modules', name),
    )
    .map((folder) => join(folder, 'package.json'))
    .find(existsSync);
  if (file === undefined) return undefined;
  const folder = dirname(realpathSync(file));
  const { version, bin } = JSON.parse(readFileSync(file, 'utf8')) as {
    version: string;
    bin?: string | Record<string, string>;
  };
  return {
    folder,
    version,
    bin(command) {
      const script = typeof bin === 'string' ? bin : bin?.[command];
      return script && join(folder, script);
    },
  };
}
