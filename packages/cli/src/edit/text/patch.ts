import type * as Diff from 'diff';
import { createRequire } from 'node:module';
import { eolAt, toLf } from '../lines';

/** Lines that take the place of others, from the line with the index `at`. */
export interface LineChange {
  readonly at: number;
  readonly removed: readonly string[];
  readonly added: readonly string[];
}

/** A diff takes time that grows with the square of this. Past it, all is one change. */
const MAX_EDITS = 2000;

/** A final line break gives an empty last line, so no case is special. */
export function linesOf(text: string): string[] {
  return toLf(text).split('\n');
}

export function changesBetween(before: string, after: string): LineChange[] {
  if (before === after) return [];
  // An import would move to the top of the built command, and load on every run.
  const { diffArrays } = createRequire(import.meta.url)('diff') as typeof Diff;
  const old = linesOf(before);
  const now = linesOf(after);
  const most = Math.min(old.length, now.length);
  let tail = 0;
  while (tail < most && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
  let at = 0;
  while (at < most - tail && old[at] === now[at]) at++;
  const removed = old.slice(at, old.length - tail);
  const added = now.slice(at, now.length - tail);
  if (removed.length + added.length === 0) return [];

  const parts = diffArrays(removed, added, { maxEditLength: MAX_EDITS });
  if (!parts) return [{ at, removed, added }];
  const changes: { at: number; removed: string[]; added: string[] }[] = [];
  let isOpen = false;
  for (const part of parts) {
    const isChange = part.added || part.removed;
    if (isChange && !isOpen) changes.push({ at, removed: [], added: [] });
    if (isChange)
      changes.at(-1)![part.added ? 'added' : 'removed'] = part.value;
    if (!part.added) at += part.value.length;
    isOpen = isChange;
  }
  return changes;
}

/** Every other line keeps its own line ending. The changes are in order. */
export function applyChanges(
  text: string,
  changes: readonly LineChange[],
): string {
  const lines = linesOf(text);
  const endings = text.match(/\r?\n/g) ?? [];
  // Each line goes with the break before it. That of the first line is dropped below.
  const breakBefore = (index: number): string =>
    endings[Math.max(0, index - 1)] ?? endings.at(-1) ?? eolAt(text, 0);
  let result = '';
  let done = 0;
  const keepUpTo = (end: number): void => {
    for (; done < end; done++) result += breakBefore(done) + lines[done]!;
  };
  for (const { at, removed, added } of changes) {
    keepUpTo(at);
    added.forEach((line, index) => {
      result += breakBefore(at + Math.min(index, removed.length)) + line;
    });
    done = at + removed.length;
  }
  keepUpTo(lines.length);
  return result.replace(/^\r?\n/, '');
}
