import { isDeepStrictEqual } from 'node:util';
import { listSides, mapSides, type Sides } from '../sides';

export const CLASH = Symbol('clash');

/** Merges parsed data: maps by key, and all else as a whole. `undefined` stands for a missing key. */
export function mergeValues(values: Sides<unknown>): unknown {
  const { base, edited, generated } = values;
  if (isDeepStrictEqual(generated, base)) return edited;
  if (isDeepStrictEqual(edited, base)) return generated;
  if (isDeepStrictEqual(edited, generated)) return edited;
  if (!listSides(values).every(isPlainObject)) return CLASH;
  const maps = mapSides(values, (map) => new Map(Object.entries(map!)));
  const merged: [string, unknown][] = [];
  for (const key of new Set([
    ...maps.edited.keys(),
    ...maps.generated.keys(),
  ])) {
    const value = mergeValues(mapSides(maps, (map) => map.get(key)));
    if (value === CLASH) return CLASH;
    if (value !== undefined) merged.push([key, value]);
  }
  return Object.fromEntries(merged);
}

export function isDeeperThan(depth: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return (
    depth === 0 ||
    Object.values(value).some((item) => isDeeperThan(depth - 1, item))
  );
}

function isPlainObject(value: unknown): boolean {
  return (
    typeof value === 'object' &&
    value !== null &&
    Object.getPrototypeOf(value) === Object.prototype
  );
}
