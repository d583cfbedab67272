import { describe, refuse } from './expect';

/**
 * Refuses the arguments after the first `most`, which would otherwise be lost.
 * What `map` and its kin add when they call a function is let through.
 *
 * @example checkArguments('arrayType', arguments, 1)
 */
export function checkArguments(
  caller: string,
  args: ArrayLike<unknown>,
  most: number,
  hint?: string,
): void {
  if (args.length <= most) return;
  if (endsInCollection(args) || isCountedCall(caller, args)) return;
  const extra = Array.from(args)
    .slice(most)
    .find((argument) => argument !== undefined);
  if (extra === undefined) return;
  const takes = ['no arguments', 'one argument'][most] ?? `${most} arguments`;
  refuse(
    `${caller}() takes ${takes}, so it has no use for ${describe(extra)}.`,
    hint ?? 'Leave it out, or give it a call of its own.',
  );
}

/**
 * Whether an array's `map`, `flatMap` or `forEach` made this call. A function
 * with optional parameters asks, so as not to take the index for one of them.
 */
export function isMapCall(args: ArrayLike<unknown>): boolean {
  return (
    args.length === 3 &&
    typeof args[1] === 'number' &&
    Array.isArray(args[2]) &&
    endsInCollection(args)
  );
}

/** Whether they end in an item, its key and its collection, as from `map` or `reduce`. */
function endsInCollection(args: ArrayLike<unknown>): boolean {
  const { length } = args;
  if (length !== 3 && length !== 4) return false;
  const item = args[length - 3];
  const key = args[length - 2];
  const collection = args[length - 1];
  if (collection instanceof Map) return Object.is(collection.get(key), item);
  if (collection instanceof Set) return collection.has(item);
  if (typeof collection !== 'object' || collection === null) return false;
  if (typeof key !== 'number' && typeof key !== 'string') return false;
  return key in collection && Object.is(Reflect.get(collection, key), item);
}

/** For each function and index, how many loops would pass that index next. */
const loops = new Map<string, number>();

/**
 * Whether this call is a step of `Array.from(items, f)` or an iterator's `map`.
 * They pass an item and its index but no list, so `f(item, 2)` differs from a
 * mistake only in that `f(other, 1)` came before it.
 */
export function isCountedCall(
  caller: string,
  args: ArrayLike<unknown>,
): boolean {
  const index = args[1];
  if (args.length !== 2 || typeof index !== 'number') return false;
  if (index !== 0) {
    const step = `${caller} ${index}`;
    const waiting = loops.get(step);
    if (waiting === undefined) return false;
    if (waiting === 1) loops.delete(step);
    else loops.set(step, waiting - 1);
  }
  const nextStep = `${caller} ${index + 1}`;
  loops.set(nextStep, (loops.get(nextStep) ?? 0) + 1);
  return true;
}
