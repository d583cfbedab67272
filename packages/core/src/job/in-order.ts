import type { Awaitable } from '../template/template';
import { runAt } from './caller';
import { blame, blameErrorsOn, type Job, type MountPoint } from './job';

// Promises are slow under AsyncLocalStorage, and most templates need none. So
// everything here stays synchronous until a callback returns one.

/** Enough to overlap I/O, and few enough not to run out of file handles. */
const MOST_AT_ONCE = 64;

export function isPromise<T>(value: Awaitable<T>): value is PromiseLike<T> {
  return typeof (value as { then?: unknown } | null)?.then === 'function';
}

export function andThen<T, U>(
  value: Awaitable<T>,
  next: (value: T) => Awaitable<U>,
): Awaitable<U> {
  return isPromise(value) ? Promise.resolve(value).then(next) : next(value);
}

/** Calls the user's code inside its contexts, and names the place in any error. */
export function callUserCode<T>(
  at: Job | MountPoint,
  action: () => Awaitable<T>,
): Awaitable<T> {
  const point = 'mount' in at ? at.mount : at;
  const result = blameErrorsOn(at, () => runAt(point, action));
  if (!isPromise(result)) return result;
  return Promise.resolve(result).catch((error: unknown) => {
    throw blame(error, at);
  });
}

/** Maps side by side. Of several failures the first item's is thrown, whatever the timing. */
export function mapInOrder<T, U>(
  items: readonly T[],
  action: (item: T, index: number) => Awaitable<U>,
): Awaitable<U[]> {
  const results: U[] = [];
  let failure: { index: number; error: unknown } | undefined;
  let next = 0;

  const fail = (index: number, error: unknown): void => {
    if (!failure || index < failure.index) failure = { index, error };
  };
  /** Takes items until one is asynchronous, and goes on when that one settles. */
  const work = (): PromiseLike<void> | undefined => {
    while (next < items.length && !failure) {
      const index = next++;
      try {
        const result = action(items[index]!, index);
        if (isPromise(result)) {
          return result.then(
            (value) => void (results[index] = value),
            (error: unknown) => fail(index, error),
          );
        }
        results[index] = result;
      } catch (error) {
        fail(index, error);
      }
    }
    return undefined;
  };
  const drain = async (pending?: PromiseLike<void>): Promise<void> => {
    for (; pending; pending = work()) await pending;
  };
  const finish = (): U[] => {
    if (failure) throw failure.error;
    return results;
  };

  const workers: Promise<void>[] = [];
  while (workers.length < MOST_AT_ONCE) {
    const pending = work();
    if (!pending) break;
    workers.push(drain(pending));
  }
  return workers.length === 0 ? finish() : Promise.all(workers).then(finish);
}
