import { TscgenError } from '../error';
import {
  firstText,
  hardLine,
  indent,
  willBreak,
  type Layout,
} from '../layout/layout';
import type { Splice } from '../nodes/code';
import { isStatement, type Node } from '../nodes/node';

/**
 * A line that starts with a bracket or an operator continues the statement
 * above, unless that has ended. So after free code with no semicolon, it gets
 * one:
 *   a = b⏎[c].d();  →  a = b⏎;[c].d();
 */
export function keepApart(
  previous: Node | undefined,
  node: Node,
  printed: Layout,
  followsOpenLine = false,
): Layout {
  const isAfterOpen =
    followsOpenLine ||
    (previous !== undefined &&
      isOpen(previous) &&
      (node.kind !== 'code' || !expectsOperand(previous)));
  const wouldJoin =
    isAfterOpen &&
    startsWithStatement(node) &&
    /^[([`+\-/<]/.test(firstText(printed));
  return wouldJoin ? [';', printed] : printed;
}

/**
 * A line break after `return` ends the statement, even inside a comment. So a
 * value that starts with such a comment gets parentheses.
 */
export function keepOperand(
  { node, before, farBefore = before }: Splice,
  printed: Layout,
): Layout {
  if (!/^(?:return|throw|yield)$/.test(farBefore)) return printed;
  const { first, last } =
    'outline' in node ? node.outline : { first: '(', last: ')' };
  const endsLine = /^\s*(?:\/\/|\/\*(?!.*\*\/.))/.test(firstText(printed));
  if (!endsLine || first === '' || !willBreak(printed)) return printed;
  if (last !== ';') return ['(', indent([hardLine, printed]), hardLine, ')'];
  throw new TscgenError(
    'unsafe-splice',
    `The code after ${farBefore} starts with a comment, whose line break would end the statement.`,
    {
      hint: 'Take the semicolon off the end of that code, so that it can get parentheses.',
    },
  );
}

/** An expression as a statement, alone or as the first item of a `join`. */
function startsWithStatement(node: Node): boolean {
  if (node.kind !== 'code') return node.kind === 'expressionStatement';
  const first = node.lines[0]?.parts[0];
  return typeof first === 'object' && startsWithStatement(first.node);
}

function expectsOperand(node: Node): boolean {
  return 'outline' in node && node.outline.expectsOperand === true;
}

function isOpen(node: Node): boolean {
  if (node.kind !== 'code' && node.kind !== 'raw') return false;
  if (node.outline.endsInComment) return true;
  const last =
    node.kind === 'raw' ? node.text : node.lines.at(-1)?.parts.at(-1);
  if (typeof last !== 'object') return !last?.trimEnd().endsWith(';');
  return !isStatement(last.node) || isOpen(last.node);
}
