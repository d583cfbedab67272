import { MOST_ANCHOR_PASSES, MOST_DIFF_STEPS } from '../limits';
import { findAnchors } from './anchors';
import { matchRepeats, UNMATCHED } from './repeats';

export { UNMATCHED };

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
    } else alignChanged(from, fromEnd, to, toEnd, pass);
  };

  const alignChanged = (
    from: number,
    fromEnd: number,
    to: number,
    toEnd: number,
    pass: number,
  ): void => {
    const old = before.slice(from, fromEnd);
    const current = after.slice(to, toEnd);
    const anchors =
      pass < MOST_ANCHOR_PASSES ? findAnchors(old, current) : undefined;
    if (!anchors?.series.length) {
      matchRepeats(old, current, effort).forEach((place, index) => {
        if (place !== UNMATCHED) places[from + index] = to + place;
      });
      return;
    }
    let nextFrom = from;
    let nextTo = to;
    anchors.series.forEach((index) => {
      const place = to + anchors.places[index]!;
      alignStretch(nextFrom, from + index, nextTo, place, pass + 1);
      places[from + index] = place;
      nextFrom = from + index + 1;
      nextTo = place + 1;
    });
    alignStretch(nextFrom, fromEnd, nextTo, toEnd, pass + 1);
  };

  alignStretch(0, before.length, 0, after.length, 0);
  return places;
}
