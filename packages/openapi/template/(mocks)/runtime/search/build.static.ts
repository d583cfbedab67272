import { makeArray } from './arrays.static.js';
import { ALL_TYPES } from './escapes.static.js';
import { typeOf } from '../fits.static.js';
import { isCompound } from './size.static.js';
import { makeObject } from './objects.static.js';
import { numbers } from '../scalars/numbers.static.js';
import { strings } from '../scalars/strings.static.js';
import { said, type JsonType, type Shape } from '../shape.static.js';
import {
  isMiss,
  type Made,
  type MakeInner,
  type Outcome,
  type Spot,
} from './spot.static.js';

/**
 * A value for parts that leave no member of a union to choose. A scalar is the
 * first candidate that `accepts` takes; an object or a list is yet to be checked.
 */
export function build(
  parts: Shape[],
  outer: Spot,
  accepts: (json: unknown) => boolean,
  make: MakeInner,
): Outcome {
  const { random, path } = outer;
  const examples = said(parts, 'examples').flat();
  const example = pickExample(outer.example ?? examples[0], outer);
  const spot = { ...outer, example };
  const [values] = said(parts, 'values');
  let outcome: Outcome = { missedAt: path };

  if (
    example !== undefined &&
    typeof example !== 'object' &&
    accepts(example)
  ) {
    return hold(parts, example);
  }
  if (values) {
    const order = random
      .shuffle(values)
      .sort((a, b) => +(a === null) - +(b === null));
    const json = order.find(accepts);
    return json === undefined ? outcome : hold(parts, json);
  }
  for (const type of typesFor(parts, spot)) {
    if (isCompound(type)) {
      outcome = (type === 'object' ? makeObject : makeArray)(parts, spot, make);
      if (isMiss(outcome)) continue;
      const isPlain = said(parts, 'held').includes('json');
      return isPlain ? hold(parts, outcome.json) : outcome;
    }
    for (const json of scalars(type, parts, spot)) {
      if (accepts(json)) return hold(parts, json);
    }
  }
  // An example may fit where the search is too simple, as with a hard pattern.
  const json = examples.find((one) => typeof one !== 'object' && accepts(one));
  return json === undefined ? outcome : hold(parts, json);
}

/** The example of an object or a list is handed down, and each scalar decides for itself. */
function pickExample(example: unknown, spot: Spot): unknown {
  const { random, path, exampleOdds } = spot;
  if (example === undefined || example === null || exampleOdds === 0)
    return undefined;
  if (typeof example === 'object' || exampleOdds === 1) return example;
  // Fakes of different seeds should not be taken for the same thing.
  const isIdentity =
    path.length === 1 || /^_?(uu)?id$/i.test(String(path[path.length - 1]));
  return !isIdentity && random.chance(exampleOdds) ? example : undefined;
}

/** The types that all parts allow, the likeliest first. Null is the caller's last resort. */
function typesFor(parts: Shape[], { random, example, room }: Spot): JsonType[] {
  const lists = said(parts, 'types');
  const allowed = ALL_TYPES.filter(
    (type) =>
      type !== 'null' &&
      lists.every(
        (list) =>
          list.includes(type) ||
          (type === 'integer' && list.includes('number')),
      ),
  );
  const mentions = (keywords: RegExp): boolean =>
    parts.some((part) => Object.keys(part).some((key) => keywords.test(key)));
  const likely = lists[0] ? random.shuffle(lists[0]) : [];
  if (example !== undefined) likely.unshift(typeOf(example));
  if (room < 1) likely.sort((a, b) => +isCompound(a) - +isCompound(b));
  if (mentions(/imum$|^multipleOf$/)) likely.push('integer');
  return [...new Set([...likely, ...allowed])].filter((t) =>
    allowed.includes(t),
  );
}

function scalars(
  type: JsonType,
  parts: Shape[],
  spot: Spot,
): Iterable<unknown> {
  const { random, path } = spot;
  if (type === 'boolean') return random.shuffle([true, false]);
  const name = String(path.filter((key) => typeof key === 'string').pop());
  return type === 'string'
    ? strings(parts, name, random)
    : numbers(parts, type === 'integer', name, random);
}

/** A value in both of its forms. Neither shares an object with the shapes. */
function hold(parts: Shape[], json: unknown): Made {
  const forms = said(parts, 'held');
  const form = forms.includes('json') ? 'json' : forms[0];
  if (typeof json === 'string') {
    if (form === 'date') return { json, held: new Date(json) };
    if (form === 'blob') return { json, held: new Blob([json]) };
  }
  if (form === 'bigint' && /^-?\d+$/.test(String(json))) {
    return { json, held: BigInt(String(json)) };
  }
  return { json, held: structuredClone(json) };
}
