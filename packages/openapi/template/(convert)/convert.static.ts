import { createFit, FAULT, MISFIT, STRAY } from './fit.static.js';
import {
  caseOf,
  hasOwn,
  isObject,
  lookUp,
  resolve,
  shapeOfOther,
  type Direction,
  type Fields,
  type Path,
  type Shape,
  type Structure,
} from './shape.static.js';

/** One value on its way through the parts of its shape. */
interface Visit {
  readonly given: unknown;
  readonly whole: Shape;
  /** It is `given` until something changes, and a copy from then on. */
  result: unknown;
}

/** The value with its dates and 64-bit integers converted. It is never changed. */
export function convert(
  root: unknown,
  rootShape: Shape,
  direction: Direction,
): unknown {
  const fit = createFit(direction);
  const path: Path = [];

  function convertValue(given: unknown, whole: Shape): unknown {
    if (given === null || given === undefined) return given;
    const visit = { given, whole, result: given };
    apply(visit, whole, NONE);
    return visit.result;
  }

  /** `better` is the members of a union that fit better, and so have the say. */
  function apply(visit: Visit, part: Shape, better: Shape[]): void {
    const { given } = visit;
    const shape = resolve(part);
    if (typeof shape === 'string') {
      visit.result = direction.convert(given, shape, path);
      return;
    }
    if (shape.format) {
      visit.result = direction.convert(given, shape.format, path, shape.limits);
      return;
    }
    if (Array.isArray(given)) applyToItems(visit, given, shape);
    else if (isObject(given)) applyToFields(visit, given, shape, better);

    for (const inner of shape.all ?? NONE) apply(visit, inner, better);
    const tagged = caseOf(shape, given);
    if (tagged) apply(visit, tagged, better);
    if (!shape.any) return;
    choose(given, shape.any).forEach((member, at, chosen) => {
      apply(visit, member, better.concat(chosen.slice(0, at)));
    });
  }

  /** The best member, and for an object the others that it fits, as in an `anyOf`. */
  function choose(value: unknown, members: Shape[]): Shape[] {
    const ranked = members
      .map((member) => ({ member, score: fit(value, member) }))
      .filter(({ score }) => score > MISFIT)
      .sort((a, b) => b.score - a.score);
    const least = Math.max(FAULT / 2, (ranked[0]?.score ?? 0) + STRAY / 2);
    return ranked
      .filter(({ score }, at) => !at || (isObject(value) && score > least))
      .map(({ member }) => member);
  }

  function applyToItems(
    visit: Visit,
    given: unknown[],
    { tuple, items }: Structure,
  ): void {
    if (!tuple && !items) return;
    for (let at = 0; at < given.length; at++) {
      const shape = tuple?.[at] ?? items;
      if (shape) applyToKey(visit, at, shape);
    }
  }

  function applyToFields(
    visit: Visit,
    given: Fields,
    shape: Structure,
    better: Shape[],
  ): void {
    const { fields, patterns, others } = shape;
    for (const key in fields) {
      if (!hasOwn(given, key)) continue;
      if (better.some((member) => describes(member, key, true))) continue;
      applyToKey(visit, key, lookUp(fields, key)!);
    }
    if (!patterns && !others) return;
    for (const key of Object.keys(given)) {
      if (lookUp(fields, key) || describes(visit.whole, key, false)) continue;
      if (better.some((member) => describes(member, key, true))) continue;
      const other = shapeOfOther(shape, key);
      if (other) applyToKey(visit, key, other);
    }
  }

  function applyToKey(visit: Visit, key: string | number, shape: Shape): void {
    const own = (visit.given as Fields)[key];
    if (own === null || own === undefined) return;
    const given = plainOf(own);
    // Another part of an `allOf` may have been here already.
    const latest = (visit.result as Fields)[key];
    const soFar = latest === own ? given : latest;
    const inner = { given, whole: shape, result: soFar };
    path.push(key);
    apply(inner, shape, NONE);
    path.pop();
    if (inner.result === soFar) return;
    if (visit.result === visit.given) visit.result = copyOf(visit.given);
    (visit.result as Fields)[key] = inner.result;
  }

  return convertValue(root, rootShape);
}

const NONE: Shape[] = [];

/** A copy would lose an object's `toJSON`, and send what that leaves out. */
function plainOf(value: unknown): unknown {
  const toJSON = isObject(value) && value['toJSON'];
  return typeof toJSON === 'function' ? toJSON.call(value) : value;
}

/** A spread keeps `__proto__` as a key, so that it can then be assigned like any other. */
function copyOf(value: unknown): unknown {
  return Array.isArray(value) ? [...value] : { ...(value as Fields) };
}

/** Whether a shape names a key, or with `isLoose` may have any say on it. */
function describes(given: Shape, key: string, isLoose: boolean): boolean {
  const shape = resolve(given);
  if (typeof shape === 'string') return false;
  const { fields, all = NONE, any = NONE, cases = {} } = shape;
  if (lookUp(fields, key) || (isLoose && shapeOfOther(shape, key))) return true;
  const parts = isLoose ? all.concat(any, Object.values(cases)) : all;
  return parts.some((part) => describes(part, key, isLoose));
}
