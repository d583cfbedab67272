// The outline of free text, once its splices are known.
import { DECLARING, MODIFIER } from '../code/declarations';
import { lex } from '../code/lex';
import { outline as outlineOf } from '../code/outline';
import { HOLE, SLOT } from '../code/reader';
import type { Sketch } from '../code/sketch';
import type { Code, CodeLine, Outline, Raw, Splice } from '../nodes/code';
import { isEmpty, isNode } from '../nodes/node';
import { endingOf, isFreeText } from './neighbours';

export function filledOutline(
  sketch: Sketch,
  values: readonly unknown[],
  lines: readonly CodeLine[],
): Outline {
  const own = withSplicedNames(sketch, values);
  const inner = lines.flatMap((line) => line.parts).filter(isOuterText);
  if (inner.length === 0) return own;
  const edge = (part: string | Splice | undefined): Outline | undefined =>
    isOuterText(part) ? part.node.outline : undefined;
  const first = edge(lines[0]?.parts[0]);
  const last = edge(lines.at(-1)?.parts.at(-1));
  return Object.freeze({
    ...own,
    isOperand:
      own.isOperand && inner.every(({ node }) => node.outline.isOperand),
    startsWithBrace: (first ?? own).startsWithBrace,
    endsInComment: own.endsInComment || last?.endsInComment === true,
    first: (own.first === HOLE && first?.first) || own.first,
    last: (own.last === HOLE && last?.last) || own.last,
    spaceBefore: own.spaceBefore || first?.spaceBefore === true,
    spaceAfter: own.spaceAfter || last?.spaceAfter === true,
  });
}

function isOuterText(
  part: string | Splice | undefined,
): part is Splice & { node: Code | Raw } {
  if (typeof part !== 'object' || part.nested) return false;
  return (
    part.mode !== 'jsxChild' && isFreeText(part.node) && !isEmpty(part.node)
  );
}

/** Adds what `export function ${name}` and its like declare. */
function withSplicedNames(sketch: Sketch, values: readonly unknown[]): Outline {
  const { typed, holes, outline } = sketch;
  if (!holes.some((_, index) => mayDeclare(sketch, values, index))) {
    return outline;
  }
  const pieces = [typed.pieces[0] as string];
  const left: unknown[] = [];
  values.forEach((value, index) => {
    const words = holes[index]?.mode === 'code' ? wordsOf(value) : undefined;
    const next = typed.pieces[index + 1] as string;
    if (words === undefined) left.push(value);
    pieces.push(words === undefined ? next : pieces.pop() + words + next);
  });
  const inlined = outlineOf(lex(pieces, 'code', left.map(endingOf)));

  const namesIn = ({ declared }: Outline, isIndirect: boolean): string[] =>
    declared
      .filter((one) => isIndirect || !one.isIndirect)
      .map(({ name }) => name);
  const direct = new Set(namesIn(outline, false));
  // Text that declares a name by itself is asked for its own declarations.
  const others = new Set(
    values.filter(isFreeText).flatMap((text) => namesIn(text.outline, true)),
  );
  const declared = inlined.declared
    .filter(({ name }) => direct.has(name) || !others.has(name))
    .map((one) => Object.freeze({ ...one, isIndirect: !direct.has(one.name) }));
  return Object.freeze({ ...outline, declared: Object.freeze(declared) });
}

/** Whether a value could be a part of the head of a declaration. */
function mayDeclare(
  { text, holes }: Sketch,
  values: readonly unknown[],
  index: number,
): boolean {
  const { mode, before, after, offset } = holes[index]!;
  const value = values[index];
  if (mode !== 'code' || !isNode(value)) return false;
  const isKeyword = (token: string): boolean =>
    DECLARING.test(token) || MODIFIER.test(token);
  if (isFreeText(value) && isKeyword(value.outline.last ?? '')) return true;
  const head = text
    .slice(Math.max(0, offset - 200), offset)
    .replaceAll(SLOT, '');
  return isKeyword(before) || isKeyword(after) || IN_HEAD.test(head);
}

/** Inside a name, or a pattern, that a keyword declares. */
const IN_HEAD =
  /\b(?:const|let|var|function|class|enum|interface|type|namespace)\b[\s*]*(?:[$\p{ID_Continue}]*|[[{][^;]*)$/u;

/** The text of a name, or of free text that is only a few words. */
function wordsOf(value: unknown): string | undefined {
  if (!isNode(value)) {
    return typeof value === 'number' ? String(value) : undefined;
  }
  if (value.kind === 'identifier') return value.name;
  if (!isFreeText(value)) return undefined;
  let words: string;
  if (value.kind === 'raw') {
    words = value.text;
  } else {
    const [line, ...more] = value.lines;
    if (more.length > 0 || (line?.parts.length ?? 0) > 8) return undefined;
    const parts = (line?.parts ?? []).map((part) =>
      typeof part === 'string' ? part : wordsOf(part.node),
    );
    if (parts.includes(undefined)) return undefined;
    const { spaceBefore, spaceAfter } = value.outline;
    words = (spaceBefore ? ' ' : '') + parts.join('') + (spaceAfter ? ' ' : '');
  }
  return /^[$\p{ID_Continue}\s*,]*$/u.test(words) ? words : undefined;
}
