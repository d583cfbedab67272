import * as t from '@tscgen/builders';
import type { Place } from '../../(read)/place.js';

/** What other dialects have, and JavaScript would misread or only its newest versions take. */
const FOREIGN = /\[:\w+:\]|\(\?[a-z-]+:|\[[^\]]*&&\[/;

/** Without the `u` flag, `\p{Alpha}` and its like would stand for their letters. */
const LETTER_ESCAPE = /^\\[ac-eg-mo-qyzACE-RT-VX-Z]/;

/** A regular expression for a pattern, or a warning where JavaScript has none. */
export function patternOf(
  pattern: string,
  place: Place,
): t.Expression | undefined {
  const source = compile(pattern, 'u') ? pattern : translate(pattern);
  if (!FOREIGN.test(source)) {
    const regex = compile(source, 'u');
    if (regex) return t.value(regex);
    const escapes = source.match(/\\./g) ?? [];
    const isMisread = escapes.some((e) => e !== '\\d' && LETTER_ESCAPE.test(e));
    // The compiler refuses some of these as literals.
    if (!isMisread && compile(source, '')) {
      return t.construct(t.globalValue('RegExp'), source);
    }
  }
  place.warn('JavaScript cannot read this pattern, so Zod does not check it.');
  return undefined;
}

/** Respells the anchors of other dialects, and escapes that need none, such as `\_`. */
function translate(pattern: string): string {
  return pattern.replace(/\\(.)/gs, (escape, char: string) => {
    if (char === 'A') return '^';
    if (char === 'z' || char === 'Z') return '$';
    if (char === '-') return '\\x2d';
    return /[ !"#%&',:;<=>@_`~]/.test(char) ? char : escape;
  });
}

function compile(source: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}
