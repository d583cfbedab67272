import { TscgenError } from '@tscgen/core';
import type { FileAction, Outcome, Remedy } from '../handoff/actions';
import type { ConflictReason } from '../handoff/plan';
import { describeOverlap } from './overlap';
import { displayPath, plural } from './wording';

/** After this many, only the place of each further overlap is given. */
const MOST_OVERLAPS_SHOWN = 10;

export const REASONS: Record<ConflictReason, string> = {
  edited: 'edited since it was generated',
  foreign: 'not written by tscgen',
  link: 'a symlink or special file',
  'not-a-folder': 'a file not written by tscgen, where a folder must go',
  once: 'a .once() file, where a folder must go',
  folder: 'a folder with files not written by tscgen, where a file must go',
  overlap: "your edits can't be merged with the new output",
  markers: 'it still has conflict markers',
  'other-generator': 'another generator has recorded it',
};

/** The error for a plan with conflicts. `others` are lines on further files. */
export function conflictFailure(
  { plan, actions, manifestPath }: Outcome,
  cwd: string,
  others: readonly string[],
): TscgenError {
  const show = (path: string): string =>
    displayPath(`${plan.outDir}/${path}`, cwd);
  const conflicts = actions.filter(({ action }) => action === 'conflict');
  const count = plural(conflicts.length, 'conflict');
  if (plan.written) {
    return new TscgenError(
      'output-conflict',
      `The output is written, with conflict markers in ${plural(conflicts.length, 'file')}.`,
      {
        details: conflicts.map(({ path }) => show(path)),
        hint: 'Between <<<<<<< and >>>>>>>, keep the lines that you want and delete the markers. Then run again.',
      },
    );
  }

  let room = MOST_OVERLAPS_SHOWN;
  const details = conflicts.flatMap(
    ({ path, movedFrom, reason, detail, overlaps = [] }) => [
      `${movedFrom === undefined ? '' : `${show(movedFrom)} → `}${show(path)}: ${REASONS[reason!]}`,
      ...(detail === undefined ? [] : [`  ${detail}`]),
      ...overlaps.flatMap((overlap) =>
        describeOverlap(show(movedFrom ?? path), overlap, room-- > 0),
      ),
    ],
  );
  return new TscgenError(
    'output-conflict',
    `The output has ${count}, so nothing was written.`,
    {
      details: [...details, ...others],
      hint: waysOut(conflicts, show(manifestPath)).join('\n'),
    },
  );
}

function waysOut(conflicts: readonly FileAction[], manifest: string): string[] {
  const remedies: Record<Remedy, string> = {
    format:
      'If a formatter has been over the output, name it under format: in the config, so that tscgen writes that layout. Otherwise have it ignore the output.',
    manifest: `The manifest, ${manifest}, is missing or damaged, so no file counts as generated. If there was one, restore it, as from git.`,
    'git-merge':
      'Git has merged two generated versions of a file. If neither branch edited it by hand, --force is safe.',
    markers:
      '--markers marks each difference from the new output in the file, for you to choose.',
    base: 'Restore the base, as with git restore. Or let --markers mark each difference from the new output, for you to choose.',
    'carry-over':
      'Move what you want to keep out of a file that is no longer generated, then delete it.',
    name: 'To share the folder, give each generator a name: in its config. If the config has only moved, use --force.',
    'one-owner':
      'Change the path in one of the generators. If the file has gone from one to the other, run the old one first; if that is retired, clean with its config or delete its manifest.',
  };
  const has = (...reasons: ConflictReason[]): boolean =>
    conflicts.some(({ reason }) => reasons.includes(reason!));
  const plain = conflicts.filter(
    ({ entry, file, remedy }) =>
      file && !entry?.editable && remedy !== 'git-merge',
  );

  return [
    ...new Set(
      conflicts.flatMap(({ remedy }) => (remedy ? remedies[remedy] : [])),
    ),
    has('overlap') &&
      '--markers writes both sides into the file for you to choose, and carries out the rest.',
    has('markers') &&
      'Between <<<<<<< and >>>>>>>, keep the lines that you want and delete the markers.',
    plain.some(({ reason }) => reason === 'edited') &&
      'To keep a change, make the file editable, with .editable() on its template or a glob under editable: in the config. Or put the change in the template, move the file, or mark it .once().',
    has('foreign', 'link', 'not-a-folder', 'once', 'folder') &&
      'Move what you want to keep out of the way, then run again.',
    has('edited', 'foreign', 'link', 'not-a-folder', 'overlap', 'markers') &&
      '--dry-run shows the differences, and --force [PATH…] discards them and keeps a copy.',
    has('folder', 'once') &&
      '--force removes neither a folder nor a .once() file.',
  ].filter((line) => line !== false);
}
