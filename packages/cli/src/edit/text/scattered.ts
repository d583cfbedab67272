import type { RecordedHunk } from '../../manifest/edit-record';
import type { Haystack } from './haystack';

/**
 * The indexes of the lines that a hunk added, if they no longer stand together
 * but each is still there. A line that is not the only one of its kind is known
 * by standing next to its old neighbour, and a blank one may be gone.
 */
export function findScattered(
  haystack: Haystack,
  { added, repeated = [] }: RecordedHunk,
): number[] | undefined {
  const places = added.map((line) =>
    /\w/.test(line) && !repeated.includes(line)
      ? haystack.findOnly([line])
      : undefined,
  );
  const taken = new Set(places);
  for (const step of [1, -1]) {
    const order = [...added.keys()];
    for (const index of step === 1 ? order : order.reverse()) {
      const neighbour = places[index - step];
      if (places[index] !== undefined || neighbour === undefined) continue;
      const place = neighbour + step;
      if (taken.has(place) || !haystack.hasAt(place, added[index]!)) continue;
      // The empty line after a file's last break is not a line that was added.
      if (added[index] === '' && place === haystack.lines.length - 2) continue;
      places[index] = place;
      taken.add(place);
    }
  }
  const found = places.filter((place) => place !== undefined);
  const isWhole = added.every(
    (line, index) => places[index] !== undefined || line.trim() === '',
  );
  if (found.length === 0 || !isWhole) return undefined;
  if (new Set(found).size < found.length) return undefined;
  found.sort((a, b) => a - b);
  return enclosesOthers(haystack, found)
    ? undefined
    : found.map((place) => place - 1);
}

/** A person's line inside a block of ours would lose its meaning without the block. */
function enclosesOthers(
  { lines }: Haystack,
  places: readonly number[],
): boolean {
  const depthAt = (place: number): number => lines[place]!.search(/\S/);
  const own = new Set(places);
  let outermost = Infinity;
  for (let place = places[0]!; place < places.at(-1)!; place++) {
    const depth = depthAt(place);
    if (depth === -1) continue;
    if (own.has(place)) outermost = Math.min(outermost, depth);
    else if (depth > outermost) return true;
  }
  return false;
}
