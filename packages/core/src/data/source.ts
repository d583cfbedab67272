import { TscgenError } from '@tscgen/builders';

/** A data file, with its line ends made `\n`. */
export interface DataSource {
  readonly file: string;
  readonly text: string;
}

export function locate(
  { file, text }: DataSource,
  offset: number,
): { file: string; line: number; column: number } {
  let line = 1;
  let lineStart = 0;
  for (let at = 0; at < offset; at++) {
    if (text.charCodeAt(at) !== 0x0a) continue;
    line++;
    lineStart = at + 1;
  }
  return { file, line, column: offset - lineStart + 1 };
}

export function syntaxError(
  source: DataSource,
  offset: number,
  summary: string,
  hint = 'Fix the file at that place, then run again.',
): TscgenError {
  return new TscgenError('data-syntax', summary, {
    location: locate(source, offset),
    hint,
  });
}

export function tooLarge(
  source: DataSource,
  offset: number,
  summary: string,
  hint = 'Split it into several files.',
): TscgenError {
  return new TscgenError('data-too-large', summary, {
    location: locate(source, offset),
    hint,
  });
}
