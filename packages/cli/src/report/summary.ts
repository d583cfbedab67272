import type { Action, Plan, PlannedFile } from '../handoff/plan';
import { REASONS } from './conflicts';
import type { Paint, TextStyle } from './terminal';
import { displayPath } from './wording';

const MAX_LISTED = 20;

const MARKS: Record<Action, readonly [string, TextStyle]> = {
  create: ['+', 'green'],
  update: ['~', 'yellow'],
  remove: ['-', 'red'],
  conflict: ['!', 'red'],
  keep: ['=', 'dim'],
};

/** One line for a file, such as `+ out/models/Pet.ts`. */
export function renderFile(
  outDir: string,
  { path, action, reason, merged, marked, movedFrom }: PlannedFile,
  paint: Paint,
): string {
  const line = `${paint(...MARKS[action])} ${paint(displayPath(`${outDir}/${path}`))}`;
  if (merged) {
    const from = movedFrom === undefined ? '' : ` from ${movedFrom}`;
    return `${line}  ${paint(`(merged with your edits${from})`, 'dim')}`;
  }
  if (marked) return `${line}  ${paint('(with conflict markers)', 'dim')}`;
  if (!reason) return line;
  const outcome =
    { keep: 'kept: ', conflict: '' }[action as string] ?? 'forced: ';
  return `${line}  ${paint(`(${outcome}${REASONS[reason]})`, 'dim')}`;
}

/** The changed files, up to a screenful; and every one that a person touched. */
export function renderChanges({ outDir, files }: Plan, paint: Paint): string[] {
  const changed = files.filter((file) => file.action !== 'keep' || file.reason);
  let room = changed.length > MAX_LISTED + 1 ? MAX_LISTED : Infinity;
  const shown = changed.filter(
    (file) => file.reason || file.merged || room-- > 0,
  );
  const lines = shown.map((file) => renderFile(outDir, file, paint));
  const more = changed.length - shown.length;
  return more > 0 ? [...lines, paint(`  … and ${more} more`, 'dim')] : lines;
}

export function renderSummary(
  { counts, written, upToDate }: Plan,
  startedAt: number,
  paint: Paint,
): string {
  const isDone = written || upToDate;
  const part = (action: Action, label: string): string =>
    paint(
      `${counts[action]} ${label}`,
      counts[action] > 0 && action !== 'keep' ? MARKS[action][1] : undefined,
    );
  const parts = [
    part('create', isDone ? 'created' : 'to create'),
    part('update', isDone ? 'updated' : 'to update'),
    part('keep', 'unchanged'),
    part('remove', isDone ? 'removed' : 'to remove'),
    ...(counts.conflict > 0 ? [part('conflict', 'in conflict')] : []),
  ];
  const seconds = ((performance.now() - startedAt) / 1000).toFixed(2);
  return `${parts.join(', ')} ${paint(`in ${seconds} s`, 'dim')}`;
}
