// Finds where a scalar ends. Unless its value is simply its text, the library resolves that.
import { CST } from 'yaml';
import { endOfString } from '../scan-json';
import { tooLarge } from '../source';
import { COLON, HASH, NEWLINE, SPACE, TAB, UNUSUAL } from './cursor';
import type { Cursor } from './cursor';
import type { ScalarText } from './scalars';

export function isFlowMark(code: number): boolean {
  // One of `,[]{}`.
  return code === 0x2c || (code | 0x20) === 0x7b || (code | 0x20) === 0x7d;
}

/** Whether a `:`, `-` or `?` here is an indicator, and so no part of a plain scalar. */
export function standsAlone(
  cursor: Cursor,
  at: number,
  inFlow: boolean,
): boolean {
  return cursor.isWhite(at + 1) || (inFlow && isFlowMark(cursor.code(at + 1)));
}

export function canStartPlain(
  cursor: Cursor,
  at: number,
  inFlow: boolean,
): boolean {
  const code = cursor.code(at);
  if (code >= 0x61 && code <= 0x7a) return true;
  const first = String.fromCharCode(code);
  if ('-?:'.includes(first)) return !standsAlone(cursor, at, inFlow);
  return code > SPACE && !',[]{}#&*!|>\'"%@`\ufeff'.includes(first);
}

/** The end of the part of a plain scalar that is on this line. */
export function endOfPlain(
  cursor: Cursor,
  start: number,
  inFlow: boolean,
): number {
  let end = start;
  for (let at = start; ; at++) {
    const code = cursor.code(at);
    if (code === SPACE || code === TAB) continue;
    if (code === NEWLINE || (code === HASH && at > end)) return end;
    if (code === COLON && standsAlone(cursor, at, inFlow)) return end;
    if (inFlow && isFlowMark(code)) return end;
    end = at + 1;
  }
}

/** The place after the closing quote, or 0 if there is none. */
export function endOfQuoted({ text }: Cursor, start: number): number {
  if (text[start] === '"') return endOfString(text, start);
  let quote = text.indexOf("'", start + 1);
  while (quote >= 0 && text[quote + 1] === "'")
    quote = text.indexOf("'", quote + 2);
  return quote + 1;
}

/** `parent` is the indentation of the block collection around it. */
export function scanQuoted(cursor: Cursor, parent: number): ScalarText {
  const offset = cursor.at;
  const end = endOfQuoted(cursor, offset);
  if (end === 0) throw UNUSUAL;
  const isDouble = cursor.text[offset] === '"';
  let text = cursor.text.slice(offset + 1, end - 1);
  const hasLines = text.includes('\n');
  if (hasLines) checkIndents(cursor, end, parent);
  if (hasLines || text.includes(isDouble ? '\\' : "'")) {
    const source = cursor.text.slice(offset, end);
    const type = isDouble ? 'double-quoted-scalar' : 'single-quoted-scalar';
    text =
      isDouble && !NOT_JSON.test(source)
        ? (JSON.parse(source) as string)
        : resolve(cursor, { type, offset, indent: 0, source });
  }
  cursor.at = end;
  return { text, isPlain: false, offset };
}

const NOT_JSON = /[^ -\uffff]|\\(?!["\\/bfnrt]|u[\da-fA-F]{4})/;

function checkIndents(cursor: Cursor, end: number, parent: number): void {
  let start = cursor.endOfLine(cursor.at) + 1;
  for (; start < end; start = cursor.endOfLine(start) + 1) {
    const first = cursor.afterSpaces(start);
    if (cursor.code(first) === NEWLINE) continue;
    if (first - start <= parent || cursor.isMarker(start)) throw UNUSUAL;
  }
}

/** The value of a plain scalar of several lines. */
export function foldPlain(cursor: Cursor, offset: number, end: number): string {
  const source = cursor.text.slice(offset, end);
  return resolve(cursor, { type: 'scalar', offset, indent: 0, source });
}

/** The library takes some 150 bytes for each line, and 32 for each character in double quotes. */
const MOST_LINES = 2_000_000;
const LONGEST_ESCAPED = 16_000_000;

export function resolve(
  cursor: Cursor,
  token: CST.FlowScalar | CST.BlockScalar,
): string {
  const { type, source, offset } = token;
  const isLong =
    (type === 'double-quoted-scalar' && source.length > LONGEST_ESCAPED) ||
    (source.length > MOST_LINES && countLines(source) > MOST_LINES);
  if (isLong) {
    throw tooLarge(
      cursor.reading.source,
      offset,
      'One text in a YAML file may have 2,000,000 lines at most, and 16,000,000 characters if it is in double quotes.',
      'Put it in a file of its own, and use readText().',
    );
  }
  const { value } = CST.resolveAsScalar(token, true, () => {
    throw UNUSUAL;
  })!;
  // Until a pattern reads it, V8 keeps each piece that the text was joined from.
  /^/.test(value);
  return value;
}

function countLines(text: string): number {
  let count = 1;
  for (let at = 0; at < text.length; at++) if (text[at] === '\n') count++;
  return count;
}
