const ABSENT = -1;
const REPEATED = -2;

/** Values that occur once in each of two lists. */
export interface Anchors {
  /** The indexes in the first list of the longest series that has the same order in both. */
  readonly series: readonly number[];
  /** For each of those, its index in the second list. */
  readonly places: Int32Array;
}

// A long file is merged once, in a process that has just started, so these loops make no objects.
export function findAnchors(
  before: readonly string[],
  after: readonly string[],
): Anchors {
  const places = new Int32Array(before.length).fill(ABSENT);
  const lastIndexes = new Map<string, number>();
  for (let from = 0; from < before.length; from++) {
    const known = lastIndexes.size;
    lastIndexes.set(before[from]!, from);
    if (lastIndexes.size === known) places[from] = REPEATED;
  }
  for (let to = 0; to < after.length; to++) {
    const from = lastIndexes.get(after[to]!);
    if (from !== undefined)
      places[from] = places[from] === ABSENT ? to : REPEATED;
  }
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
