import { MOST_BRACKET_DEPTH, MOST_CHAIN_LINKS } from './limits';

// These scans need no parser. Patterns and JSX text can mislead them, so their answers are only signs.

const COMMENT = /\/\/.*|\/\*[^]*?\*\//.source;
/** An apostrophe within a word, as in JSX text, opens no string. */
const STRING =
  /(?<!\w)'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|`(?:[^`\\]|\\[^])*`/.source;
const PATTERN = /(?<=[(=,:] ?)\/(?![*>])(?:[^/\\\n]|\\.)+\//.source;
const NOT_CODE = `${COMMENT}|${STRING}|${PATTERN}`;
const BRACKETS = new RegExp(`[()[\\]{}]|${NOT_CODE}|\`|/\\*`, 'g');

/** Whether every bracket, template and comment that opens also closes, and none closes first. */
export function isBalanced(text: string): boolean {
  let depth = 0;
  for (const sign of text.match(BRACKETS) ?? []) {
    if ('([{'.includes(sign)) depth++;
    else if (')]}'.includes(sign)) depth--;
    if (depth < 0 || sign === '`' || sign === '/*') return false;
  }
  return depth === 0;
}

/** An operator, which makes the tree deeper, with any line break after it. */
const LINK = /(?:[-+*.?]|&&|\|\||=>|\belse\b)\s*|:\s+/.source;
/** A comma, a semicolon, or a line that starts a statement. */
const BREAK = /[,;]|\n[ \t]*(?!else\b)(?=\w)/.source;
const NESTING = new RegExp(`[()[\\]{}]|${NOT_CODE}|(${LINK})|(${BREAK})`, 'g');

/** Whether the parser, which is native code, could run out of stack and so end the process. */
export function isTooDeep(text: string): boolean {
  const outerLinks: number[] = [];
  let links = 0;
  for (const [sign, link, end] of text.matchAll(NESTING)) {
    if (link) links += link.startsWith(':') ? 0 : 1;
    else if (end) links = outerLinks.at(-1) ?? 0;
    else if ('([{'.includes(sign)) outerLinks.push(links);
    else if (')]}'.includes(sign)) links = outerLinks.pop() ?? 0;
    if (links > MOST_CHAIN_LINKS || outerLinks.length > MOST_BRACKET_DEPTH)
      return true;
  }
  return false;
}
