import * as t from '@tscgen/builders';
import type { Place } from '../../(read)/place.js';
import { readPattern } from '../../(write)/pattern.js';

/** A regular expression for a pattern, or a warning where JavaScript has none. */
export function patternOf(
  pattern: string,
  place: Place,
): t.Expression | undefined {
  const regex = readPattern(pattern);
  if (regex?.unicode) return t.value(regex);
  // The compiler refuses some of these as literals.
  if (regex) return t.construct(t.globalValue('RegExp'), regex.source);
  place.warn('JavaScript cannot read this pattern, so Zod does not check it.');
  return undefined;
}
