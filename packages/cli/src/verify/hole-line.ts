import { refusedHoleOf } from '@tscgen/builders/internal';
import { isTscgenError, TscgenError } from '@tscgen/core';
import { placeInTemplate } from './template-place';

/** Moves the refusal of a value from the start of its `code` to the hole that holds it. */
export function withHoleLine(error: unknown): unknown {
  if (!isTscgenError(error)) return error;
  const hole = refusedHoleOf(error.cause);
  const location = hole && placeInTemplate(hole.text, hole.offset);
  if (!location) return error;
  return new TscgenError(error.code, error.summary, {
    ...error,
    location,
    cause: error.cause,
  });
}
