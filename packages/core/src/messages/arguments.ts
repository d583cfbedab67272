import { isCountedCall, isMapCall } from '@tscgen/builders/internal';

/** Whether `map` or its like made this call, so that only the first argument is the user's. */
export function isCallback(caller: string, args: ArrayLike<unknown>): boolean {
  const [item, key, collection] = [args[0], args[1], args[2]];
  const isForEach =
    (collection instanceof Set && item === key) ||
    (collection instanceof Map && collection.get(key) === item);
  return isForEach || isMapCall(args) || isCountedCall(caller, args);
}

/** The arguments of a variadic function, less those that `map` adds. */
export function ownArguments<T>(caller: string, args: T[]): T[] {
  return isCallback(caller, args) ? args.slice(0, 1) : args;
}
