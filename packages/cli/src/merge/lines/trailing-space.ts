import type { Sides } from '../sides';
import { align, UNMATCHED } from './align';

/** The person's lines, with the old text of each that differs in trailing white space alone. Editors change that unasked. */
export function withOldTrailingSpace(
  { base, edited }: Sides<readonly string[]>,
  hasHeadings: boolean,
): string[] {
  const lines = [...edited];
  const trim = (line: string): string => line.trimEnd();
  align(base.map(trim), edited.map(trim)).forEach((place, at) => {
    if (place === UNMATCHED) return;
    // In Markdown, two spaces after the text are a line break.
    const addsBreak = hasHeadings && /\S {2}$/.test(edited[place]!);
    if (!addsBreak) lines[place] = base[at]!;
  });
  return lines;
}
