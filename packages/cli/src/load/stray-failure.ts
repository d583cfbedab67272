import { isTscgenError, TscgenError } from '@tscgen/core';
import { inspect } from 'node:util';
import { userFrameOf } from '../disk/user-frame';

/**
 * In a process that runs templates, reports the failures that no `await` would
 * see: a throw from a timer, a rejection that nothing handles, and a promise
 * that never settles.
 */
export function onStrayFailure(fail: (error: TscgenError) => void): void {
  process.on('uncaughtException', (cause: unknown) =>
    fail(
      new TscgenError('template-failed', `A template threw: ${textOf(cause)}`, {
        location: userFrameOf(cause),
        hint: 'Await every promise that a template starts, and catch errors in its timers.',
        cause,
      }),
    ),
  );
  process.once('beforeExit', () =>
    fail(
      new TscgenError(
        'template-failed',
        'A template awaits something that never happens.',
        {
          hint: 'Look for a promise that nothing resolves.',
        },
      ),
    ),
  );
}

function textOf(thrown: unknown): string {
  if (isTscgenError(thrown)) return thrown.summary;
  return thrown instanceof Error ? thrown.message : inspect(thrown);
}
