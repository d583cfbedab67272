import type { Outline } from '../nodes/code';
import { lex, type Hole } from './lex';
import { outline } from './outline';

/** Free text, read once and ready for its splices. */
export interface Sketch {
  readonly lines: readonly SketchLine[];
  readonly holes: readonly Hole[];
  readonly outline: Outline;
}

export interface SketchLine {
  indent: number | undefined;
  /** Text, and the indexes of holes. */
  readonly parts: (string | number)[];
}

/** Splits into lines, and takes off the indentation that they share. */
export function sketch(given: readonly string[]): Sketch {
  const pieces = given.map((piece) => piece.replace(/\r\n?/g, '\n'));
  const lexed = lex(pieces);
  const lines: SketchLine[] = [{ indent: 0, parts: [] }];
  pieces.forEach((piece, index) => {
    if (index > 0) lines.at(-1)?.parts.push(index - 1);
    piece.split('\n').forEach((text, at) => {
      if (at > 0) {
        const inLiteral = lexed.breaksInLiteral[lines.length - 1];
        lines.push({ indent: inLiteral ? undefined : 0, parts: [] });
      }
      lines.at(-1)?.parts.push(text);
    });
  });
  lines.forEach((line, at) => trim(line, lines[at + 1]));

  // The first line starts at the backtick, so its indentation says nothing.
  const [first, ...others] = lines;
  const margin = others.reduce(
    (least, line) =>
      isBlank(line) ? least : Math.min(least, line.indent ?? least),
    Infinity,
  );
  for (const line of lines) {
    if (line.indent === undefined) continue;
    line.indent = line === first || isBlank(line) ? 0 : line.indent - margin;
  }
  return { lines, holes: lexed.holes, outline: outline(lexed) };
}

function trim(line: SketchLine, next: SketchLine | undefined): void {
  const { parts } = line;
  if (!next || next.indent !== undefined) {
    parts.push((parts.pop() as string).trimEnd());
  }
  if (line.indent === undefined) return;
  const start = parts[0] as string;
  const text = start.trimStart();
  const margin = start.slice(0, start.length - text.length);
  line.indent = margin.replaceAll('\t', '  ').length;
  parts[0] = text;
}

export function isBlank(line: {
  readonly indent: number | undefined;
  readonly parts: readonly unknown[];
}): boolean {
  return line.indent !== undefined && line.parts.every((part) => part === '');
}
