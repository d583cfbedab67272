import { isCommented } from './annotations';

/** All that ends a line for some reader of YAML or JSONC. */
const LINE_BREAK = /\r\n|[\n\r\x85\u2028\u2029]/;

/** Characters that YAML forbids even in a comment, or that UTF-8 can't hold. */
const UNPRINTABLE = /[^\t\P{Cc}]|[\p{Cs}\ufeff\ufffe\uffff]/gu;

export function escapeCharacter(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Parts a value from the lines of its comments, none of which can end a line comment. */
export function splitComment(value: unknown): {
  lines: string[];
  data: unknown;
} {
  if (!isCommented(value)) return { lines: [], data: value };
  const inner = splitComment(value.data);
  const text = value.comment.trimEnd();
  const lines = (text === '' ? [] : text.split(LINE_BREAK)).map((line) =>
    line.replace(UNPRINTABLE, escapeCharacter).trimEnd(),
  );
  return { lines: [...lines, ...inner.lines], data: inner.data };
}
