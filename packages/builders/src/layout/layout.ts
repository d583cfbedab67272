import type { Trace } from '../nodes/code-source';

/**
 * Text with the places where its lines may break, after Wadler's "A prettier
 * printer". A layout never changes, so alternatives can share their parts.
 */
export type Layout =
  | string
  | readonly Layout[]
  | Group
  | Indent
  | Line
  | IfBreak
  | Fill
  | Mark
  | Gap;

/** Its own lines all break, or none do. */
export interface Group {
  readonly type: 'group';
  readonly contents: Layout;
  /** Tried in order if `contents` doesn't fit; the last one always serves. */
  readonly alternatives: readonly Layout[] | undefined;
  readonly broken: boolean;
  /** Whether a line inside it must break. */
  readonly spansLines: boolean;
}

interface Indent {
  readonly type: 'indent';
  readonly contents: Layout;
  readonly by: number;
  /** Indents only if this earlier group broke. */
  readonly after: Group | undefined;
}

export interface Line {
  readonly type: 'line';
  /** What stands here when it doesn't break; `undefined` if it always does. */
  readonly flat: string | undefined;
  readonly indented: boolean;
}

interface IfBreak {
  readonly type: 'ifBreak';
  readonly broken: Layout;
  readonly flat: Layout;
  /** An earlier group to ask, in place of the enclosing one. */
  readonly after: Group | undefined;
}

/** Items with commas between them, as many on each line as fit. */
interface Fill {
  readonly type: 'fill';
  readonly contents: readonly Layout[];
}

/** A point whose place in the output is reported. It takes no room. */
export interface Mark {
  readonly type: 'mark';
  readonly contents: '';
  readonly trace: Trace;
}

/** A space, if the tokens on its two sides would otherwise become one. */
interface Gap {
  readonly type: 'gap';
  readonly contents: '';
}

export function mark(trace: Trace): Mark {
  return { type: 'mark', contents: '', trace };
}

export const gap: Gap = { type: 'gap', contents: '' };

export const line: Line = { type: 'line', flat: ' ', indented: true };
export const softLine: Line = { type: 'line', flat: '', indented: true };
export const hardLine: Line = { type: 'line', flat: undefined, indented: true };
/** A break inside text that must stay as it is, so nothing is added or trimmed. */
export const verbatimLine: Line = {
  type: 'line',
  flat: undefined,
  indented: false,
};

export const isList = Array.isArray as (
  layout: Layout,
) => layout is readonly Layout[];

export function group(contents: Layout, mustBreak = false): Group {
  const broken = mustBreak || some(contents, breaksParent);
  const spansLines = broken || willBreak(contents);
  return {
    type: 'group',
    contents,
    alternatives: undefined,
    broken,
    spansLines,
  };
}

/** The first of these whose first line fits. */
export function firstFitting(contents: Layout, ...others: Layout[]): Group {
  return {
    type: 'group',
    contents,
    alternatives: others,
    broken: false,
    spansLines: willBreak(contents),
  };
}

/** Breaks the groups around it. */
export const breakParent: Group = {
  type: 'group',
  contents: '',
  alternatives: undefined,
  broken: true,
  spansLines: true,
};

export function indent(contents: Layout, by = 2): Layout {
  return { type: 'indent', contents, by, after: undefined };
}

export function indentIfBroken(contents: Layout, after: Group): Layout {
  return { type: 'indent', contents, by: 2, after };
}

export function ifBreak(
  broken: Layout,
  flat: Layout = '',
  after?: Group,
): Layout {
  return { type: 'ifBreak', broken, flat, after };
}

export function fill(contents: readonly Layout[]): Layout {
  return { type: 'fill', contents };
}

export function separate(
  items: readonly Layout[],
  separator: Layout,
): Layout[] {
  const parts: Layout[] = [];
  for (const item of items) {
    if (parts.length > 0) parts.push(separator);
    parts.push(item);
  }
  return parts;
}

/** Two pieces in a row, as a plain string if both are. */
export function concat(first: Layout, second: Layout): Layout {
  return typeof first === 'string' && typeof second === 'string'
    ? first + second
    : [first, second];
}

export function parenthesize(contents: Layout): Layout {
  return concat(concat('(', contents), ')');
}

export const comma: Layout = [',', line];
export const trailingComma: Layout = ifBreak(',');

/** Items between brackets: all on one line, or each on its own. */
export function bracket(
  open: string,
  items: readonly Layout[],
  close: string,
  end: Layout = trailingComma,
): Layout {
  const edge = open === '{' ? line : softLine;
  return [open, indent([edge, separate(items, comma)]), end, edge, close];
}

/**
 * Whether a line or a group in the layout passes the test. It doesn't look
 * inside groups, which store their own answer, so building a layout takes
 * linear time.
 */
function some(layout: Layout, test: (leaf: Group | Line) => boolean): boolean {
  if (typeof layout === 'string') return false;
  if (isList(layout)) {
    for (const part of layout) if (some(part, test)) return true;
    return false;
  }
  if (layout.type === 'group' || layout.type === 'line') return test(layout);
  if (layout.type !== 'ifBreak') return some(layout.contents, test);
  return some(layout.broken, test) || some(layout.flat, test);
}

function breaksParent(leaf: Group | Line): boolean {
  return leaf.type === 'line' ? leaf.flat === undefined : leaf.broken;
}

function spansLines(leaf: Group | Line): boolean {
  return leaf.type === 'line' ? leaf.flat === undefined : leaf.spansLines;
}

export function willBreak(layout: Layout): boolean {
  return some(layout, spansLines);
}

export function canBreak(layout: Layout): boolean {
  return some(
    layout,
    (leaf) => leaf.type === 'line' || canBreak(leaf.contents),
  );
}

/** The first piece of text, if all lines break. */
export function firstText(layout: Layout): string {
  if (typeof layout === 'string') return layout;
  if (isList(layout)) {
    for (const part of layout) {
      const text = firstText(part);
      if (text !== '') return text;
    }
    return '';
  }
  if (layout.type === 'line') return '';
  return firstText(layout.type === 'ifBreak' ? layout.broken : layout.contents);
}
