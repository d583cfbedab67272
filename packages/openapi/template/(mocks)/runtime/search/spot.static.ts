import type { Random } from '../random.static.js';
import type { Shape, Side } from '../shape.static.js';

/** Where in a fake a value goes. */
export interface Spot {
  random: Random;
  side: Side;
  /** The model's name, and then the keys and indexes that lead here. */
  path: (string | number)[];
  /** About how many objects the value may hold. Below 1, it has only what it must. */
  room: number;
  /** How likely it is that an example of the document is used. */
  exampleOdds: number;
  /** The value can be left out. */
  isOptional?: boolean;
  /** What an example further out has at this spot. */
  example?: unknown;
}

/** A value as JSON has it, and as the client's types have it. */
export interface Made {
  json: unknown;
  held: unknown;
}

/** Where no value was found. */
export interface Miss {
  missedAt: Spot['path'];
}

export type Outcome = Made | Miss;

/** Makes a property or an item. */
export type MakeInner = (shapes: Shape[], spot: Spot) => Outcome;

export function isMiss(outcome: Outcome): outcome is Miss {
  return 'missedAt' in outcome;
}
