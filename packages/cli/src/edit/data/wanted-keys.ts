import { disagreement, editFailed, ofKind, type EditJob } from '../job';
import { describeKeys, pathId, type Key } from './document';
import { copyOf, isSameValue, unfitPartOf, valueAt } from './values';

export interface WantedKey {
  readonly keys: readonly Key[];
  readonly value: unknown;
  readonly template?: string | undefined;
}

/** The keys to set, by their paths' ids. None is repeated, or lies inside another. */
export function wantedKeys({ file, edits }: EditJob): Map<string, WantedKey> {
  const all = ofKind(edits, 'setKey').map(({ keys, value, template }) => {
    const isKey = (key: Key): boolean =>
      typeof key === 'string' || (Number.isInteger(key) && key >= 0);
    const unfit = unfitPartOf(value);
    if (keys.length === 0 || !keys.every(isKey)) {
      throw editFailed(file, `${JSON.stringify(keys)} is not a path of keys.`, {
        hint: "Give one or more strings or indexes, as in ['scripts', 'test'].",
      });
    }
    if (unfit) {
      throw editFailed(
        file,
        `The value for ${describeKeys(keys)} holds ${unfit}.`,
        {
          hint: `In ${template ?? 'the template'}, give only what JSON can hold.`,
        },
      );
    }
    return { keys, value: copyOf(value), template };
  });
  const byPath = new Map(
    all.toReversed().map((each) => [pathId(each.keys), each]),
  );

  const wanted = new Map<string, WantedKey>();
  for (const each of all) {
    const outer = each.keys
      .map((_, index) => byPath.get(pathId(each.keys.slice(0, index + 1))))
      .find((found) => found !== undefined)!;
    const given = valueAt(outer.value, each.keys.slice(outer.keys.length));
    if (!isSameValue(given, each.value)) {
      const sides = [outer, each].map(({ template, keys, value }) => ({
        template,
        wants: `${keys.join('.')}: ${JSON.stringify(value)}`,
      }));
      throw disagreement(file, `the key ${describeKeys(each.keys)}`, sides);
    }
    wanted.set(pathId(outer.keys), outer);
  }
  return wanted;
}
