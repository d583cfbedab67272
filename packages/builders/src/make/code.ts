import { HOLE, lex, type Hole } from '../code/lex';
import { outline } from '../code/outline';
import { isBlank, sketch, type Sketch } from '../code/sketch';
import type { Code, CodeLine, Raw, Splice } from '../nodes/code';
import {
  isEmpty,
  isExpression,
  isNode,
  isStatement,
  type Node,
} from '../nodes/node';
import type { TypeNode } from '../nodes/types';
import { expandWhens } from '../nodes/when';
import { escapeComment, escapeText, LINE_BREAK } from '../print/escape';
import { create, list, update } from './create';
import {
  describe,
  expectList,
  expectText,
  refuse,
  refuseArgument,
} from './expect';
import { toStatement } from './signatures';
import { value } from './value';
import { unwrapWhen } from './when';

/** A template in the source is one object on every call, so it is read once. */
const sketches = new WeakMap<TemplateStringsArray, Sketch>();

const BEFORE_NAME =
  /^(?:const|let|var|function|class|enum|interface|namespace|new)$/;

/**
 * Free code: statements, a value or a type. A node inside it brings its import,
 * and data becomes a literal. Backslashes are kept as typed, except before a
 * backtick or `${`. Splice a list with `join`.
 *
 * @example code`return ${external('node:fs', 'existsSync')}(${fileName});`
 */
