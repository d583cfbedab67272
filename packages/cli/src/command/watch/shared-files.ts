import { join } from 'node:path';
import type { Plan } from '../../handoff/plan';
import type { Rendered } from '../../handoff/rendered';
import type { WatchedInputs } from './inputs';

/**
 * Follows the files in the output that a person's change must start a run for:
 * those that have edits, and those in conflict. `plan` is absent if the run failed,
 * and `since` is when it began.
 */
export function followSharedFiles(
  inputs: WatchedInputs,
  outDir: string,
  { edits }: Rendered,
  plan: Plan | undefined,
  since: number,
): void {
  const { files = [], written = false } = plan ?? {};
  const conflicts = files
    .filter(({ action }) => action === 'conflict')
    .map(({ path, movedFrom = path }) => (written ? path : movedFrom));
  const changed = new Set(
    files.flatMap(({ path, action }) =>
      written && action !== 'keep' ? path : [],
    ),
  );
  for (const path of [...edits.map((target) => target.path), ...conflicts]) {
    const file = join(outDir, path);
    // That we have just written a file is no reason to run again.
    inputs.add(
      `output ${file}`,
      { path: file, isShared: true },
      changed.has(path) ? Infinity : since,
    );
  }
}
