import { parseData } from '@tscgen/core/internal';
import { isDeepStrictEqual } from 'node:util';
import { countOf } from '../count';
import { isJsonPath } from '../data-faults';
import { MOST_MERGE_DEPTH } from '../limits';
import { listSides, mapSides, type Sides } from '../sides';
import { textOf, type DataFormat } from './entry';
import { jsonFormat } from './json-format';
import { mergeEntry } from './merge-entry';
import { CLASH, isDeeperThan, mergeValues } from './merge-values';
import { yamlFormat } from './yaml-format';

/**
 * Merges JSON or YAML by key. It gives a text only if that parses to the merge
 * of the three texts' data, and has the comments that it should.
 */
export function mergeData(
  path: string,
  texts: Sides<string>,
): string | undefined {
  const values = mapSides(texts, (text) => dataOf(path, text));
  if (listSides(values).includes(undefined)) return undefined;
  const expected = mergeValues(values);
  if (expected === CLASH) return undefined;

  const format = isJsonPath(path) ? jsonFormat : yamlFormat;
  const root = mergeEntry(format, format.read(texts));
  if (!root) return undefined;
  const text = format.finish(textOf(root));
  return isDeepStrictEqual(dataOf(path, text), expected) &&
    hasRightComments(format, texts, text)
    ? text
    : undefined;
}

/** Nothing for a text that is not sound data. */
export function dataOf(path: string, text: string): unknown {
  try {
    const kinds = new Set<string>();
    const data = parseData(text, path, {
      onWarning: ({ kind }) => kinds.add(kind),
    });
    // Data that lacks a tag or a repeated key's first value can't vouch for a merge.
    if (kinds.has('unknown-tag') || kinds.has('duplicate-key'))
      return undefined;
    return isDeeperThan(MOST_MERGE_DEPTH, data) ? undefined : data;
  } catch {
    return undefined;
  }
}

/** Whether each comment that a side added is there, and each that it removed is gone. */
function hasRightComments(
  format: DataFormat,
  texts: Sides<string>,
  merged: string,
): boolean {
  const countsIn = (text: string): Map<string, number> =>
    countOf(format.commentsIn(text).map((own) => own.replace(/\s+/g, '')));
  const sides = mapSides(texts, countsIn);
  const found = countsIn(merged);
  return [...listSides(sides), found].every((counts) =>
    [...counts.keys()].every((comment) => {
      const count = mapSides(sides, (own) => own.get(comment) ?? 0);
      const yours = count.edited - count.base;
      const theirs = count.generated - count.base;
      const change = (found.get(comment) ?? 0) - count.base;
      // Where both sides made the same change, it counts once.
      const shared =
        yours * theirs > 0 ? Math.min(Math.abs(yours), Math.abs(theirs)) : 0;
      const missing = (yours + theirs - change) * (yours < 0 ? -1 : 1);
      return missing >= 0 && missing <= shared;
    }),
  );
}
