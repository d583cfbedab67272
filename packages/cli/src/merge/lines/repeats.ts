import { createRequire } from 'node:module';
import type * as Diff from 'diff';
import { MOST_DIFFERENCES } from '../limits';
import type { Match } from './anchors';

/** The steps that diffs may still take. */
export interface Effort {
  left: number;
}

/**
 * Matches two lists that have no unique value in common. They are read from the
 * top and from the bottom, and only a match that both readings make is certain:
 * from `x x x` to `x x`, nobody can say which `x` went.
 */
export function matchRepeats(
  before: readonly string[],
  after: readonly string[],
  effort: Effort,
): Match[] {
  const fromIndexes = indexesShared(before, after);
  const toIndexes = indexesShared(after, before);
  const inPlace =
    before.length === after.length
      ? fromIndexes.filter((index) => before[index] === after[index])
      : [];
  const from = fromIndexes.map((index) => before[index]!);
  const to = toIndexes.map((index) => after[index]!);
  const downward =
    inPlace.length === Math.min(from.length, to.length)
      ? []
      : commonSeries(from, to, effort);
  // Lines that were replaced where they stand are the plainest reading, if no other keeps more.
  if (inPlace.length >= downward.length) {
    return inPlace.map((index) => [index, index]);
  }
  const upward = new Map(commonSeries(from.reverse(), to.reverse(), effort));
  return downward
    .filter(([a, b]) => upward.get(from.length - 1 - a) === to.length - 1 - b)
    .map(([a, b]) => [fromIndexes[a]!, toIndexes[b]!]);
}

function indexesShared(
  values: readonly string[],
  others: readonly string[],
): number[] {
  const known = new Set(others);
  const indexes: number[] = [];
  values.forEach((value, index) => {
    if (known.has(value)) indexes.push(index);
  });
  return indexes;
}

function commonSeries(from: string[], to: string[], effort: Effort): Match[] {
  return (
    embed(from, to) ??
    embed(to, from)?.map(([b, a]): Match => [a, b]) ??
    diffed(from, to, effort)
  );
}

/** Finds all of one list in another, which needs no diff however many values were added. */
function embed(part: string[], whole: string[]): Match[] | undefined {
  const matches: Match[] = [];
  for (let at = 0; at < whole.length && matches.length < part.length; at++) {
    if (whole[at] === part[matches.length]) matches.push([matches.length, at]);
  }
  return matches.length === part.length ? matches : undefined;
}

function diffed(from: string[], to: string[], effort: Effort): Match[] {
  const size = from.length + to.length;
  const maxEditLength = Math.min(
    MOST_DIFFERENCES,
    size,
    Math.floor(effort.left / size),
  );
  if (maxEditLength < 1) return [];
  // An import would move to the top of the built command, and load on every run.
  const { diffArrays } = createRequire(import.meta.url)('diff') as typeof Diff;
  const changes = diffArrays(from, to, { maxEditLength });
  const matches: Match[] = [];
  let a = 0;
  let b = 0;
  for (const { added, removed, count } of changes ?? []) {
    if (added) b += count;
    else if (removed) a += count;
    else for (let done = 0; done < count; done++) matches.push([a++, b++]);
  }
  effort.left -= size * Math.min(maxEditLength, size - 2 * matches.length);
  return matches;
}
