import { endsLine, HARD_BREAK, indentUnitOf } from '../lines';
import {
  skipTrailingComments,
  skipTrivia,
  skipTriviaBack,
} from '../list/comments';
import type { Draft } from '../list/draft';
import { continuesStatement, endWithSeparator } from '../list/list';
import { applySplices, contains, cut, insertion } from '../splice';
import type { Span, Splice } from '../splice';
import { takesSemicolon } from './container';
import { isQuoted, isTerminable, type Habits } from './habits';
import type { Unit } from './unit';
import type { Source } from './source';
import { isReExport, isVariable, walk, type SyntaxNode } from './tree';

/** For each name that a piece imports, what the file calls it. */
export type Aliases = ReadonlyMap<string, string>;

export function draftOf(unit: Unit, habits: Habits, aliases: Aliases): Draft {
  const { source, node, entry, span } = unit;
  const { text } = source;
  const closes = takesSemicolon(node) && text[entry.end - 1] === ';';
  const end = closes ? skipTriviaBack(source, entry.end - 1) : entry.end;
  const after = endWithSeparator(entry);
  return {
    lead: text.slice(span.start, entry.start).replace(/^[\s;]+|;$/g, ''),
    body: restyle(source, node, { start: entry.start, end }, habits, aliases),
    trail: (
      text.slice(end, after).replace(/[,;]$/, '') +
      text.slice(after, span.end).replace(/^[\s;]+$/, '')
    ).trim(),
    takesSemicolon: takesSemicolon(node),
    family: entry.family,
  };
}

/** New code in a file's quotes, semicolons, indent unit and names. Its meaning stays. */
export function restyle(
  source: Source,
  root: SyntaxNode,
  span: Span,
  habits: Habits,
  aliases: Aliases,
): string {
  const splices: Splice[] = [];
  walk(root, (node, parent, field) => {
    if (node.end < span.start || node.start > span.end) return false;
    if (!contains(span, node)) return true;
    const code = (): string => source.text.slice(node.start, node.end);
    const isRenamed = aliases.has(String(node.name)) && !isReExport(root);
    if (isRenamed && isVariable(node, parent, field)) {
      splices.push(rename(node, parent, aliases));
    } else if (node.type === 'Literal' || node.type === 'TemplateElement') {
      const kept = code().replace(/\r?\n/g, HARD_BREAK);
      const text = isQuoted(node, parent) ? requote(kept, habits) : kept;
      splices.push({ start: node.start, end: node.end, text });
    } else if (node !== root && takesHabit(node, parent)) {
      splices.push(...terminate(source, node, habits));
    }
    return !isReExport(node) || node === root;
  });
  const shifted = splices.map(({ start, end, text }) => ({
    start: start - span.start,
    end: end - span.start,
    text,
  }));
  const code = applySplices(source.text.slice(span.start, span.end), shifted);
  return reindent(code, habits.indentUnit);
}

function rename(
  { start, name: found }: SyntaxNode,
  parent: SyntaxNode | undefined,
  aliases: Aliases,
): Splice {
  const name = String(found);
  const alias = aliases.get(name)!;
  const span = { start, end: start + name.length };
  if (alias === name) return { ...span, text: name };
  if (parent?.shorthand) return { ...span, text: `${name}: ${alias}` };
  const isExport =
    parent?.type === 'ExportSpecifier' && parent.end === span.end;
  return { ...span, text: isExport ? `${alias} as ${name}` : alias };
}

/** A string that holds a quote stays as it is. */
function requote(literal: string, { quote }: Habits): string {
  const inside = literal.slice(1, -1);
  return !quote || /['"]/.test(inside) ? literal : quote + inside + quote;
}

function takesHabit(node: SyntaxNode, parent?: SyntaxNode): boolean {
  const isSignature = /^TS(Property|Method)Signature$/.test(node.type);
  return isSignature || isTerminable(node, parent);
}

function terminate(source: Source, node: SyntaxNode, habits: Habits): Splice[] {
  const { text } = source;
  if (!endsLine(text, skipTrailingComments(source, node.end))) return [];
  const last = text[node.end - 1];
  if (habits.semicolons) {
    return last === ';' || last === ',' ? [] : [insertion(node.end, ';')];
  }
  const next = skipTrivia(source, node.end);
  const isNeeded =
    continuesStatement(text.slice(next, next + 2)) ||
    /^(in|instanceof)\b/.test(text.slice(next, next + 11)) ||
    /\b(get|set|static);$/.test(text.slice(node.start, node.end));
  return last === ';' && !isNeeded ? [cut(node.end - 1, node.end)] : [];
}

function reindent(code: string, unit: string): string {
  const own = indentUnitOf(code.replace(/\r[^\n]*/g, ''));
  if (own === undefined || own === unit) return code;
  return code.replace(/(?<=\n)[ \t]+/g, (indent) => {
    let levels = 0;
    while (indent.startsWith(own, levels * own.length)) levels++;
    return unit.repeat(levels) + indent.slice(levels * own.length);
  });
}
