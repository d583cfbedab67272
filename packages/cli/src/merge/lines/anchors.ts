/** An index in the first list, and the index of the same value in the second. */
export type Match = readonly [from: number, to: number];

const REPEATED = -1;

/** The longest series of values that occur once in each list, and in the same order. */
export function findAnchors(
  before: readonly string[],
  after: readonly string[],
): Match[] {
  const inBefore = soleIndexes(before);
  const inAfter = soleIndexes(after);
  const shared: Match[] = [];
  inBefore.forEach((from, value) => {
    const to = inAfter.get(value) ?? REPEATED;
    if (from !== REPEATED && to !== REPEATED) shared.push([from, to]);
  });
  return longestRising(shared);
}

function soleIndexes(values: readonly string[]): Map<string, number> {
  const indexes = new Map<string, number>();
  values.forEach((value, index) => {
    indexes.set(value, indexes.has(value) ? REPEATED : index);
  });
  return indexes;
}

function longestRising(matches: readonly Match[]): Match[] {
  // For each length, `ends` has the match that ends such a series lowest.
  const ends: number[] = [];
  const previous = matches.map((match, index) => {
    let low = 0;
    let high = ends.length;
    if (high > 0 && matches[ends[high - 1]!]![1] < match[1]) low = high;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (matches[ends[middle]!]![1] < match[1]) low = middle + 1;
      else high = middle;
    }
    ends[low] = index;
    return low > 0 ? ends[low - 1] : undefined;
  });
  const series: Match[] = [];
  for (let at = ends.at(-1); at !== undefined; at = previous[at]) {
    series.push(matches[at]!);
  }
  return series.reverse();
}
