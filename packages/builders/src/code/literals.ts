// Strings, templates, patterns and comments. Each function starts at the opening
// delimiter, and leaves the reader after the closing one.
import type { Mode } from '../nodes/code';
import { SLOT, type Reader, type Span } from './reader';

const STRING = {
  "'": /'(?:[^'\\\n]+|\\[^]?)*(')?/y,
  '"': /"(?:[^"\\\n]+|\\[^]?)*(")?/y,
};
const TEMPLATE_TEXT = /[`}](?:[^`\\$]+|\\[^]?|\$(?!\{))*(`|\$\{)?/y;
const PATTERN = /\/(?:[^/\\[\n]|\\[^\n]|\[(?:[^\]\\\n]|\\[^\n])*\])+\/[a-z]*/y;
const LINE_COMMENT = /[^\n\u2028\u2029]*/y;
const BLOCK_COMMENT = /\/\*[^]*?(?:(\*\/)|$)/y;

/** Moves over a literal of this length, and records the splices in it. */
export function readLiteral(
  reader: Reader,
  mode: Mode,
  length: number,
  isRaw = false,
): void {
  const span: Span = { start: reader.at, end: reader.at + length, isRaw };
  const keepsBreaks = mode === '`' || mode === "'" || mode === '"';
  while (reader.at < span.end) {
    const character = reader.text[reader.at];
    if (character === SLOT) {
      reader.addSlot(mode, span);
      continue;
    }
    if (character === '\n' && keepsBreaks) reader.literalBreaks.add(reader.at);
    if (character === '\n' && mode === '/*') reader.isAtLineStart = true;
    reader.at++;
  }
}

export function readString(reader: Reader, quote: "'" | '"'): void {
  const [text, end] = reader.peek(STRING[quote]) as RegExpExecArray;
  if (!end) reader.isFaulty = true;
  reader.add('"');
  readLiteral(reader, quote, text.length);
}

/** One run of a template's text. It says whether a `${` ends the run. */
export function readTemplateText(reader: Reader, isRaw: boolean): boolean {
  const [text, end] = reader.peek(TEMPLATE_TEXT) as RegExpExecArray;
  if (!end) reader.isFaulty = true;
  readLiteral(reader, '`', text.length, isRaw);
  return end === '${';
}

/** The regular expression that starts here, if it ends on this line. */
export function peekPattern(reader: Reader): string | undefined {
  return reader.peek(PATTERN)?.[0];
}

/** Reads a comment if one starts here. */
export function readComment(reader: Reader): boolean {
  const { text, at } = reader;
  if (text.startsWith('//', at) || (at === 0 && text.startsWith('#!'))) {
    const [comment] = reader.peek(LINE_COMMENT) as RegExpExecArray;
    readLiteral(reader, '//', comment.length);
    reader.endsInComment = reader.isDone;
    return true;
  }
  if (!text.startsWith('/*', at)) return false;
  const [comment, end] = reader.peek(BLOCK_COMMENT) as RegExpExecArray;
  if (!end) reader.isFaulty = true;
  readLiteral(reader, '/*', comment.length);
  return true;
}

/** Moves over white space and comments. */
export function skipBlanks(reader: Reader): void {
  while (!reader.isDone) {
    const character = reader.text[reader.at] as string;
    if (character.trim() === '') {
      if (character === '\n') reader.isAtLineStart = true;
      reader.at++;
    } else if (!readComment(reader)) {
      return;
    }
  }
}
