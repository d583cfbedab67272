import { partsOf, unionsOf, type Shape } from '../shape.static.js';
import { heightOf } from './size.static.js';
import type { Spot } from './spot.static.js';

/** One way to fit some shapes, with a member chosen from each union. */
export interface Choice {
  parts: Shape[];
  /** What the value must not fit: each `not`, and the other members of each `oneOf`. */
  rivals: Shape[];
  /** How many members there were to choose from. */
  options: number;
}

/** `tries` counts how often each member was chosen, so that all get a turn. */
export function choose(
  shapes: Shape[],
  { random, room }: Spot,
  tries: Map<Shape, number>,
): Choice {
  const parts = new Set(partsOf(shapes));
  const rivals: Shape[] = [];
  let options = 0;
  const rank = (member: Shape): number =>
    // Chance keeps two unions from moving in step, and missing a combination.
    (tries.get(member) ?? 0) * random.between(50, 150) +
    (room < 1 ? heightOf(member) : 0) +
    (isNull(member) ? 0.5 : 0);

  for (const part of parts) {
    if (part.not) rivals.push(part.not);
    for (const union of unionsOf(part)) {
      // A model that extends its own union has made the choice already.
      const member =
        union.find(({ ref }) => ref && part.hasTags && parts.has(ref())) ??
        random
          .shuffle(union)
          .map((shape) => ({ shape, rank: rank(shape) }))
          .sort((a, b) => a.rank - b.rank)[0]!.shape;
      tries.set(member, (tries.get(member) ?? 0) + 1);
      options += union.length;
      for (const inner of partsOf([member])) parts.add(inner);
      if (union === part.oneOf) {
        rivals.push(...union.filter((other) => other !== member));
      }
    }
  }
  return { parts: [...parts], rivals, options };
}

/** Whether the document offers null in a way that all validators understand. */
export function offersNull(shapes: Shape[]): boolean {
  const parts = partsOf(shapes);
  return (
    !parts.some(({ nullable }) => nullable) &&
    parts.some(
      (part) =>
        part.types?.includes('null') ||
        isNull(part) ||
        unionsOf(part)
          .flat()
          .some((member) => offersNull([member])),
    )
  );
}

function isNull({ values }: Shape): boolean {
  return values?.length === 1 && values[0] === null;
}
