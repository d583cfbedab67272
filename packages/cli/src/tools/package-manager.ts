import { existsSync } from 'node:fs';
import path from 'node:path';
import { foldersUpward } from '../disk/ancestors';

const LOCKFILES = {
  'package-lock.json': 'npm',
  'pnpm-lock.yaml': 'pnpm',
  'yarn.lock': 'yarn',
  'bun.lock': 'bun',
  'bun.lockb': 'bun',
};

/** By the nearest lockfile: `npx` runs in projects of every kind. */
export function packageManagerOf(root: string): string {
  for (const folder of foldersUpward(root)) {
    for (const [lockfile, name] of Object.entries(LOCKFILES)) {
      if (existsSync(path.join(folder, lockfile))) return name;
    }
  }
  return 'npm';
}
