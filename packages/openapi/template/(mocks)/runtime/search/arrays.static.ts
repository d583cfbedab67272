import { said, shapesAtIndex, type Shape } from '../shape.static.js';
import { isNested } from './size.static.js';
import {
  isMiss,
  type Made,
  type MakeInner,
  type Outcome,
  type Spot,
} from './spot.static.js';

/** A list of a few items, or of as many as the parts ask for. */
export function makeArray(
  parts: Shape[],
  spot: Spot,
  make: MakeInner,
): Outcome {
  const { random, path } = spot;
  const example: unknown[] = Array.isArray(spot.example) ? spot.example : [];
  const least = Math.max(0, ...said(parts, 'minItems'));
  const most = Math.min(...said(parts, 'maxItems'));
  const tuple = Math.max(0, ...said(parts, 'prefixItems').map((l) => l.length));
  const isUnique = said(parts, 'uniqueItems').includes(true);

  const isLarge = isNested(parts);
  let wanted = tuple || example.length || random.between(1, 3);
  if (isLarge && spot.room < wanted) {
    wanted = spot.room >= 0.5 ? tuple || 1 : 0;
  }
  const searches = parts
    .filter((part) => part.contains)
    .map(({ contains, minContains = 1, maxContains = Infinity }) => ({
      shape: contains!,
      missing: minContains,
      isCapped: maxContains < Infinity,
    }));
  const length = Math.min(Math.max(wanted, least), most);
  // Halving ends a list that holds itself.
  const room = spot.room / Math.max(length, 2);

  const items: Made[] = [];
  const isShort = (): boolean => searches.some(({ missing }) => missing > 0);
  while (items.length < length || (isShort() && items.length < most)) {
    const index = items.length;
    const shapes = parts.flatMap((part) => shapesAtIndex(part, index));
    const inner: Spot = {
      ...spot,
      path: [...path, index],
      room,
      example: example[index],
      isOptional: index >= least,
      // Otherwise all rows of a list would have the same id.
      exampleOdds: index === 0 || index < example.length ? spot.exampleOdds : 0,
    };
    if (isUnique)
      shapes.push({ not: { values: items.map(({ json }) => json) } });

    const sought = searches.find(({ missing }) => missing > 0);
    for (const search of searches) {
      const isFull = search.isCapped && search.missing === 0;
      if (isFull) shapes.push({ not: search.shape });
    }
    let outcome = make(sought ? [...shapes, sought.shape] : shapes, inner);
    if (sought && !isMiss(outcome)) sought.missing--;
    // What the list must contain may fit only after the fixed positions.
    else if (sought && index < tuple) outcome = make(shapes, inner);

    if (!isMiss(outcome)) items.push(outcome);
    else if (index < least) return outcome;
    else break;
  }
  return {
    json: items.map(({ json }) => json),
    held: items.map(({ held }) => held),
  };
}
