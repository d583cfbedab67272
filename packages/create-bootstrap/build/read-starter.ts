import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Starter, StarterFile } from '../src/starters';

/** What an example has for its tests, or from being run in this repository. */
const LEFT_OUT =
  /^(node_modules|out|dist|test|\.turbo|\.vitest|vitest\.config\.ts|turbo\.json|package\.json)$|(^|\/)\.DS_Store$/;

/** An example as a project of its own. */
export function readStarter(root: string, example: string): Starter {
  const folder = join(root, 'examples', example);
  const { scripts, devDependencies } = readManifest(folder);
  delete scripts.test;
  for (const [name, range] of Object.entries<string>(devDependencies)) {
    if (!range.startsWith('workspace:')) continue;
    const home = join(root, 'packages', posix.basename(name));
    devDependencies[name] = `^${readManifest(home).version}`;
  }
  return { scripts, devDependencies, files: readFiles(folder, '') };
}

function readManifest(folder: string) {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

function readFiles(root: string, folder: string): StarterFile[] {
  return readdirSync(join(root, folder))
    .sort()
    .map((name) => posix.join(folder, name))
    .filter((path) => !LEFT_OUT.test(path))
    .flatMap((path) => {
      const stats = statSync(join(root, path));
      if (stats.isDirectory()) return readFiles(root, path);
      const base64 = readFileSync(join(root, path), 'base64');
      return { path, base64, isExecutable: (stats.mode & 0o100) !== 0 };
    });
}
