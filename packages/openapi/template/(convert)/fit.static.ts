import { isWithin } from './limits.static.js';
import {
  caseOf,
  isObject,
  lookUp,
  resolve,
  shapeOfOther,
  typeOf,
  type Direction,
  type Shape,
  type Structure,
} from './shape.static.js';

/** The value is not even of the right type. */
export const MISFIT = -Infinity;
/** One thing is wrong with it, which outweighs all that is right. */
export const FAULT = -1e9;
/** It has the right form, but breaks a pattern, a format or a limit. */
export const STRAY = -1e6;
/** A listed value, such as an optional tag, says more than any number of keys. */
const LISTED = 1000;

/**
 * Gives a function that scores how well a value fits a shape: a point for each
 * key that the shape names and each value that it converts. Servers stray from
 * their documents, so a value with a fault still has a member that fits best.
 */
export function createFit(
  direction: Direction,
): (value: unknown, shape: Shape) => number {
  // Without this, a recursive union would take exponential time.
  const known = new Map<Structure, Map<object, number>>();

  function fit(value: unknown, given: Shape): number {
    const shape = resolve(given);
    if (typeof shape === 'string') return direction.fit(value, shape);
    if (typeof value !== 'object' || !value) return measure(value, shape);
    const scores = known.get(shape) ?? new Map<object, number>();
    known.set(shape, scores);
    if (!scores.has(value)) scores.set(value, measure(value, shape));
    return scores.get(value)!;
  }

  function measure(value: unknown, shape: Structure): number {
    const { format, limits, types, values, all = [], any } = shape;
    if (value === null && shape.nullable) return 0;
    if (format) return direction.fit(value, format, limits);
    const typeScore = types ? measureType(value, types) : 0;
    if (typeScore === MISFIT) return MISFIT;
    if (values && !values.includes(value)) return MISFIT;

    let score = typeScore + (values ? LISTED : measureInside(value, shape));
    if (limits && !isWithin(value, limits)) score += STRAY;
    for (const part of all) score += fit(value, part);
    if (any) score += Math.max(...any.map((member) => fit(value, member)));
    if (shape.cases) {
      const member = caseOf(shape, value);
      score += member ? fit(value, member) : MISFIT;
    }
    return score;
  }

  function measureInside(value: unknown, shape: Structure): number {
    let score = 0;
    const add = (item: unknown, inner: Shape | undefined): void => {
      if (inner) score += Math.max(fit(item, inner), FAULT);
    };
    if (Array.isArray(value)) {
      value.forEach((item, at) => add(item, shape.tuple?.[at] ?? shape.items));
    } else if (isObject(value)) {
      for (const [key, item] of Object.entries(value)) {
        if (item === undefined) continue;
        const field = lookUp(shape.fields, key);
        if (field) score += 1;
        add(item, field ?? shapeOfOther(shape, key));
      }
    } else {
      return 0;
    }
    const { required = [], requiredIn = {} } = shape;
    for (const key of required.concat(requiredIn[direction.side] ?? [])) {
      if (lookUp(value as never, key) === undefined) score += FAULT;
    }
    return score;
  }

  return fit;
}

function measureType(value: unknown, types: string[]): number {
  if (types.includes(typeOf(value))) return 0;
  if (typeof value !== 'number' || !types.includes('integer')) return MISFIT;
  return Number.isInteger(value) ? 0 : STRAY;
}
