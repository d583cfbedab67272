import type { Cursor } from './cursor';

/** Where a document lies, from its directives to the end of its `...` line. */
export interface DocumentSpan {
  readonly start: number;
  /** The start of its `---` line, or else of its first line of content. */
  readonly opening: number;
  readonly end: number;
  readonly hasDirectives: boolean;
  /** Whether it starts with `---`. */
  readonly isExplicit: boolean;
  readonly isEmpty: boolean;
}

const MARKER = /\n(?:---|\.\.\.)(?![^ \t\n])/g;

/** A marker at the start of a line ends any value, so this needs no parsing. */
export function* splitDocuments(cursor: Cursor): Generator<DocumentSpan> {
  const { text } = cursor;
  for (let start = 0; start < text.length;) {
    // Files that were joined may each have brought a byte-order mark.
    if (text[start] === '\ufeff') start++;
    cursor.startLine(start);
    const hasDirectives = text[cursor.lineStart] === '%';
    while (text[cursor.lineStart] === '%')
      cursor.startLine(cursor.endOfLine(cursor.at) + 1);
    const opening = cursor.lineStart;
    const isExplicit = cursor.indent < 0 && text[opening] === '-';
    let isEmpty = cursor.indent < 0;
    if (isExplicit) {
      cursor.at += '---'.length;
      isEmpty = cursor.skipBlanks();
      if (isEmpty) cursor.nextLine();
      isEmpty &&= cursor.indent < 0;
    }
    MARKER.lastIndex = cursor.at;
    const marker = isEmpty
      ? cursor.at
      : (MARKER.exec(text)?.index ?? text.length - 1) + 1;
    const end = text[marker] === '.' ? cursor.endOfLine(marker) + 1 : marker;
    yield {
      start,
      opening,
      end: Math.min(end, text.length),
      hasDirectives,
      isExplicit,
      isEmpty,
    };
    start = end;
  }
}
