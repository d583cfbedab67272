// Data inside a string, a template, a pattern or a comment of free code.
import type { Hole } from '../code/lex';
import type { Span } from '../code/reader';
import { escapeComment, escapeText, LINE_BREAK, quote } from '../print/escape';

/** What stands around a splice. */
export interface Surroundings {
  readonly hole: Hole;
  /** The whole of the free text, with one character for each splice. */
  readonly text: string;
  /** What was typed between it and the next splice or line break on each side. */
  readonly left: string;
  readonly right: string;
  /** The last characters before it, with earlier data filled in. */
  readonly written: string;
}

/** The data, escaped so that neither it nor its edges mean anything but text. */
export function literalText(data: string, around: Surroundings): string {
  const { mode } = around.hole;
  if (mode === '//' || mode === '/*') return inComment(data, around);
  const escaped =
    mode === 'regExp'
      ? inPattern(data, around)
      : mode === '`'
        ? inTemplate(data, around)
        : escapeText(data, mode);
  // A digit would make `\0` or `\1` another escape.
  return /(?<!\\)(?:\\\\)*\\\d+$/.test(around.written)
    ? escaped.replace(/^\d/, '\\x3$&')
    : escaped;
}

function inComment(
  data: string,
  { left, right, written }: Surroundings,
): string {
  const comment = escapeComment(data.split(LINE_BREAK).join(' '));
  const opens = comment.startsWith('/') && /(?:^|[*/])$/.test(left);
  const closes = (comment || written).endsWith('*') && right.startsWith('/');
  return `${opens ? ' ' : ''}${comment}${closes ? ' ' : ''}`;
}

function inTemplate(data: string, around: Surroundings): string {
  const { hole, left, right, written } = around;
  let escaped = escapeText(data, '`');
  // Either edge could complete a `${` with its neighbour.
  if (left === '' || left.endsWith('$'))
    escaped = escaped.replace(/^\{/, '\\{');
  if (right.startsWith('{')) escaped = escaped.replace(/\$$/, '\\$');
  const wouldOpen = data === '' && written.endsWith('$') && right[0] === '{';
  if (wouldOpen) escaped = '\\';
  // `String.raw` would keep the backslashes.
  return hole.literal?.isRaw && escaped !== data
    ? `\${${quote(data)}}`
    : escaped;
}

function inPattern(data: string, around: Surroundings): string {
  const { hole, text, left, right } = around;
  const { start, end } = hole.literal as Span;
  const escaped = escapeText(data, '').replace(
    /\\\\|\\b|[$()*+./?[\]^{|}]|-/g,
    (sign) =>
      ({ '\\\\': sign, '\\b': '\\x08', '-': '\\x2d' })[sign] ?? `\\${sign}`,
  );
  const before = text.slice(start, hole.offset).replace(/\\./g, '');
  if (before.lastIndexOf('[') > before.lastIndexOf(']')) {
    // Under the `v` flag, `&&` and its like are operators in a class.
    const hasSets = /v[a-z]*$/.test(text.slice(start, end));
    return hasSets ? escaped.replace(/[!#%&,:;<=>@`~]/g, '\\$&') : escaped;
  }
  // A quantifier is meant for all of the text, unless that completes an escape.
  const isRepeated =
    /^(?:[*+?]|\{\d)/.test(right) && !/\\[ux][\da-f]*$/i.test(left);
  const needsGroup = isRepeated
    ? data.length !== 1
    : data === '' && left.endsWith('/');
  return needsGroup ? `(?:${escaped})` : escaped;
}
