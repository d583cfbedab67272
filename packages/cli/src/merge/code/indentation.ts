import { readSource, type Source } from '../../outline/source';
import { eachChild, firstFrom, type Span } from '../../outline/syntax';
import { meaningOf } from '../../outline/tokens';
import { listSides, mapSides, type Sides } from '../sides';

const CODE_INDENT = /^(?:\t+| {2,})(?=[^\s*])/gm;

/** Gives all three files one unit of indentation: the person's if they changed it, and otherwise the generator's. */
export function inOneIndentation(
  path: string,
  sources: Sides<Source>,
): Sides<Source> {
  if (!mayDifferInUnit(sources)) return sources;
  const units = mapSides(sources, unitOf);
  const { base, edited, generated } = units;
  const unit = edited && edited !== base ? edited : generated;
  if (!base || !unit) return sources;
  return mapSides(sources, (source, side) =>
    reindent(path, source, units[side], unit),
  );
}

/** A quick test on the texts alone. A string's lines may hide a file's unit, so the first indented line counts too. */
export function mayDifferInUnit(sources: Sides<Source>): boolean {
  const signs = listSides(sources).flatMap(({ text }) => {
    const indents = text.match(CODE_INDENT);
    return indents ? `${indents[0]}.${shortest(indents)}` : [];
  });
  return new Set(signs).size > 1;
}

/** The shortest indentation of any line of code. */
function unitOf(source: Source): string | undefined {
  const spans = [...literalsIn(source), ...source.comments].sort(byStart);
  return shortest(
    [...source.text.matchAll(CODE_INDENT)].flatMap(({ 0: indent, index }) =>
      isWithin(spans, index) ? [] : indent,
    ),
  );
}

function shortest(indents: readonly string[]): string | undefined {
  return [...new Set(indents)].sort((a, b) => a.length - b.length)[0];
}

function reindent(
  path: string,
  source: Source,
  old: string | undefined,
  unit: string,
): Source {
  if (!old || old === unit) return source;
  const literals = literalsIn(source);
  const text = source.text.replace(/^[ \t]+/gm, (indent, offset: number) =>
    isWithin(literals, offset) ? indent : indent.replaceAll(old, unit),
  );
  const result = readSource(path, text);
  const whole = { start: 0, end: Infinity };
  return meaningOf(result, whole) === meaningOf(source, whole)
    ? result
    : source;
}

/** The strings and pieces of templates, in order. Their indentation is content. */
function literalsIn({ body }: Source): Span[] {
  const spans: Span[] = [];
  const todo = [...body];
  for (let node = todo.pop(); node; node = todo.pop()) {
    if (node.type === 'Literal' || node.type === 'TemplateElement')
      spans.push(node);
    else eachChild(node, (child) => todo.push(child));
  }
  return spans.sort(byStart);
}

function byStart(a: Span, b: Span): number {
  return a.start - b.start;
}

function isWithin(spans: readonly Span[], offset: number): boolean {
  return offset < (spans[firstFrom(spans, offset) - 1]?.end ?? 0);
}
