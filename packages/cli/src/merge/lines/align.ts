import { MOST_ANCHOR_PASSES, MOST_DIFF_STEPS } from '../limits';
import { findAnchors } from './anchors';
import { matchRepeats } from './repeats';

export const UNMATCHED = -1;

/**
 * For each value of `before`, its index in `after`. A value is `UNMATCHED` if it
 * is gone, or if it could be any of several. The indexes only rise.
 */
export function align(
  before: readonly string[],
  after: readonly string[],
): Int32Array {
  const places = new Int32Array(before.length).fill(UNMATCHED);
  const effort = { left: MOST_DIFF_STEPS };

  const alignStretch = (
    from: number,
    fromEnd: number,
    to: number,
    toEnd: number,
    pass: number,
  ): void => {
    const length = fromEnd - from;
    if (length === 0 || to === toEnd) return;
    let same = 0;
    while (same < length && before[from + same] === after[to + same]) same++;
    if (same === length && length === toEnd - to) {
      for (let at = 0; at < length; at++) places[from + at] = to + at;
      return;
    }
    const old = before.slice(from, fromEnd);
    const current = after.slice(to, toEnd);
    const anchors = pass < MOST_ANCHOR_PASSES ? findAnchors(old, current) : [];
    if (anchors.length === 0) {
      for (const match of matchRepeats(old, current, effort)) {
        places[from + match[0]] = to + match[1];
      }
      return;
    }
    let nextFrom = from;
    let nextTo = to;
    for (const anchor of anchors) {
      alignStretch(
        nextFrom,
        from + anchor[0],
        nextTo,
        to + anchor[1],
        pass + 1,
      );
      places[from + anchor[0]] = to + anchor[1];
      nextFrom = from + anchor[0] + 1;
      nextTo = to + anchor[1] + 1;
    }
    alignStretch(nextFrom, fromEnd, nextTo, toEnd, pass + 1);
  };

  alignStretch(0, before.length, 0, after.length, 0);
  return places;
}
