import { build } from './build.static.js';
import { choose, offersNull, type Choice } from './choose.static.js';
import { escapesFrom, isSelfDefeating } from './escapes.static.js';
import { fits } from '../fits.static.js';
import { hasOwn, remember, said, type Shape } from '../shape.static.js';
import { heightOf, isNested, TALL } from './size.static.js';
import {
  isMiss,
  type Made,
  type MakeInner,
  type Miss,
  type Outcome,
  type Spot,
} from './spot.static.js';

const MAX_DEPTH = 64;
const MAX_SETBACKS = 20_000;
/** After this many objects, null is taken wherever it fits; a hundred times as many are a failure. */
const MANY_OBJECTS = 1000;
/** For this many tries, a value gets no key that only a rival describes. */
const GENTLE_TRIES = 6;

/** The search for one fake: it builds a value, checks it, and tries again. */
export class Search {
  private setbacks = 0;
  private objects = 0;
  private shapeCount = 0;
  private readonly idOf = remember<Shape, number>(() => this.shapeCount++);
  /** What could not be made, and from what depth on, so that it is not sought twice. */
  private readonly hopeless = new Map<string, { depth: number; miss: Miss }>();

  /** A value that fits all of the shapes. */
  readonly make: MakeInner = (shapes, spot) => {
    const { random, path, side, room } = spot;
    const depth = path.length;

    const isLarge = isNested(shapes);
    if (isLarge) this.objects++;
    const isCramped = isLarge && !random.chance(room);
    const isOffered = offersNull(shapes);
    // Where a value may be left out, that is safer than a null that not all validators take.
    const mayBeNull = (): boolean =>
      (isOffered || !spot.isOptional) &&
      fits({ allOf: shapes }, null, { side, isSure: true });
    const wantsNull = isOffered
      ? isCramped || (depth > 1 && spot.exampleOdds < 1 && random.chance(0.08))
      : isCramped &&
        (this.objects > MANY_OBJECTS ||
          shapes.some((shape) => heightOf(shape) >= TALL));
    if (wantsNull && mayBeNull()) return { json: null, held: null };

    const key = shapes.map(this.idOf).join();
    const known = this.hopeless.get(key);
    if (known && depth >= known.depth) {
      if (mayBeNull()) return { json: null, held: null };
      return { missedAt: [...path, ...known.miss.missedAt.slice(known.depth)] };
    }
    const isEndless = depth > MAX_DEPTH || this.objects > 100 * MANY_OBJECTS;
    const outcome =
      isEndless || isSelfDefeating(shapes)
        ? { missedAt: path }
        : this.retry(shapes, spot);
    if (!isMiss(outcome)) return outcome;
    if (mayBeNull()) return { json: null, held: null };
    this.hopeless.set(key, { depth, miss: outcome });
    return outcome;
  };

  private retry(shapes: Shape[], spot: Spot): Outcome {
    const { side, random } = spot;
    const whole = { allOf: shapes };
    const accepts = (json: unknown): boolean =>
      fits(whole, json, { side, isSure: true });
    const tries = new Map<Shape, number>();
    const reusing = this.reusing();
    let miss: Miss = { missedAt: spot.path };
    let onlyByTag: Made | undefined;

    for (let turn = 0, turns = 1; turn < turns; turn++) {
      const choice = choose(shapes, spot, tries);
      const make =
        choice.options > 0 && turn < 2 * GENTLE_TRIES ? reusing : this.make;
      const parts = [...choice.parts];
      let { rivals } = choice;
      // An example that did not work once would not work again.
      const here =
        turn < 2 ? spot : { ...spot, example: undefined, exampleOdds: 0 };
      turns = Math.max(turns, 50 + 3 * choice.options);

      for (let round = 0; round < 4; round++) {
        const outcome = build(parts, here, accepts, make);

        if (isMiss(outcome)) {
          if (round === 0) miss = outcome;
          if (round === 0 && choice.options === 0) return miss;
          break;
        }
        const isWhole = accepts(outcome.json);
        const near = rivals.filter((rival) =>
          fits(rival, outcome.json, { side, isSure: false }),
        );
        if (isWhole && near.length === 0) return outcome;
        if (isWhole) onlyByTag ??= outcome;
        if (near.length === 0) break;

        const escapes = near.flatMap((rival) =>
          random
            .shuffle(escapesFrom(rival, outcome.json))
            .filter((escape) => hasType(escape, choice))
            .filter(
              (escape) => turn >= GENTLE_TRIES || isGentle(escape, choice),
            )
            .slice(0, 1),
        );
        const more = choose(escapes, spot, tries);
        parts.push(...more.parts);
        rivals = [...rivals, ...more.rivals];
      }
      if (++this.setbacks > MAX_SETBACKS) break;
      if (onlyByTag && turn >= 3 * GENTLE_TRIES) break;
    }
    return onlyByTag ?? miss;
  }

  /** Keeps large parts between tries, or unions inside unions would multiply the work. */
  private reusing(): MakeInner {
    const kept = new Map<string, Outcome>();
    return (shapes, spot) => {
      if (!isNested(shapes)) return this.make(shapes, spot);
      const key = `${shapes.map(this.idOf).join()} ${spot.path[spot.path.length - 1]}`;
      if (!kept.has(key)) kept.set(key, this.make(shapes, spot));
      return kept.get(key)!;
    };
  }
}

function hasType({ types }: Shape, { parts }: Choice): boolean {
  const lists = said(parts, 'types');
  return (
    !types || types.some((type) => lists.every((list) => list.includes(type)))
  );
}

function isGentle({ required = [] }: Shape, { parts }: Choice): boolean {
  return required.every((key) =>
    said(parts, 'properties').some((fields) => hasOwn(fields, key)),
  );
}
