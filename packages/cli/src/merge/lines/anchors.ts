const ABSENT = -1;
const REPEATED = -2;

/** Values that occur once in each of two lists. */
export interface Anchors {
  /** The indexes in the first list of the longest series that has the same order in both. */
  readonly series: readonly number[];
  /** For each of those, its index in the second list. */
  readonly places: Int32Array;
}

/**
 * `scratch` has a zero for each value, before and after the call. A long file is
 * merged once, in a process that has just started, so these loops make no objects.
 */
export function findAnchors(
  before: Int32Array,
  after: Int32Array,
  scratch: Int32Array,
): Anchors {
  const places = new Int32Array(before.length).fill(ABSENT);
  for (let from = 0; from < before.length; from++) {
    if (scratch[before[from]!] !== 0) places[from] = REPEATED;
    scratch[before[from]!] = from + 1;
  }
  for (let to = 0; to < after.length; to++) {
    const from = scratch[after[to]!]! - 1;
    if (from >= 0) places[from] = places[from] === ABSENT ? to : REPEATED;
  }
  for (let from = 0; from < before.length; from++) scratch[before[from]!] = 0;
  return { series: longestRising(places), places };
}

function longestRising(places: Int32Array): number[] {
  // For each length, `ends` has the index that ends such a series at the lowest place.
  const ends: number[] = [];
  const previous = new Int32Array(places.length);
  for (let index = 0; index < places.length; index++) {
    const place = places[index]!;
    if (place < 0) continue;
    let high = ends.length;
    let low = high > 0 && places[ends[high - 1]!]! < place ? high : 0;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (places[ends[middle]!]! < place) low = middle + 1;
      else high = middle;
    }
    ends[low] = index;
    previous[index] = low > 0 ? ends[low - 1]! : ABSENT;
  }
  const series: number[] = [];
  for (let at = ends.at(-1) ?? ABSENT; at !== ABSENT; at = previous[at]!)
    series.push(at);
  return series.reverse();
}
