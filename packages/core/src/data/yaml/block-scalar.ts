import { NEWLINE, TAB, UNUSUAL, type Cursor } from './cursor';
import type { ScalarText } from './scalars';
import { resolve } from './scan-scalar';

const HEADER = /[|>][-+1-9]{0,2}/y;

/** Reads a `|` or `>` scalar, and goes on to the next content. */
export function scanBlockScalar(cursor: Cursor, parent: number): ScalarText {
  const { text, at: offset } = cursor;
  HEADER.lastIndex = offset;
  const [header] = HEADER.exec(text)!;
  cursor.at += header.length;
  if (!cursor.skipBlanks()) throw UNUSUAL;

  const start = cursor.endOfLine(cursor.at) + 1;
  const firstIndent = indentOfContent(cursor, start);
  const stated = /\d/.exec(header)?.[0];
  // The library alone reads a whole document of text that is not indented.
  if (parent < 0 && firstIndent === 0) throw UNUSUAL;
  const base = Math.max(parent, 0);
  const indent = stated
    ? base + Number(stated)
    : Math.max(firstIndent, base + 1);
  let end = start;
  let lineStart = start;
  while (lineStart < text.length) {
    const first = cursor.afterSpaces(lineStart);
    const isEmpty = cursor.code(first) === NEWLINE;
    const spaces = first - lineStart;
    if (spaces < indent && cursor.code(first) === TAB) throw UNUSUAL;
    if (spaces < indent && !isEmpty) break;
    // Spaces with no line break after them are a case of their own in the library.
    if (first === text.length) throw UNUSUAL;
    lineStart = cursor.endOfLine(first) + 1;
    if (!isEmpty || spaces > firstIndent || header.includes('+'))
      end = lineStart;
  }
  const value = resolve(cursor, {
    type: 'block-scalar',
    offset,
    indent: base,
    props: [{ type: 'block-scalar-header', offset, indent, source: header }],
    source: text.slice(start, end),
  });
  cursor.startLine(lineStart);
  return { text: value, isPlain: false, offset };
}

function indentOfContent(cursor: Cursor, lineStart: number): number {
  while (lineStart < cursor.text.length) {
    const first = cursor.afterSpaces(lineStart);
    if (cursor.code(first) !== NEWLINE) return first - lineStart;
    lineStart = first + 1;
  }
  return 0;
}
