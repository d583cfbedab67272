import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { foldersUpward } from '../disk/ancestors';

export interface ProjectPackage {
  readonly folder: string;
  readonly version: string;
  /** The script of one of its commands. */
  bin(name: string): string | undefined;
}

/**
 * The project's own copy of a tool. Node's resolver would also search NODE_PATH,
 * and would remember its answer across runs in watch mode.
 */
export function findPackage(
  name: string,
  root: string,
): ProjectPackage | undefined {
  const file = [...foldersUpward(root)]
    .map((folder) => join(folder, 'node_modules', name, 'package.json'))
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
