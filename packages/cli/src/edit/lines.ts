export function toLf(text: string): string {
  return text.replaceAll('\r\n', '\n');
}

export function lineStart(text: string, at: number): number {
  return at === 0 ? 0 : text.lastIndexOf('\n', at - 1) + 1;
}

/** Where the line's break begins, or the end of the text. */
export function lineEnd(text: string, at: number): number {
  const end = text.indexOf('\n', at);
  if (end === -1) return text.length;
  return end > at && text[end - 1] === '\r' ? end - 1 : end;
}

export function skipSpace(text: string, at: number): number {
  while (/\s/.test(text.charAt(at))) at++;
  return at;
}

export function skipSpaceBack(text: string, at: number): number {
  while (/\s/.test(text.charAt(at - 1))) at--;
  return at;
}

export function countBreaks(text: string, start: number, end: number): number {
  return text.slice(start, end).split('\n').length - 1;
}

/** Whether only white space stands before this offset on its line. */
export function startsLine(text: string, at: number): boolean {
  const start = skipSpaceBack(text, at);
  return start === 0 || countBreaks(text, start, at) > 0;
}

export function endsLine(text: string, at: number): boolean {
  const end = skipSpace(text, at);
  return end === text.length || countBreaks(text, at, end) > 0;
}

export function indentAt(text: string, at: number): string {
  return /^[ \t]*/.exec(text.slice(lineStart(text, at)))![0];
}

/** The break that ends this line, or else the one before it. */
export function eolAt(text: string, at: number): string {
  const next = text.indexOf('\n', at);
  const found = next === -1 ? text.lastIndexOf('\n') : next;
  return text[found - 1] === '\r' ? '\r\n' : '\n';
}

/** The most common step by which a line is indented further than the one above. */
export function indentUnitOf(text: string): string | undefined {
  const counts = new Map<string, number>();
  let above = '';
  // The stars of a block comment are off by one, and say nothing.
  for (const [, indent = ''] of text.matchAll(/^([ \t]*)[^\s*]/gm)) {
    if (indent.length > above.length && indent.startsWith(above)) {
      const step = indent.endsWith('\t') ? '\t' : indent.slice(above.length);
      counts.set(step, (counts.get(step) ?? 0) + 1);
    }
    above = indent;
  }
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** Stands in new text for a line break after which no indentation may be put, as in a template literal. */
export const HARD_BREAK = '\r';

/** Indents all lines of new text but the first, and gives them the file's line ending. */
export function layOut(text: string, indent: string, eol: string): string {
  return text.replace(/[\r\n]/g, (found, at: number) =>
    found === HARD_BREAK || text[at + 1] === '\n' ? eol : eol + indent,
  );
}

/** New text, laid out to continue the line that holds `at`. */
export function layOutAt(file: string, at: number, text: string): string {
  if (!/[\r\n]/.test(text)) return text;
  return layOut(text, indentAt(file, at), eolAt(file, at));
}

/** Text that once stood in the file, with the line endings that the file has now. */
export function restoreAt(file: string, at: number, text: string): string {
  return text.replaceAll('\n', eolAt(file, at));
}
