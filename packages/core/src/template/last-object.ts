import { TscgenError } from '@tscgen/builders';
import { checkArguments, isNode } from '@tscgen/builders/internal';
import { isCallback } from '../messages/arguments';
import { describe } from '../messages/describe';
import { isTemplate } from './brand';

/**
 * The optional object that ends a function's arguments, at `index`. Anything
 * else there, or after it, would be lost, and so is an error.
 *
 * @param example Such an object, as source text.
 */
export function lastObject<T extends object>(
  caller: string,
  args: ArrayLike<unknown>,
  index: number,
  example: string,
): T | undefined {
  const value = args[index];
  const isObject = isRecord(value);
  if (isCallback(caller, args))
    return index === 0 && isObject ? (value as T) : undefined;
  checkArguments(caller, args, index + 1);
  if (isObject) return value as T;
  if (value === undefined || value === null || value === false)
    return undefined;
  throw new TscgenError(
    'invalid-argument',
    `${caller}() has no use for ${describe(value)}.`,
    { hint: `In that place it takes an object, such as ${example}.` },
  );
}

function isRecord(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  const isOtherThing =
    Symbol.iterator in value ||
    value instanceof URL ||
    isNode(value) ||
    isTemplate(value);
  return !isOtherThing;
}
