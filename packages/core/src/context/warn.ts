import { TscgenError, type TscgenErrorOptions } from '@tscgen/builders';
import { checkArguments } from '@tscgen/builders/internal';
import { resolve } from 'node:path';
import { describe } from '../messages/describe';
import { projectIn } from './project';
import { currentFrame } from './store';
import { describeWarning, isUrl, type Warning } from './warnings';

const emitted = new Set<string>();

/** Hands a warning to the command. With no command, Node prints it, once. */
export function report(warning: Warning): void {
  const { root, onWarning } = projectIn(currentFrame());
  if (onWarning) return onWarning(warning);
  const line = describeWarning(warning, root);
  if (emitted.has(line)) return;
  emitted.add(line);
  process.emitWarning(line, { type: 'TscgenWarning', code: warning.kind });
}

/** What a location calls a path or a URL that a template gave. */
export function locate(name: string): string {
  return isUrl(name) ? name : resolve(projectIn(currentFrame()).root, name);
}

/**
 * Tells the person who runs the generator of something that does not stop it.
 * The command prints it, and lists it in the plan's `warnings`.
 *
 * @example
 * warn('Views are left out.', { details: ['open_orders'], hint: 'List them under views.' });
 */
export function warn(
  summary: string,
  options?: Pick<TscgenErrorOptions, 'location' | 'details' | 'hint'>,
): void {
  checkArguments('warn', arguments, 2, 'Put further lines under details.');
  if (typeof summary !== 'string') {
    throw new TscgenError(
      'invalid-argument',
      `warn() takes a sentence, not ${describe(summary)}.`,
      { hint: "Write warn('Views are left out.')." },
    );
  }
  const { location, details = [], hint } = options ?? {};
  report({
    kind: summary,
    location: location && { ...location, file: locate(location.file) },
    text: [summary, ...details, ...(hint ? [hint] : [])].join('\n  '),
  });
}
