import { randomUUID } from 'node:crypto';
import {
  accessSync,
  constants,
  lstatSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join, sep } from 'node:path';
import {
  type FileToStage,
  renameWithRetry,
  stageFiles,
  parentOf,
} from '@tscgen/core/internal';
import { diskError } from '../disk/disk-error';
import type { ActionPlan, FileAction } from '../handoff/actions';
import type { OnProgress } from '../handoff/progress';
import { MANIFEST_NAME } from '../manifest/manifest';
import { PENDING_PREFIX } from '../manifest/ownership';
import { listBookkeeping, type Lock } from './lock';
import {
  putInPlace,
  changedMeanwhile,
  removeFile,
  removeIfEmpty,
  replaceFile,
} from './swap';

/**
 * Carries out a plan that has no conflict. The new manifest goes into the
 * folder under a pending name before any file changes, and takes its real name
 * after the last. So wherever a run dies, each file is in one of the manifests.
 */
export function apply(
  outDir: string,
  plan: ActionPlan,
  lock: Lock,
  onProgress?: OnProgress,
): void {
  const writes = plan.actions.flatMap(toFileToStage);
  const removals = plan.actions.filter((change) => change.action === 'remove');
  const at = (path: string, act: (target: string) => void): void => {
    const target = path === '' ? outDir : outDir + sep + path;
    try {
      act(target);
      lock.beat();
    } catch (error) {
      throw diskError('write', target, error);
    }
  };

  let done = 0;
  const moves = stageFiles(writes, {
    stagedPathOf: (_, index) => lock.folder + sep + index,
    failure: ({ change }, error) =>
      diskError('write', join(outDir, change.path), error),
    onStaged() {
      lock.beat();
      onProgress?.('writing', ++done, writes.length);
    },
  });

  const touched = [...removals, ...moves].map(({ path }) => parentOf(path));
  for (const folder of new Set(touched)) {
    at(folder, (target) => {
      expectRealFolders(outDir, folder);
      accessSync(target, constants.W_OK);
    });
  }

  const earlier = listBookkeeping(outDir).filter((name) =>
    name.startsWith(PENDING_PREFIX),
  );
  const pending = join(outDir, `${PENDING_PREFIX}${randomUUID()}.json`);
  at(MANIFEST_NAME, () => {
    const staged = join(lock.folder, 'manifest');
    writeFileSync(staged, plan.manifestBytes);
    renameWithRetry(staged, pending);
  });

  // Removals go first: they free names that differ in kind or in letter case.
  for (const change of removals) {
    at(change.path, (target) => removeFile(target, change));
  }
  for (const folder of plan.vacated) at(folder, removeIfEmpty);
  for (const move of moves) {
    const change = move.file?.change;
    at(move.path, (target) =>
      change?.action === 'update'
        ? replaceFile(move, target, change)
        : putInPlace(move.staged, target),
    );
  }

  at(MANIFEST_NAME, (manifest) => {
    renameWithRetry(pending, manifest);
    for (const name of earlier) rmSync(join(outDir, name), { force: true });
    if (plan.manifest === 'remove') rmSync(manifest);
  });
}

function toFileToStage(
  change: FileAction,
): (FileToStage & { change: FileAction })[] {
  const { file, path, target = path, newFolder } = change;
  if (!file) return [];
  return [
    { path: target, content: file.content, mode: file.mode, newFolder, change },
  ];
}

/** A folder that has become a symlink since the plan would lead us outside. */
function expectRealFolders(outDir: string, deepest: string): void {
  for (let folder = deepest; folder !== ''; folder = parentOf(folder)) {
    const path = join(outDir, folder);
    if (!lstatSync(path, { throwIfNoEntry: false })?.isDirectory()) {
      throw changedMeanwhile(path);
    }
  }
}
