import type { FileAction } from '../handoff/actions';
import type { Survey } from '../handoff/survey';
import type { WantedFile, WantedFolder } from '../handoff/wanted';
import { noteAdoption } from './adoption';
import { editsToFollow, findMoves } from './moves';
import { isForced, type PlanOptions } from './options';
import { planEditable } from './plan-editable';
import { planFile } from './plan-file';
import { isLeaving, type StaleFiles } from './stale';

/** One action for each wanted file, in their order. */
export function planWanted(
  { files, manifest: { entries } }: WantedFolder,
  survey: Survey,
  stale: StaleFiles,
  options: PlanOptions,
): FileAction[] {
  const moves = findMoves(entries, survey);
  return files.map((file) => {
    const found = survey.onDisk.get(file.path);
    const staying = found && !isLeaving(found, stale) ? found : undefined;
    const plain = planFile(
      file,
      entries.get(file.path)!,
      staying,
      survey,
      options,
    );
    const change = file.editable
      ? withEdits(file, plain, moves.get(file.path), survey, options)
      : plain;
    return noteAdoption(change, survey);
  });
}

function withEdits(
  file: WantedFile,
  plain: FileAction,
  from: string | undefined,
  survey: Survey,
  options: PlanOptions,
): FileAction {
  const { path } = file;
  const moved =
    from !== undefined &&
    editsToFollow(file, plain, from, survey, options.merger!);
  if (moved && !survey.onDisk.has(from)) {
    return planEditable(file, plain, moved, survey, options);
  }
  if (moved) {
    // The new path may hold our own text already, which is replaced like any other.
    const found = survey.onDisk.get(path)?.hash;
    const place = plain.action === 'keep' ? { ...plain, found } : plain;
    const change = planEditable(file, place, moved, survey, options);
    // Forcing gives up the edits, which are in the old file, so it is planned as stale.
    const isGivenUp =
      change.action === 'conflict' &&
      !change.marked &&
      (isForced(from, options) || isForced(path, options));
    if (!isGivenUp) return { ...change, movedFrom: from };
  }

  const found = survey.onDisk.get(path);
  const isEdited = plain.reason === 'edited' || plain.reason === 'foreign';
  const edited =
    isEdited && found?.content
      ? { found, content: found.content, generatedAt: path }
      : undefined;
  return planEditable(file, plain, edited, survey, options);
}
