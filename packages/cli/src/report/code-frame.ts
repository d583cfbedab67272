import { readFileSync } from 'node:fs';
import { decodeText } from '@tscgen/core/internal';
import type { Paint } from './terminal';

const CONTEXT = 2;
const WIDTH = 100;

interface FrameLocation {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
}

/** The lines around a place, or none if there is no line to show. */
export function codeFrame(
  { file, line, column }: FrameLocation,
  paint: Paint,
): string[] {
  if (file === undefined || line === undefined) return [];
  const lines = readLines(file);
  if (line > lines.length) return [];

  const first = Math.max(1, line - CONTEXT);
  const last = Math.min(lines.length, line + 1);
  // A minified file is one long line: show the part around the column.
  const skip = (column ?? 1) > WIDTH - 10 ? column! - WIDTH / 2 : 0;
  const gutter = (label: string): string =>
    paint(`${label.padStart(String(last).length)} |`, 'dim');

  return lines.slice(first - 1, last).flatMap((whole, index) => {
    const text = whole.slice(skip, skip + WIDTH);
    const row = `${gutter(String(first + index))} ${paint(text)}`.trimEnd();
    if (first + index !== line) return [`  ${row}`];
    const marked = `${paint('>', 'red')} ${row}`;
    if (column === undefined) return [marked];
    const indent = text.slice(0, column - 1 - skip).replace(/[^\t]/gu, ' ');
    return [marked, `  ${gutter('')} ${indent}${paint('^', 'red')}`];
  });
}

function readLines(file: string): string[] {
  try {
    return decodeText(readFileSync(file), file)
      .replace(/\r?\n$/, '')
      .split(/\r\n|\r|\n/);
  } catch {
    return [];
  }
}
