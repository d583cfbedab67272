import { isTscgenError, TscgenError } from '@tscgen/builders';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { describeThrown } from '../messages/describe';
import type { OutputFile, WriteResult } from '../template/template';
import { inspectTargets, type Target } from './inspect';

let writes = 0;

/** Writes every changed file beside its place first, so that a full disk replaces none. */
export function writeFiles(
  root: string,
  files: readonly OutputFile[],
): WriteResult {
  const prefix = `.tscgen-${process.pid}-${Date.now().toString(36)}-${writes++}`;
  const staged: [temporary: string, path: string][] = [];
  try {
    const targets = inspectTargets(root, files);
    const changed = targets.filter((target) => target.isChanged);
    for (const folder of new Set(changed.map(({ path }) => dirname(path)))) {
      fs.mkdirSync(folder, { recursive: true });
    }
    for (const target of changed) {
      const temporary = join(
        dirname(target.path),
        `${prefix}-${staged.length}`,
      );
      staged.push([temporary, target.path]);
      stage(temporary, target);
    }
    for (const [temporary, path] of staged) fs.renameSync(temporary, path);
    const pathsOf = (isChanged: boolean): string[] =>
      targets
        .filter((target) => target.isChanged === isChanged)
        .map(({ file }) => file.path);
    return { written: pathsOf(true), unchanged: pathsOf(false) };
  } catch (error) {
    for (const [temporary] of staged) fs.rmSync(temporary, { force: true });
    if (isTscgenError(error)) throw error;
    throw new TscgenError(
      'write-failed',
      `A file could not be written: ${describeThrown(error)}.`,
      {
        location: { file: staged.at(-1)?.[1] ?? root },
        hint: 'Check the path, its permissions and the free space, then run again.',
        cause: error,
      },
    );
  }
}

function stage(temporary: string, { file, mode }: Target): void {
  fs.writeFileSync(temporary, file.content, { flag: 'wx', mode });
  if (mode !== undefined) fs.chmodSync(temporary, mode);
}
