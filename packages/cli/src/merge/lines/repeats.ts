import { createRequire } from 'node:module';
import type * as Diff from 'diff';
import { MOST_DIFFERENCES } from '../limits';

export const UNMATCHED = -1;

/** The steps that diffs may still take. */
export interface Effort {
  left: number;
}

/** For each value of one list, its index in another, or `UNMATCHED`. */
type Places = Int32Array;

/**
 * Matches two lists that have no unique value in common. They are read from the
 * top and from the bottom, and only a match that both readings make is certain:
 * from `x x x` to `x x`, nobody can say which `x` went.
 */
export function matchRepeats(
  before: Int32Array,
  after: Int32Array,
  scratch: Int32Array,
  effort: Effort,
): Places {
  const fromIndexes = indexesShared(before, after, scratch);
  const toIndexes = indexesShared(after, before, scratch);
  const inPlace = unmatched(before);
  if (before.length === after.length) {
    for (let at = 0; at < before.length; at++)
      if (before[at] === after[at]) inPlace[at] = at;
  }
  // Lines that were replaced where they stand are the plainest reading, if no other keeps more.
  const kept = countMatched(inPlace);
  if (kept === Math.min(fromIndexes.length, toIndexes.length)) return inPlace;
  const from = fromIndexes.map((index) => before[index]!);
  const to = toIndexes.map((index) => after[index]!);
  const downward = commonSeries(from, to, effort);
  if (kept >= countMatched(downward)) return inPlace;

  const upward = commonSeries(from.reverse(), to.reverse(), effort).reverse();
  const places = unmatched(before);
  downward.forEach((place, at) => {
    const isCertain =
      place !== UNMATCHED && upward[at] === to.length - 1 - place;
    if (isCertain) places[fromIndexes[at]!] = toIndexes[place]!;
  });
  return places;
}

function unmatched({ length }: ArrayLike<number>): Places {
  return new Int32Array(length).fill(UNMATCHED);
}

function countMatched(places: Places): number {
  return places.reduce(
    (count, place) => (place === UNMATCHED ? count : count + 1),
    0,
  );
}

/** `scratch` has a zero for each value, before and after the call. */
function indexesShared(
  values: Int32Array,
  others: Int32Array,
  scratch: Int32Array,
): number[] {
  const indexes: number[] = [];
  for (let at = 0; at < others.length; at++) scratch[others[at]!] = 1;
  for (let at = 0; at < values.length; at++) {
    if (scratch[values[at]!] === 1) indexes.push(at);
  }
  for (let at = 0; at < others.length; at++) scratch[others[at]!] = 0;
  return indexes;
}

function commonSeries(from: number[], to: number[], effort: Effort): Places {
  // If one list is all in the other, no diff is needed, however many values came or went.
  const places = unmatched(from);
  let a = 0;
  let b = 0;
  while (a < from.length && b < to.length) {
    if (from[a] === to[b]) places[a++] = b++;
    else if (from.length > to.length) a++;
    else b++;
  }
  const isWhole = countMatched(places) === Math.min(from.length, to.length);
  return isWhole ? places : diffed(from, to, effort);
}

function diffed(from: number[], to: number[], effort: Effort): Places {
  const places = unmatched(from);
  const size = from.length + to.length;
  const maxEditLength = Math.min(
    MOST_DIFFERENCES,
    size,
    Math.floor(effort.left / size),
  );
  if (maxEditLength < 1) return places;
  // An import would move to the top of the built command, and load on every run.
  const { diffArrays } = createRequire(import.meta.url)('diff') as typeof Diff;
  let a = 0;
  let b = 0;
  for (const { added, removed, count } of diffArrays(from, to, {
    maxEditLength,
  }) ?? []) {
    if (added) b += count;
    else if (removed) a += count;
    else for (let done = 0; done < count; done++) places[a++] = b++;
  }
  effort.left -=
    size * Math.min(maxEditLength, size - 2 * countMatched(places));
  return places;
}
