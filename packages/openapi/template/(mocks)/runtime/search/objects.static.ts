import { fits } from '../fits.static.js';
import { word } from '../scalars/words.static.js';
import { isObject, said, shapesAtKey, type Shape } from '../shape.static.js';
import { isNested } from './size.static.js';
import {
  isMiss,
  type Made,
  type MakeInner,
  type Outcome,
  type Spot,
} from './spot.static.js';

/** An object that has what all of the parts require, and most of what they allow. */
export function makeObject(
  parts: Shape[],
  spot: Spot,
  make: MakeInner,
): Outcome {
  const { random, side, path } = spot;
  const example = new Map(
    Object.entries(isObject(spot.example) ? spot.example : {}),
  );
  const hidden = new Set(parts.flatMap((part) => part.hidden?.[side] ?? []));
  const required = new Set(said(parts, 'required').flat());
  const described = said(parts, 'properties').flatMap(Object.keys);
  const keys = [...new Set([...described, ...required])];
  const least = Math.max(0, ...said(parts, 'minProperties'));
  const most = Math.min(...said(parts, 'maxProperties'));
  const names = said(parts, 'propertyNames');

  const shapesAt = (key: string): Shape[] =>
    parts.flatMap((part) =>
      shapesAtKey(part, key, (member) => parts.includes(member)),
    );
  const nested = new Set(keys.filter((key) => isNested(shapesAt(key))));
  const room = Math.max(spot.room - 1, 0) / Math.max(nested.size, 2);
  const fields = new Map<string, Made>();

  function add(key: string): Outcome | undefined {
    if (hidden.has(key) || fields.has(key)) return undefined;
    if (!fits({ allOf: names }, key, { side, isSure: true })) return undefined;
    const inner = {
      ...spot,
      path: [...path, key],
      example: example.get(key),
      isOptional: !required.has(key) && least === 0,
      room,
    };
    const outcome = make(shapesAt(key), inner);
    if (!isMiss(outcome)) fields.set(key, outcome);
    return outcome;
  }

  function addOther(): void {
    const patterns = said(parts, 'patternProperties').flatMap(Object.keys);
    const rules = [...names];
    if (patterns.length > 0 && random.chance(0.8)) {
      rules.push({ pattern: random.pick(patterns) });
    }
    const taken = { values: [...keys, ...fields.keys()] };
    const name = make([{ types: ['string'], not: taken }, ...rules], {
      ...spot,
      path: [...path, 'key'],
      example: word(random),
      exampleOdds: 1,
    });
    if (!isMiss(name)) add(name.json as string);
  }

  for (const key of required) {
    const outcome = add(key);
    if (outcome && isMiss(outcome)) return outcome;
  }
  for (const key of random.shuffle(keys)) {
    const isRoomy =
      !nested.has(key) || path.length === 1 || random.chance(room);
    const isWanted = spot.exampleOdds === 1 || random.chance(0.9);
    if (isRoomy && isWanted && fields.size < most) add(key);
  }

  const others = parts.flatMap((part) => [
    ...said([part], 'additionalProperties'),
    ...said([part], 'unevaluatedProperties'),
    ...Object.values(part.patternProperties ?? {}),
  ]);
  if (described.length === 0 && (room >= 1 || !isNested(others))) {
    for (const key of example.keys()) if (fields.size < most) add(key);
    const isMap = others.some(({ values }) => values?.length !== 0);
    const count = isMap && example.size === 0 ? random.between(1, 2) : 0;
    for (let i = 0; i < count && fields.size < most; i++) addOther();
  }
  for (const key of keys) if (fields.size < least) add(key);
  for (let i = 0; i < 10 + 2 * least && fields.size < least; i++) addOther();

  // `fromEntries` keeps a key named `__proto__`.
  const order = [...new Set([...keys, ...fields.keys()])].filter((key) =>
    fields.has(key),
  );
  const form = (name: keyof Made): object =>
    Object.fromEntries(order.map((key) => [key, fields.get(key)![name]]));
  return { json: form('json'), held: form('held') };
}
