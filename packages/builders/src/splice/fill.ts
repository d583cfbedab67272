import { HOLE } from '../code/reader';
import { isBlank, sketch, type Sketch, type SketchLine } from '../code/sketch';
import { isTscgenError } from '../is-error';
import { create, list } from '../make/create';
import { toStatement } from '../make/signatures';
import { value } from '../make/value';
import type { Code, CodeLine, Mode, Splice, Start } from '../nodes/code';
import { Source, sourceOf, type Typed } from '../nodes/code-source';
import { withinStack } from '../nodes/depth';
import { isEmpty, isExpression, isNode, isStatement } from '../nodes/node';
import { filledOutline } from './filled-outline';
import { withEscapableAttributes } from './jsx-text';
import { endingOf, isFreeText } from './neighbours';
import { forHole } from './refused-hole';
import { splice, textOf, textsIn } from './splice';

/** The `code` tag gives the same text on every call, so that is read once for each way that it can be. */
const sketches = new WeakMap<Typed['pieces'], Map<string, Sketch>>();

function sketchOf(
  typed: Typed,
  start: Start,
  values: readonly unknown[],
): Sketch {
  const endings = values.map(endingOf);
  if (!typed.isTagged) return sketch(typed, start, endings);
  const known = sketches.get(typed.pieces) ?? new Map<string, Sketch>();
  sketches.set(typed.pieces, known);
  const key = start + endings.join();
  if (!known.has(key)) known.set(key, sketch(typed, start, endings));
  return known.get(key) as Sketch;
}

/**
 * Makes code of a text and the values for its holes. Text such as
 * `Don't ${name}` makes sense only inside JSX, so its refusal waits until it is
 * printed anywhere else.
 */
export function fill(typed: Typed, values: readonly unknown[]): Code {
  const read = sketchOf(typed, 'code', values);
  try {
    return fillIn(read, values, 'code');
  } catch (refusal) {
    const mayBeProse =
      read.isFaulty || WORDS.test(read.text) || values.some(isProse);
    if (!isTscgenError(refusal) || !mayBeProse) throw refusal;
    try {
      const prose = sketchOf(typed, 'jsxChild', values);
      return fillIn(prose, values, 'jsxChild', refusal);
    } catch {
      throw refusal;
    }
  }
}

/** Several words, and no sign of code. */
const WORDS = /^(?=[^]*\S )[^()[\]{}=;'"`]*$/;

function isProse(value: unknown): boolean {
  return isFreeText(value) && sourceOf(value).refusal !== undefined;
}

const STARTS: Partial<Record<Mode, Start>> = {
  code: 'code',
  jsxChild: 'jsxChild',
  jsxValue: 'jsxValue',
  jsxName: 'jsxAttributes',
  jsxAttributes: 'jsxAttributes',
};

/** Code is first read as if it stood in code. In JSX it is read again, as JSX. */
function readFor(mode: Mode, given: unknown): unknown {
  const start = STARTS[mode];
  const items = start || mode === 'regExp' ? undefined : textsIn(given);
  if (items) return items.texts.join(items.separator);
  if (!start || typeof given !== 'object' || Array.isArray(given)) return given;
  // As a node, data is safe from whoever gave it and may change it later.
  if (!isNode(given)) return value(given);
  if (given.kind !== 'code' || !given.source) return given;
  const { text, values, start: own } = sourceOf(given);
  if (start === own || given.role !== undefined) return given;
  return withinStack(() =>
    fillIn(sketchOf(text, start, values), values, start),
  );
}

export function fillIn(
  read: Sketch,
  given: readonly unknown[],
  start: Start,
  refusal?: Error,
): Code {
  const { holes } = read;
  const placed = given.map((item, at) =>
    forHole(read, at, () => readFor(holes[at]!.mode, item)),
  );
  const values = withStatements(read, placed);
  const rewritten = withEscapableAttributes(read, (at) => textOf(values[at]));
  const final = rewritten
    ? sketch(rewritten, start, values.map(endingOf))
    : read;
  const lines = fillLines(final, values);
  return create({
    kind: 'code',
    lines: list(lines),
    outline: filledOutline(final, values, lines),
    role: undefined,
    origin: undefined,
    source: new Source({ text: final.typed, values: placed, start, refusal }),
  });
}

/** Expressions that stand each on a line, with nothing between them, are statements. */
function withStatements(
  { lines, holes }: Sketch,
  values: unknown[],
): unknown[] {
  const alone = new Set<number>();
  for (const { parts } of lines) {
    const [start, at, end] = parts;
    if (parts.length !== 3 || start !== '' || end !== '') continue;
    if (holes[at as number]?.mode !== 'code') continue;
    const node = values[at as number];
    if (isNode(node) && isExpression(node) && !isStatement(node)) {
      alone.add(at as number);
    }
  }
  if (alone.size < 2) return values;
  const follows = (at: number): boolean =>
    alone.has(at - 1) && alone.has(at) && holes[at]?.before === HOLE;
  return values.map((node, at) =>
    follows(at) || follows(at + 1) ? toStatement(node) : node,
  );
}

function fillLines(sketch: Sketch, values: readonly unknown[]): CodeLine[] {
  let isUnsettled = false;
  const fillParts = (given: SketchLine['parts']): (string | Splice)[] => {
    const parts: (string | Splice)[] = [];
    let written = '';
    given.forEach((part, at) => {
      if (typeof part === 'string') {
        written = (written + part).slice(-16);
        if (part !== '') parts.push(part);
        return;
      }
      const filling = {
        sketch,
        values,
        index: part,
        hole: sketch.holes[part]!,
        text: sketch.text,
        left: given[at - 1] as string,
        right: given[at + 1] as string,
        written,
        isUnsettled,
      };
      const filled = forHole(sketch, part, () => splice(filling));
      if (!filled) return;
      const { node, text } = filled;
      isUnsettled ||= isFreeText(node) && sourceOf(node).text.balance !== 0;
      // Empty text counts only for the space that it may stand for.
      if (isEmpty(node) && !(node as Code).outline.spaceAfter) return;
      written = text === undefined ? '' : written + text;
      parts.push(filled);
    });
    const isSpace = (part: string | Splice): boolean =>
      typeof part === 'object' && isEmpty(part.node);
    return parts.every(isSpace) ? [] : parts;
  };

  const lines: CodeLine[] = [];
  for (const { indent, parts, offset } of sketch.lines) {
    const line = Object.freeze({
      indent,
      parts: list(fillParts(parts)),
      offset,
    });
    // A line that held only empty lists goes, and leaves no double gap.
    const previous = lines.at(-1);
    const needless = parts.length > 1 || !previous || isBlank(previous);
    if (!(isBlank(line) && needless)) lines.push(line);
  }
  while (lines.length > 0 && isBlank(lines.at(-1) as CodeLine)) lines.pop();
  return lines;
}
