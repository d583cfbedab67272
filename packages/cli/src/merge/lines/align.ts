import { MOST_ANCHOR_PASSES, MOST_DIFF_STEPS } from '../limits';
import { findAnchors } from './anchors';
import { matchRepeats, UNMATCHED } from './repeats';

export { UNMATCHED };

/**
 * For each value of `before`, its index in `after`. A value is `UNMATCHED` if it
 * is gone, or if it could be any of several. The indexes only rise.
 */
export function align(
  beforeValues: readonly string[],
  afterValues: readonly string[],
): Int32Array {
  const numbers = new Map<string, number>();
  const before = numbered(beforeValues, numbers);
  const after = numbered(afterValues, numbers);
  const scratch = new Int32Array(numbers.size);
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
    const old = before.subarray(from, fromEnd);
    const current = after.subarray(to, toEnd);
    const anchors =
      pass < MOST_ANCHOR_PASSES
        ? findAnchors(old, current, scratch)
        : undefined;
    if (!anchors?.series.length) {
      matchRepeats(old, current, scratch, effort).forEach((place, index) => {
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

/** Gives equal values one number, so that each text is looked up only once. */
function numbered(
  values: readonly string[],
  numbers: Map<string, number>,
): Int32Array {
  const result = new Int32Array(values.length);
  for (let at = 0; at < values.length; at++) {
    let number = numbers.get(values[at]!);
    if (number === undefined) numbers.set(values[at]!, (number = numbers.size));
    result[at] = number;
  }
  return result;
}
