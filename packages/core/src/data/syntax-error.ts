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
  const lines = text.slice(0, offset).split('\n');
  return { file, line: lines.length, column: lines.at(-1)!.length + 1 };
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
