import { Place } from '../place.js';

/** Plain data, in which a `Place` stands for a part of the document as it is. */
export type Shape = Record<string, unknown>;

/**
 * Shows a part of the document in another shape. Messages about it still
 * point at what the authors wrote.
 */
export function rewrite(origin: Place, shape: Shape | unknown[]): Place {
  return new Rewritten(origin, shape, origin.key);
}

/** Places by their keys, to spread into a shape. */
export function byKey(places: Place[]): Record<string, Place> {
  return Object.fromEntries(places.map((place) => [place.key, place]));
}

class Rewritten extends Place {
  constructor(
    private readonly origin: Place,
    private readonly shape: unknown,
    key: string,
  ) {
    super(valueOf(shape), origin.source, key, origin.parent);
  }

  override get keys(): string[] {
    return this.origin.keys;
  }

  override get id(): string {
    return this.origin.id;
  }

  override get(key: string): Place {
    const { shape, origin } = this;
    if (shape instanceof Place) return shape.get(key);
    const part = this.has(key) ? (shape as Shape)[key] : undefined;
    if (!(part instanceof Place)) return new Rewritten(origin, part, key);
    return part.key === key ? part : new Rewritten(part, part, key);
  }
}

function valueOf(shape: unknown): unknown {
  if (shape instanceof Place) return shape.value;
  if (Array.isArray(shape)) return shape.map(valueOf);
  if (typeof shape !== 'object' || shape === null) return shape;
  return Object.fromEntries(
    Object.entries(shape)
      .map(([key, part]) => [key, valueOf(part)])
      .filter(([, value]) => value !== undefined),
  );
}
