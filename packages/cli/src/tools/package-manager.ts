import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { foldersUpward } from '../disk/ancestors';

/** npm's comes last: beside another's, it is mostly left from a slip. */
const LOCKFILES = {
  'pnpm-lock.yaml': 'pnpm',
  'yarn.lock': 'yarn',
  'bun.lock': 'bun',
  'bun.lockb': 'bun',
  'package-lock.json': 'npm',
};

/**
 * By the nearest `packageManager` field or lockfile. The command that started
 * us is no guide, as `npx` runs in projects of every kind.
 */
export function packageManagerOf(root: string): string {
  for (const folder of foldersUpward(root)) {
    const declared = declaredIn(path.join(folder, 'package.json'));
    if (declared !== undefined) return declared;
    for (const [lockfile, name] of Object.entries(LOCKFILES)) {
      if (existsSync(path.join(folder, lockfile))) return name;
    }
  }
  return 'npm';
}

function declaredIn(file: string): string | undefined {
  if (!existsSync(file)) return undefined;
  const field = /"packageManager"\s*:\s*"(npm|pnpm|yarn|bun)@/;
  return field.exec(readFileSync(file, 'utf8'))?.[1];
}
