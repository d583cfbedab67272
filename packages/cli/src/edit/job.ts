import { TscgenError } from '@tscgen/core';
import { nearest, type PrintedEdit } from '@tscgen/core/internal';
import { positionAfter } from '../disk/position';
import type { EditRecord } from '../manifest/edit-record';

/** What is asked of one file, and what there is to say about it so far. */
export interface EditJob {
  readonly file: string;
  readonly edits: readonly PrintedEdit[];
  readonly recorded: readonly EditRecord[];
  readonly force: boolean;
  readonly warnings: string[];
  readonly conflicts: string[];
  discards: boolean;
}

export interface Edited {
  readonly text: string;
  readonly records: readonly EditRecord[];
}

export interface Failure {
  readonly hint: string;
  readonly details?: readonly string[];
  readonly at?: { readonly text: string; readonly offset: number };
  readonly cause?: unknown;
}

export function editFailed(
  file: string,
  summary: string,
  { at, ...rest }: Failure,
): TscgenError {
  const position = at && positionAfter(at.text.slice(0, at.offset));
  return new TscgenError('edit-failed', summary, {
    location: { file, ...position },
    ...rest,
  });
}

/** The error for two edits that can't both have their way. */
export function disagreement(
  file: string,
  subject: string,
  sides: readonly { template?: string | undefined; wants: string }[],
): TscgenError {
  return editFailed(file, `Two edits disagree about ${subject}.`, {
    details: sides.map(
      ({ template, wants }) =>
        `${template ?? 'An edit'} wants ${quoted(wants)}`,
    ),
    hint: 'Make them agree, or remove one of them.',
  });
}

/** Lines for an error that say which names exist, and which one was probably meant. */
export function describeNames(
  noun: string,
  sought: string,
  names: Iterable<string>,
): string[] {
  const all = [...new Set(names)];
  if (all.length === 0) return [`It has no ${noun}.`];
  const more = all.length > 12 ? ', …' : '';
  const [closest] = nearest(sought, all);
  return [
    `Its ${noun}: ${all.slice(0, 12).join(', ')}${more}.`,
    ...(closest === undefined ? [] : [`Did you mean '${closest}'?`]),
  ];
}

/** Code for a message: on one line, cut short, in backticks. */
export function quoted(code: string): string {
  const line = code.trim().replace(/\s+/g, ' ');
  return `\`${line.length > 60 ? `${line.slice(0, 59)}…` : line}\``;
}

export function warnOverruled(job: EditJob, subject: string): void {
  job.warnings.push(
    `${subject} was changed or deleted by hand, and is left so. Drop the edit from its template to end this warning, or use --force to put it back.`,
  );
}

export function warnAddedAgain(job: EditJob, subject: string): void {
  job.warnings.push(
    `${subject} was not found, so --force added it again. If a changed version is still in the file, remove one of the two.`,
  );
}

export function warnLeftBehind(job: EditJob, subject: string): void {
  job.warnings.push(
    `${subject} is no longer wanted, but was changed or deleted by hand, so nothing was taken out.`,
  );
}

export function ofKind<T extends { kind: string }, K extends T['kind']>(
  list: readonly T[],
  ...kinds: K[]
): (T & { kind: K })[] {
  return list.filter((each): each is T & { kind: K } =>
    kinds.includes(each.kind as K),
  );
}
