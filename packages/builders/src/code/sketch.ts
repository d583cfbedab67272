import type { Outline, Start } from '../nodes/code';
import type { SourceFields, Typed } from '../nodes/code-source';
import { lex, type Hole } from './lex';
import { outline } from './outline';
import { SLOT, type Ending } from './reader';

/** Free text, read once and ready for its splices. */
export interface Sketch {
  readonly typed: SourceFields['text'];
  /** The pieces in a row, with one character for each splice. */
  readonly text: string;
  readonly lines: readonly SketchLine[];
  readonly holes: readonly Hole[];
  readonly outline: Outline;
  readonly isFaulty: boolean;
}

export interface SketchLine {
  indent: number | undefined;
  /** Text, and the indexes of holes. */
  readonly parts: (string | number)[];
  offset: number;
}

/** Splits into lines, and takes off the indentation that they share. */
export function sketch(
  typed: Typed,
  start: Start,
  endings: readonly Ending[],
): Sketch {
  const pieces = typed.pieces.map((piece) => piece.replace(/\r\n?/g, '\n'));
  const lexed = lex(pieces, start, endings);
  const lines: SketchLine[] = [{ indent: 0, parts: [], offset: 0 }];
  let offset = 0;
  pieces.forEach((piece, index) => {
    if (index > 0) lines.at(-1)?.parts.push(index - 1);
    piece.split('\n').forEach((text, at) => {
      if (at > 0) {
        const inLiteral = lexed.literalBreaks.has(offset - 1);
        lines.push({ indent: inLiteral ? undefined : 0, parts: [], offset });
      }
      lines.at(-1)?.parts.push(text);
      offset += text.length + SLOT.length;
    });
  });

  // In JSX, a space is text unless a line break is beside it.
  const isText = (line: SketchLine): boolean =>
    start === 'jsxChild' &&
    (lines.length === 1 || line.parts.join('').trim() !== '');
  lines.forEach((line, at) => {
    const next = lines[at + 1];
    if (next ? next.indent !== undefined : !isText(line)) trimEnd(line);
    if (at > 0 || !isText(line)) trimStart(line);
  });
  removeMargin(lines);

  const { text, holes, isFaulty, balance, unmatched } = lexed;
  return {
    typed: { ...typed, pieces, balance, unmatched },
    text,
    lines,
    holes,
    outline: outline(lexed),
    isFaulty,
  };
}

function trimEnd({ parts }: SketchLine): void {
  parts.push((parts.pop() as string).trimEnd());
}

function trimStart(line: SketchLine): void {
  if (line.indent === undefined) return;
  const start = line.parts[0] as string;
  const text = start.trimStart();
  const margin = start.slice(0, start.length - text.length);
  line.indent = margin.replaceAll('\t', '  ').length;
  line.offset += margin.length;
  line.parts[0] = text;
}

function removeMargin(lines: readonly SketchLine[]): void {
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
}

export function isBlank(line: {
  readonly indent: number | undefined;
  readonly parts: readonly unknown[];
}): boolean {
  return line.indent !== undefined && line.parts.every((part) => part === '');
}
