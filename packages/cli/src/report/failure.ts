import { TscgenError } from '@tscgen/core';
import { describeOrigin } from '../handoff/origin';
import type { ConflictReason, Plan, TypeProblem } from '../handoff/plan';
import { MANIFEST_NAME } from '../manifest/manifest';
import { displayPath, plural } from './wording';

export const REASONS: Record<ConflictReason, string> = {
  edited: 'edited since it was generated',
  foreign: 'not written by tscgen',
  link: 'a symlink or special file',
  'not-a-folder': 'a file not written by tscgen, where a folder must go',
  once: 'a .once() file, where a folder must go',
  folder: 'a folder with files not written by tscgen, where a file must go',
};

const STATES = { create: 'missing', update: 'outdated', remove: 'stale' };

/** Why a plan is not `ok`, with paths as seen from `cwd`. */
export function failureOf(
  plan: Plan,
  cwd: string,
  isCheck = false,
): TscgenError {
  const outDir = displayPath(plan.outDir, cwd);
  if (plan.typeErrors?.length) return typeFailure(plan.typeErrors, cwd);

  const details = plan.files.flatMap(({ path, action, reason }) => {
    if (action === 'conflict') return `${outDir}/${path}: ${REASONS[reason!]}`;
    if (action === 'keep' || !isCheck) return [];
    return `${outDir}/${path}: ${STATES[action]}`;
  });

  if (plan.counts.conflict > 0) {
    return new TscgenError(
      'output-conflict',
      `The output has ${plural(plan.counts.conflict, 'conflict')}, so nothing was written.`,
      { details, hint: waysOut(plan).join('\n') },
    );
  }
  return new TscgenError('out-of-date', 'The output is out of date.', {
    details:
      details.length === 0 && plan.manifest !== 'keep'
        ? [`${outDir}/${MANIFEST_NAME}: ${STATES[plan.manifest]}`]
        : details,
    hint: 'Run tscgen generate. To see the changes first, add --dry-run.',
  });
}

function waysOut({ files }: Plan): string[] {
  const has = (...reasons: ConflictReason[]): boolean =>
    files.some(
      ({ action, reason }) =>
        action === 'conflict' && reasons.includes(reason!),
    );
  return [
    has('edited')
      ? 'To keep a change, put it in the template, move the file, or mark it .once().'
      : 'Move what you want to keep out of the way, then run again.',
    has('edited', 'foreign', 'link', 'not-a-folder') &&
      '--dry-run shows the differences, and --force discards them.',
    has('folder', 'once') &&
      '--force removes neither a folder nor a .once() file.',
  ].filter((line) => line !== false);
}

function typeFailure(errors: readonly TypeProblem[], cwd: string): TscgenError {
  return new TscgenError(
    'typecheck-failed',
    `The output has ${plural(errors.length, 'type error')}.`,
    {
      details: errors.flatMap((error) => {
        const { file, line, column, code, message } = error;
        const place = file && `${displayPath(file, cwd)}:${line}:${column} `;
        const source = describeSource(error);
        return [
          `${place ?? ''}${code}: ${message}`,
          ...(source ? [`  ${source}`] : []),
        ];
      }),
      hint: 'Fix the templates or their data, then run again.',
    },
  );
}

/** What made the line that has this error, if it was generated. */
export function describeSource(error: TypeProblem): string | undefined {
  const origin = describeOrigin(error);
  if (origin === '') return undefined;
  return `from ${origin}${error.exportKey ? `, export ${error.exportKey}` : ''}`;
}
