// How a builder's method makes the next builder. Copying a long list for each
// `add…` call would take quadratic time, so such a list is kept as a LongList,
// and its field is a getter that makes the frozen array when it is first read.
// A method must therefore look at its lists through `lastOf` and `keysIn`.
import { list } from './create';
import { keySetOf, LongList, type KeysOf } from './long-list';

/** A list that is shorter than this is cheaper to copy than to share. */
const LONG = 64;

/** The fields of each node that has a long list, with the LongList in its place. */
const storedFields = new WeakMap<object, object>();

const NO_KEYS: ReadonlySet<unknown> = new Set();

type WithList<Field extends string> = Readonly<
  Record<Field, readonly unknown[]>
>;

/** A copy of the node with some fields changed. */
export function update<T extends object>(node: T, changes: Partial<T>): T {
  if (storedFields.has(node)) return updateStored(node, changes);
  return Object.freeze(Object.assign(blankLike(node), node, changes));
}

/** A copy of the node with more items in one list. Nobody else may hold `added`. */
export function append<Field extends string, T extends WithList<Field>>(
  node: T,
  field: Field,
  added: T[Field][number][],
): T {
  if (added.length === 0) return update(node, {});
  const items = storedList(node, field);
  if (items instanceof LongList || items.length >= LONG) {
    const earlier = items instanceof LongList ? items : new LongList(items);
    return updateStored(node, { [field]: new LongList(added, earlier) });
  }
  const all = list(items.length === 0 ? added : [...items, ...added]);
  if (storedFields.has(node)) return updateStored(node, { [field]: all });
  const copy: Record<Field, unknown> = Object.assign(blankLike(node), node);
  copy[field] = all;
  return Object.freeze(copy) as T;
}

/** The last item in one of the node's lists. */
export function lastOf<Field extends string, T extends WithList<Field>>(
  node: T,
  field: Field,
): T[Field][number] | undefined {
  const items = storedList(node, field);
  return items instanceof LongList ? items.last : items.at(-1);
}

/**
 * The keys of the items in one of the node's lists. A long list remembers them
 * for each `keysOf`, so that must be the same function in every call.
 */
export function keysIn<Field extends string, T extends WithList<Field>>(
  node: T,
  field: Field,
  keysOf: KeysOf<T[Field][number]>,
): { has(key: unknown): boolean } {
  const items = storedList(node, field);
  if (items instanceof LongList)
    return { has: (key) => items.has(key, keysOf) };
  return items.length === 0 ? NO_KEYS : keySetOf(items, keysOf);
}

function storedList<Field extends string, T extends WithList<Field>>(
  node: T,
  field: Field,
): readonly T[Field][number][] | LongList<T[Field][number]> {
  return ((storedFields.get(node) ?? node) as T)[field];
}

function updateStored<T extends object>(node: T, changes: object): T {
  const fields = { ...(storedFields.get(node) ?? node), ...changes };
  const copy = blankLike(node);
  for (const [name, value] of Object.entries(fields)) {
    if (value instanceof LongList) {
      const get = (): unknown => value.toArray();
      Object.defineProperty(copy, name, { enumerable: true, get });
    } else {
      (copy as Record<string, unknown>)[name] = value;
    }
  }
  storedFields.set(copy, fields);
  return Object.freeze(copy);
}

function blankLike<T extends object>(node: T): T {
  return new (node.constructor as new () => T)();
}
