import { mapSides, type Sides } from '../sides';
import { isMap } from '../../values/is-map';
import { dataOf } from './merge-data';

/**
 * A key that one side removed and that a merge by lines has kept, as happens where
 * the other side moved it: its lines then look newly added.
 */
export function revivedKey(
  path: string,
  texts: Sides<string>,
  merged: string,
): string | undefined {
  const data = dataOf(path, merged);
  if (!isMap(data)) return undefined;
  return findIn(
    data,
    mapSides(texts, (text) => dataOf(path, text)),
  );
}

function findIn(
  merged: unknown,
  { base, edited, generated }: Sides<unknown>,
): string | undefined {
  if (!isMap(merged) || !isMap(base) || !isMap(edited) || !isMap(generated))
    return undefined;
  for (const key of Object.keys(merged)) {
    if (!Object.hasOwn(base, key)) continue;
    if (!Object.hasOwn(edited, key) || !Object.hasOwn(generated, key))
      return key;
    const inner = findIn(merged[key], {
      base: base[key],
      edited: edited[key],
      generated: generated[key],
    });
    if (inner !== undefined) return `${key}.${inner}`;
  }
  return undefined;
}
