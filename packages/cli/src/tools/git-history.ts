import { createRequire } from 'node:module';
import type * as ChildProcess from 'node:child_process';
import { hashContent } from '../disk/hash';

const MOST_COMMITS = 1000;
/** During a merge or a rebase, the other branch counts too. */
const HEADS = [
  '--ignore-missing',
  'HEAD',
  'MERGE_HEAD',
  'REBASE_HEAD',
  'CHERRY_PICK_HEAD',
];
/** A command line on Windows holds about 32,000 characters. */
const PATHS_AT_ONCE = 100;

/**
 * The versions of these files that git has, staged or committed, by their hash in
 * the manifest. None if there is no git, or no repository around the folder.
 * What git has merged is staged, so without merges only plain commits count.
 */
export function versionsInGit(
  folder: string,
  paths: readonly string[],
  { withMerges = true } = {},
): Map<string, Buffer> {
  const ids = new Set<string>();
  for (let start = 0; start < paths.length; start += PATHS_AT_ONCE) {
    const some = ['--', ...paths.slice(start, start + PATHS_AT_ONCE)];
    const log = [
      'log',
      '--raw',
      withMerges ? '-m' : '--no-merges',
      '--no-abbrev',
      '--no-renames',
      '--format=',
    ];
    const listing = [
      withMerges ? git(folder, ['ls-files', '--stage', ...some]) : '',
      git(folder, [...log, `--max-count=${MOST_COMMITS}`, ...HEADS, ...some]),
    ].join('\n');
    for (const [id] of listing.matchAll(/\b[0-9a-f]{40,64}\b/g)) ids.add(id);
  }

  const versions = new Map<string, Buffer>();
  if (ids.size === 0) return versions;
  // Each answer is a line `ID blob SIZE` and then the bytes, or a line `ID missing`.
  const answers = git(folder, ['cat-file', '--batch'], [...ids].join('\n'));
  for (let at = 0; answers.includes('\n', at);) {
    const start = answers.indexOf('\n', at) + 1;
    const size = answers.toString('latin1', at, start).split(' ')[2];
    at = size === undefined ? start : start + Number(size) + 1;
    if (size === undefined) continue;
    const content = answers.subarray(start, at - 1);
    versions.set(hashContent(content), content);
  }
  return versions;
}

function git(cwd: string, args: readonly string[], input?: string): Buffer {
  // An import would load this module on every run.
  const { spawnSync } = createRequire(import.meta.url)(
    'node:child_process',
  ) as typeof ChildProcess;
  const { status, stdout } = spawnSync('git', args, {
    cwd,
    input,
    maxBuffer: 1 << 30,
    // A partial clone must not turn to the network.
    env: { ...process.env, GIT_LITERAL_PATHSPECS: '1', GIT_NO_LAZY_FETCH: '1' },
  });
  return status === 0 ? stdout : Buffer.alloc(0);
}
