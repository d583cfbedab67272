import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, join, sep } from 'node:path';
import { type FileToStage, type Move, stageFiles } from '@tscgen/core/internal';
import { diskError } from '../disk/disk-error';
import type { ActionPlan, FileAction } from '../handoff/actions';
import type { Step } from '../manifest/bookkeeping';
import { baseName, STEPS } from '../manifest/layout';

type StagedChange = FileToStage & { readonly change: FileAction };

/** Writes all new files, bases and records into a new folder, so that a full disk changes nothing. */
export function stagePlan(
  outDir: string,
  folder: string,
  { actions, manifestPath, manifestBytes }: ActionPlan,
  onStaged: (done: number, total: number) => void,
): Move<StagedChange>[] {
  mkdirSync(folder);
  const writes = actions.flatMap(toStagedChange);
  let done = 0;
  const moves = stageFiles(writes, {
    stagedPathOf: (_, index) => folder + sep + index,
    failure: ({ change }, error) =>
      diskError('write', join(outDir, change.path), error),
    onStaged: () => onStaged(++done, writes.length),
  });

  for (const { path, base, file } of actions) {
    if (base === undefined) continue;
    // A base holds what its file does, so it is no more open to readers.
    const mode = (file?.mode ?? 0o666) & 0o666;
    writeFileSync(join(folder, baseName(path)), base, { mode: mode | 0o600 });
    onStaged(done, writes.length);
  }
  const steps = stepsOf(actions, moves);
  if (steps.length > 0) {
    writeFileSync(join(folder, STEPS), JSON.stringify(steps));
  }
  writeFileSync(join(folder, basename(manifestPath)), manifestBytes);
  return moves;
}

function toStagedChange(change: FileAction): StagedChange[] {
  const { file, path, target = path, newFolder } = change;
  if (!file) return [];
  return [
    { path: target, content: file.content, mode: file.mode, newFolder, change },
  ];
}

/**
 * The hash of a file that people edit says nothing of whether a run got to it. So
 * for each such file, the next run is told which staged file to look for.
 */
function stepsOf(
  actions: readonly FileAction[],
  moves: readonly Move[],
): Step[] {
  const tracked = actions.filter(
    ({ action, entry }) => entry?.editable && action !== 'remove',
  );
  if (tracked.length === 0) return [];
  const indexes = new Map(moves.map(({ path }, index) => [path, index]));
  const byPath = new Map(actions.map((change) => [change.path, change]));

  return tracked.flatMap((change) => {
    const { path, entry, file, target = path, newFolder = target } = change;
    const staged =
      file && `${indexes.get(newFolder)}${target.slice(newFolder.length)}`;
    const step = { path, staged, entry };
    if (change.movedFrom === undefined) return [step];
    // Once its edits are at the new path, the old file is as good as unedited.
    const hash = byPath.get(change.movedFrom)!.found;
    return [step, { path: change.movedFrom, staged, entry: { hash } }];
  });
}
