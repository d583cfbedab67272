import { TscgenError } from '@tscgen/core';
import type { FileEdits, PrintedEdit } from '@tscgen/core/internal';
import { encodeLike, readEditable } from '../disk/text-file';
import type { FileAction } from '../handoff/actions';
import type { SurveyedEntry, Survey } from '../handoff/survey';
import type { EditRecord } from '../manifest/edit-record';
import type { EditRecords, ManifestEntries } from '../manifest/entry';
import { isForced, type PlanOptions } from './options';

export interface PlannedEdits {
  readonly actions: readonly FileAction[];
  /** For the new manifest. */
  readonly records: EditRecords;
  readonly warnings: readonly string[];
}

/** One action for each hand-written file that has edits to make or to take out. */
export function planEdits(
  wanted: readonly FileEdits[],
  generated: ManifestEntries,
  survey: Survey,
  options: PlanOptions,
): PlannedEdits {
  const byPath = new Map(wanted.map(({ path, edits }) => [path, edits]));
  const warnings: string[] = [];
  for (const path of survey.ownership.edits.keys()) {
    if (byPath.has(path) || generated.has(path)) continue;
    if (survey.targets.get(path)?.content) byPath.set(path, []);
    else
      warnings.push(
        `${survey.prefix}${path} has gone, so what tscgen inserted there is forgotten. If the file has moved, those lines are now yours to take out.`,
      );
  }

  const actions = [...byPath].map(([path, edits]) =>
    planFileEdits(path, edits, survey, options, (warning) =>
      warnings.push(`${survey.prefix}${path}: ${warning}`),
    ),
  );
  const recorded = actions.filter(({ edits }) => edits!.length > 0);
  const records = new Map(recorded.map(({ path, edits }) => [path, edits!]));
  return { actions, records, warnings };
}

function planFileEdits(
  path: string,
  edits: readonly PrintedEdit[],
  { outDir, ownership, targets }: Survey,
  options: PlanOptions,
  warn: (warning: string) => void,
): FileAction {
  const file = `${outDir}/${path}`;
  const found = targets.get(path);
  const original = found?.content && readEditable(found.content);
  if (!found || !original) throw unfitTarget(file, found, edits);

  const { editFile } = options.editor!;
  const force = isForced(path, options);
  const recorded = ownership.edits.get(path) ?? [];
  const { text, records, warnings, conflicts, discards } = editFile({
    file,
    text: original.text,
    edits,
    recorded,
    force,
  });
  const change = { path, edits: records };
  if (
    !force &&
    ownership.otherWriter !== undefined &&
    dropsAny(recorded, records)
  ) {
    const detail = `It has edits from ${ownership.otherWriter}, and this run would take them out.`;
    return {
      ...change,
      action: 'conflict',
      reason: 'other-generator',
      detail,
      remedy: 'name',
    };
  }
  warnings.forEach(warn);
  if (text === original.text && conflicts.length === 0)
    return { ...change, action: 'keep' };

  const content = encodeLike(text, original);
  if (content === undefined) {
    throw new TscgenError(
      'edit-failed',
      "The file's encoding can't hold the new text.",
      {
        location: { file },
        hint: 'Save it as UTF-8.',
      },
    );
  }
  const replace = {
    ...change,
    file: { content },
    found: found.hash,
    target: found.path,
  };
  if (conflicts.length > 0) {
    // The diff of a conflict shows what `--force` would do.
    const forced = editFile({
      file,
      text: original.text,
      edits,
      recorded,
      force: true,
    });
    const shown = { content: forced.text };
    return {
      ...replace,
      file: shown,
      action: 'conflict',
      reason: 'hand-written',
      detail: conflicts.join('\n'),
    };
  }
  return discards
    ? { ...replace, action: 'update', reason: 'hand-written', discards }
    : { ...replace, action: 'update' };
}

function dropsAny(
  before: readonly EditRecord[],
  after: readonly EditRecord[],
): boolean {
  const kept = new Set(after.map((record) => JSON.stringify(record)));
  return before.some((record) => !kept.has(JSON.stringify(record)));
}

function unfitTarget(
  file: string,
  found: SurveyedEntry | undefined,
  edits: readonly PrintedEdit[],
): TscgenError {
  const [problem, hint] = {
    absent: [
      'does not exist',
      'Make the file, or move the template: its path in the template folder is the path in outDir.',
    ],
    file: ['is not text', 'Save it as UTF-8.'],
    folder: ['is a folder', 'Name the template after a file in it.'],
    link: [
      'is reached through a symlink, which no write follows',
      'Edit the file at its real path.',
    ],
  }[found?.kind ?? 'absent'];
  const templates = new Set(edits.flatMap(({ template }) => template ?? []));
  return new TscgenError('edit-failed', `The file to edit ${problem}.`, {
    location: { file },
    details: [...templates].map((template) => `The edit is from ${template}.`),
    hint,
  });
}
