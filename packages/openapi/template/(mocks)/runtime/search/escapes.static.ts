import { typeOf } from '../fits.static.js';
import {
  isObject,
  partsOf,
  remember,
  unionsOf,
  type JsonType,
  type Shape,
} from '../shape.static.js';

export const ALL_TYPES: JsonType[] = [
  'string',
  'integer',
  'number',
  'boolean',
  'object',
  'array',
  'null',
];

/** Always the same object for a shape, so that the search knows when it has failed before. */
const opposite = remember((shape: Shape): Shape => ({ not: shape }));

/** For a value that fits a rival: shapes that would each make the next one not fit. */
export function escapesFrom(rival: Shape, value: unknown): Shape[] {
  return partsOf([rival]).flatMap((part) => {
    if (part.isTag) return [];
    const escapes = [
      ...pastLimits(part, value),
      ...unionsOf(part).map((union) => ({
        allOf: union.map(opposite),
      })),
    ];
    if (part.not) escapes.push(part.not);
    if (part.values) escapes.push(...unlike(value));
    if (part.types || part.values) {
      escapes.push({
        types: ALL_TYPES.filter((t) => t !== typeOf(value) && t !== 'number'),
      });
    }
    return escapes;
  });
}

/**
 * Whether one of the shapes forbids just what the others demand, as when two
 * members of a `oneOf` describe a property alike. No search need try that.
 */
export function isSelfDefeating(shapes: Shape[]): boolean {
  const parts = partsOf(shapes);
  const isDemanded = ([keyword, value]: [string, unknown]): boolean =>
    /^(ref|allOf|examples|held|nullable)$/.test(keyword) ||
    parts.some((part) => isAlike(part[keyword as keyof Shape], value));
  return parts.some(
    ({ not }) =>
      not &&
      partsOf([not]).every((part) => Object.entries(part).every(isDemanded)),
  );
}

function isAlike(one: unknown, other: unknown): boolean {
  if (!Array.isArray(one) || !Array.isArray(other)) return one === other;
  return (
    one.length === other.length && one.every((item, at) => item === other[at])
  );
}

/** Each differs from a list or an object in one place. */
function unlike(value: unknown): Shape[] {
  const other = (item: unknown): Shape => ({ not: { values: [item] } });
  if (Array.isArray(value)) {
    return value.map((item, index) => ({
      prefixItems: [...value.slice(0, index).map(() => ({})), other(item)],
    }));
  }
  return Object.entries(isObject(value) ? value : {}).map(([key, item]) => ({
    properties: { [key]: other(item) },
  }));
}

function pastLimits(part: Shape, value: unknown): Shape[] {
  const escapes: Shape[] = [];
  const turn = (from: keyof Shape, to: keyof Shape, step = 0): void => {
    const limit = part[from];
    if (typeof limit === 'number') escapes.push({ [to]: limit + step });
  };
  const turnCount = (what: 'Length' | 'Items' | 'Properties'): void => {
    turn(`min${what}`, `max${what}`, -1);
    turn(`max${what}`, `min${what}`, 1);
  };

  if (typeof value === 'number') {
    turn('minimum', 'exclusiveMaximum');
    turn('maximum', 'exclusiveMinimum');
    turn('exclusiveMinimum', 'maximum');
    turn('exclusiveMaximum', 'minimum');
  } else if (typeof value === 'string') {
    turnCount('Length');
  } else if (Array.isArray(value)) {
    turnCount('Items');
    const { prefixItems = [], items, contains } = part;
    for (const [index, not] of [...prefixItems, items].entries()) {
      const before = prefixItems.slice(0, index).map(() => ({}));
      if (not)
        escapes.push({
          minItems: index + 1,
          prefixItems: [...before, opposite(not)],
        });
    }
    if (contains) escapes.push({ items: opposite(contains) });
  } else if (isObject(value)) {
    turnCount('Properties');
    for (const key of part.required ?? []) {
      escapes.push({ properties: { [key]: { values: [] } } });
    }
    const { properties = {}, additionalProperties: extra } = part;
    for (const [key, not] of Object.entries({
      ...(extra && { extra }),
      ...properties,
    })) {
      escapes.push({ required: [key], properties: { [key]: opposite(not) } });
    }
  }
  return escapes;
}
