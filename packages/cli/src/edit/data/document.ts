import type { Commented } from '../list/comments';
import type { Span, Splice } from '../splice';

export type Key = string | number;

/** A key with its value, or an item of a list. */
export interface DataEntry extends Span {
  /** Its place among its neighbours. */
  readonly index: number;
  /** What is replaced to change its value. */
  readonly value: Span;
  /** Its value, if that is a map or a list. */
  readonly collection: Collection | undefined;
  /** Why it can't be changed by itself, as in "has the anchor &a". */
  readonly hazard?: string | undefined;
}

/** A map or a list, in JSON or YAML. A list's keys are its indexes. */
export interface Collection {
  /** `empty` is a YAML value that is left out, and can become either. */
  readonly kind: 'map' | 'list' | 'empty';
  readonly start: number;
  readonly entries: ReadonlyMap<string, DataEntry>;
  /** The white space between its brackets, if that is all there is. */
  readonly blank?: string | undefined;
  add(entries: readonly (readonly [Key, unknown])[]): Splice[];
  remove(entries: readonly DataEntry[], blank?: string): Splice[];
  replace(entry: DataEntry, value: unknown): Splice;
}

export interface DataDocument extends Commented {
  readonly data: unknown;
  /** An entry with no key, for the whole document. */
  readonly root: DataEntry;
}

/** The entries on the way to a key, from the root, as far as they exist. */
export function entriesTo(
  document: DataDocument,
  keys: readonly Key[],
): DataEntry[] {
  const found = [document.root];
  for (const key of keys) {
    const entry = found.at(-1)!.collection?.entries.get(String(key));
    if (!entry) break;
    found.push(entry);
  }
  return found;
}

export function pathId(keys: readonly Key[]): string {
  return JSON.stringify(keys.map(String));
}

export function describeKeys(keys: readonly Key[]): string {
  return `'${keys.join('.')}'`;
}
