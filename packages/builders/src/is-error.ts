import type { TscgenError } from './error';
import { checkArguments } from './make/arguments';

/** Use this in place of `instanceof`, which fails across copies of a package. */
export function isTscgenError(value: unknown): value is TscgenError {
  const hint = 'To tell kinds of error apart, compare error.code.';
  checkArguments('isTscgenError', arguments, 1, hint);
  const error = value as Partial<TscgenError> | null | undefined;
  return error?.name === 'TscgenError' && typeof error.summary === 'string';
}
