import { MOST_BRACKET_DEPTH } from './limits';

const SIGNS =
  /[()[\]{}]|\/\/.*|\/\*[^]*?\*\/|'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|`(?:[^`\\]|\\[^])*`|`|\/\*/g;

export interface Brackets {
  readonly deepest: number;
  /** Whether every bracket, template and comment that opens also closes, and none closes first. */
  readonly balance: boolean;
}

/** Counts brackets without a parser. Patterns and JSX text can mislead it, so it is only a sign. */
export function scanBrackets(text: string): Brackets {
  let depth = 0;
  let deepest = 0;
  let balance = true;
  for (const sign of text.match(SIGNS) ?? []) {
    if (sign === '(' || sign === '{' || sign === '[') {
      if (++depth > deepest) deepest = depth;
    } else if (sign === ')' || sign === '}' || sign === ']') {
      if (depth === 0) balance = false;
      else depth--;
    } else if (sign === '`' || sign === '/*') balance = false;
  }
  return { deepest, balance: balance && depth === 0 };
}

export function isTooDeep(text: string): boolean {
  return scanBrackets(text).deepest > MOST_BRACKET_DEPTH;
}