export function code(
  strings: TemplateStringsArray,
  ...values: unknown[]
): Code {
  let read = sketches.get(strings);
  if (!read) {
    if (!Array.isArray(strings?.raw)) {
      const hint = 'Write code`…`, or use raw(text) for text made elsewhere.';
      refuseArgument('code', 'a template literal', strings, hint);
    }
    const pieces = strings.raw.map((piece) =>
      piece.replace(
        /\\(?:(`|\$\{)|\$\\\{|[^])/g,
        (all: string, sign?: string) =>
          all === '\\$\\{' ? '${' : (sign ?? all),
      ),
    );
    sketches.set(strings, (read = sketch(pieces)));
  }
  return fillIn(read, values.map(unwrapWhen));
}

/**
 * Items with a separator between them, for `code` or a body. Each is a node, or
 * data. `false`, `null` and `undefined` are data too: filter them out first.
 * With only a line break between them, they are statements or members.
 *
 * @example code`[${join(names, ', ')}]`
 */
export function join(items: Iterable<unknown>, separator = '\n'): Code {
  const all = expandWhens(expectList(items, 'join')).filter(
    (item) => !isEmpty(item),
  );
  expectText(separator, 'join');
  const between = all.slice(1).map(() => separator);
  return fillIn(
    sketch(all.length > 0 ? ['', ...between, ''] : ['']),
    /^\s*\n\s*$/.test(separator) ? all.map(toLine) : all,
  );
}

function toLine(item: unknown): Node {
  if (isNode(item)) return isExpression(item) ? toStatement(item) : item;
  return refuse(
    `join() got ${describe(item)}, which is data, for a line of its own.`,
    "Write a statement as code`…`, or give a separator such as ', '.",
  );
}

/** Text that is printed exactly as it is. Never make it from untrusted data. */
export function raw(text: string): Raw {
  const lexed = lex([expectText(text, 'raw')]);
  return create({
    kind: 'raw',
    text,
    role: undefined,
    outline: outline(lexed),
  });
}

/** A type that is printed exactly as it is, in parentheses if it needs them. */
export function rawType(text: string): TypeNode {
  if (expectText(text, 'rawType').trim() === '') {
    refuseArgument('rawType', 'the text of a type', text);
  }
  return update(raw(text), { role: 'type' });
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

export function fillIn(read: Sketch, spliceable: unknown[]): Code {
  const values = withStatements(read, spliceable);
  const lines: CodeLine[] = [];
  let { outline } = read;
  for (const { indent, parts: given } of read.lines) {
    const parts = given
      .map((part, at) => {
        if (typeof part === 'string') return part;
        const [left, right] = [given[at - 1], given[at + 1]] as string[];
        return splice(values[part], read.holes[part] as Hole, left, right);
      })
      .filter((part) => part !== '');
    const line = Object.freeze({ indent, parts: list(parts) });
    // A line that held only empty lists goes, and leaves no double gap.
    const previous = lines.at(-1);
    const needless = given.length > 1 || !previous || isBlank(previous);
    if (!(isBlank(line) && needless)) lines.push(line);
  }
  while (lines.length > 0 && isBlank(lines.at(-1) as CodeLine)) lines.pop();

  const [first, last] = [lines[0]?.parts[0], lines.at(-1)?.parts.at(-1)];
  const spliced = lines.flatMap((line) => line.parts).filter(isOuterText);
  if (spliced.length > 0) {
    outline = Object.freeze({
      ...outline,
      isOperand:
        outline.isOperand &&
        spliced.every(({ node }) => node.outline.isOperand),
      startsWithBrace: isOuterText(first)
        ? first.node.outline.startsWithBrace
        : outline.startsWithBrace,
      endsInComment:
        outline.endsInComment ||
        (isOuterText(last) && last.node.outline.endsInComment),
    });
  }
  return create({
    kind: 'code',
    lines: list(lines),
    outline,
    role: undefined,
    origin: undefined,
  });
}

function isOuterText(
  part: string | Splice | undefined,
): part is Splice & { node: Code | Raw } {
  return typeof part === 'object' && !part.nested && 'outline' in part.node;
}

function splice(
  given: unknown,
  { mode, before, after, nested }: Hole,
  left = '',
  right = '',
): string | Splice {
  if (isEmpty(given)) return '';
  if (mode !== 'code') return spliceText(given, mode, left, right);
  if (Array.isArray(given)) {
    refuse(
      'An array in code could be a list of items or an array literal.',
      'Say which, with join(items, separator) or value(items).',
    );
  }
  if (
    typeof given === 'string' &&
    (BEFORE_NAME.test(before) ||
      /[\w$]\0|\0[\w$]|(?<!\.\.)\.\0/.test(`${left}\0${right}`))
  ) {
    refuse(
      `In code, ${describe(given)} becomes a string literal, but it stands where a name would.`,
      'Build the whole name first, and splice identifier(name) or member(object, key).',
    );
  }
  const node: Node = isNode(given) ? given : value(given);
  return Object.freeze({ node, before, after, nested });
}

/** Inside a string, a comment or a pattern, data is escaped as part of it. */
function spliceText(
  given: unknown,
  mode: Exclude<Hole['mode'], 'code'>,
  left: string,
  right: string,
): string | Splice {
  if (isNode(given) && (given.kind === 'raw' || given.kind === 'identifier')) {
    return Object.freeze({
      node: given,
      before: '(',
      after: ')',
      nested: true,
    });
  }
  if (!['string', 'number', 'boolean', 'bigint'].includes(typeof given)) {
    refuse(
      `A string, comment or pattern in code can't hold ${describe(given)}.`,
      'Splice text there, or move it outside the quotes.',
    );
  }
  const text = String(given);
  if (mode === 'regExp') {
    const escaped = escapeText(text, '').replace(
      /\\\\|\\b|[$()*+./?[\]^{|}]|-/g,
      (sign) =>
        ({ '\\\\': sign, '\\b': '\\x08', '-': '\\x2d' })[sign] ?? `\\${sign}`,
    );
    return escaped || (left.endsWith('/') ? '(?:)' : '');
  }
  if (mode === '`') {
    // Either edge could complete a `${` with its neighbour.
    const start = left === '' || left.endsWith('$') ? /^\{/ : /^(?!)/;
    const end = right.startsWith('{') ? /\$$/ : /^(?!)/;
    return escapeText(text, mode).replace(start, '\\{').replace(end, '\\$');
  }
  if (mode === "'" || mode === '"') return escapeText(text, mode);
  const comment = escapeComment(text.split(LINE_BREAK).join(' '));
  const opens = comment.startsWith('/') && /(?:^|[*/])$/.test(left);
  const closes = comment.endsWith('*') && right.startsWith('/');
  return `${opens ? ' ' : ''}${comment}${closes ? ' ' : ''}`;
}
