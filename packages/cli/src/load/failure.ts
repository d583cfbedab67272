import { isTscgenError, TscgenError } from '@tscgen/core';
import { inspect } from 'node:util';
import { isSourceCode } from '../disk/file-names';
import { moduleFailure } from './module-failure';
import { userFrameOf } from '../disk/user-frame';

/** Whatever stopped `template` from loading, as our error at the user's own line. */
export function loadFailure(thrown: unknown, template: string): TscgenError {
  const known = moduleFailure(thrown, template);
  if (known) return known;
  const location = userFrameOf(thrown) ?? { file: template };
  if (isTscgenError(thrown)) {
    return copyOf(thrown, thrown.location ?? location, thrown.cause ?? thrown);
  }
  const text = thrown instanceof Error ? thrown.message : inspect(thrown);
  return new TscgenError(
    'template-failed',
    `A template threw while loading: ${text}`,
    {
      location,
      hint: /before initialization/.test(text)
        ? 'If templates import each other, use what they export inside a callback, not at the top level.'
        : 'Fix the template or its data, then run again.',
      cause: thrown,
    },
  );
}

/** Core knows which template failed. This adds the line, from the stack of the cause. */
export function withUserLine(error: unknown): unknown {
  if (!isTscgenError(error)) return error;
  const { location, cause, details } = error;
  const known = moduleFailure(cause, location?.file);
  if (known) {
    return new TscgenError(known.code, known.summary, { ...known, details });
  }
  const isPlaced =
    location && (location.line !== undefined || !isSourceCode(location.file));
  const place = isPlaced ? undefined : userFrameOf(cause);
  return place ? copyOf(error, place, cause) : error;
}

function copyOf(
  { code, summary, details, hint }: TscgenError,
  location: TscgenError['location'],
  cause: unknown,
): TscgenError {
  return new TscgenError(code, summary, { location, details, hint, cause });
}
