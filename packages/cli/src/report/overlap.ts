import type { MergeConflict } from '../merge/result';
import type { TextStyle } from './terminal';
import { plural } from './wording';

const MOST_LINES = 12;

const LABELS = {
  base: 'it was',
  edited: 'yours',
  generated: 'generated',
} as const;
const LABEL_WIDTH = 9;
const STYLES: Record<string, TextStyle> = {
  'it was': 'dim',
  yours: 'cyan',
  generated: 'yellow',
};

/** Where one merge failed, and then what was there and what each side made of it. */
export function describeOverlap(
  file: string,
  overlap: MergeConflict,
  withSides: boolean,
): string[] {
  const { line, within, summary } = overlap;
  const place = `  ${file}:${line}${within ? `, in ${within}` : ''}`;
  const sides = (['base', 'edited', 'generated'] as const).map((side) => ({
    label: LABELS[side],
    lines:
      overlap[side] === '' ? [] : overlap[side].replace(/\n$/, '').split('\n'),
  }));
  const texts = sides
    .flatMap(({ lines }) => lines)
    .filter((text) => text.trim() !== '');
  if (!withSides || texts.length === 0) return [`${place}: ${summary}`];

  const indent = texts.reduce(
    (least, text) => Math.min(least, text.search(/\S/)),
    Infinity,
  );
  const rows = sides.flatMap(({ label, lines }) => {
    const shown = lines.slice(0, MOST_LINES).map((text) => text.slice(indent));
    const more = lines.length - shown.length;
    if (more > 0) shown.push(`… and ${plural(more, 'more line')}`);
    if (lines.length === 0) shown.push('(nothing)');
    return shown.map((text, index) =>
      `    ${(index === 0 ? label : '').padStart(LABEL_WIDTH)} │ ${text}`.trimEnd(),
    );
  });
  return [place, `  ${summary}`, ...rows, ''];
}

/** The colour of each of an error's lines: that of its side, for a row of an overlap. */
export function sideStyles(
  lines: readonly string[],
): (TextStyle | undefined)[] {
  let style: TextStyle | undefined;
  return lines.map((line) => {
    const label = /^ {4}(.{9}) │/.exec(line)?.[1]?.trim();
    if (label !== '') style = label === undefined ? undefined : STYLES[label];
    return style;
  });
}
