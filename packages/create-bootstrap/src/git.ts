import { spawnSync } from 'node:child_process';

/** Makes a repository, unless the folder is in one. False if git failed. */
export function initGit(cwd: string): boolean {
  const git = (...args: string[]): boolean =>
    spawnSync('git', args, { cwd, stdio: 'ignore' }).status === 0;
  return git('rev-parse', '--git-dir') || git('init');
}
