/** What `when` gives: a frozen list of its nodes, or an empty one. */
export interface When<T> extends ReadonlyArray<T> {
  readonly kind: 'when';
}

/** A part of a body that may be left out, by `when` or by `condition && part`. */
export type Omittable<T> =
  T | false | null | undefined | When<T | false | null | undefined>;

/** Registered, so that two copies of the package know each other's lists. */
export const WHEN = Symbol.for('tscgen.when');

/** Whether `when` made this list. */
export function isWhen(value: unknown): value is When<unknown> {
  return Array.isArray(value) && WHEN in value;
}

/** The items, with the contents of each `when` in its place. */
export function expandWhens(items: readonly unknown[]): readonly unknown[] {
  if (!items.some(isWhen)) return items;
  return items.flatMap((item) => (isWhen(item) ? item : [item]));
}

/** The parts of a body that are not left out. */
export function presentParts(parts: readonly unknown[]): readonly unknown[] {
  const all = expandWhens(parts);
  return all.every(isPresent) ? all : all.filter(isPresent);
}

function isPresent(part: unknown): boolean {
  return part !== false && part !== null && part !== undefined;
}
