import {
  group,
  hardLine,
  ifBreak,
  indent,
  softLine,
  verbatimLine,
  type Layout,
} from '../layout/layout';
import { HOLE } from '../code/lex';
import type { Code, Neighbours, Raw } from '../nodes/code';
import type { Expression } from '../nodes/expressions';
import { isExpression, isType, type Node } from '../nodes/node';
import { declaredInText } from '../scan/scope';
import { keepApart } from './apart';
import { within, type Context } from './context';
import { printExpression } from './expressions';
import { isOperation } from './operators';
import type { Place, Slot } from './parens';
import { printNode } from './print';
import { printVerbatim } from './templates';
import type { TypeSlot } from './type-parens';
import { printType } from './types';

type Role = 'statement' | 'value' | 'type';

export function printText(
  node: Code | Raw,
  context: Context,
  role: Role,
): Layout {
  const edges =
    role === 'statement'
      ? { before: ';', after: ';' }
      : { before: '(', after: ')' };
  const printed = printLines(node, context, edges);
  // What follows on the line must not end up in the comment.
  return node.outline.endsInComment && role !== 'statement'
    ? [printed, hardLine]
    : printed;
}

function printLines(
  node: Code | Raw,
  outer: Context,
  edges: Neighbours,
): Layout {
  if (node.kind === 'raw') return printVerbatim(node.text);
  const context = within(
    { ...outer, isTopLevel: false },
    declaredInText(node, true),
  );
  let previous: Node | undefined;
  return node.lines.map((line, index) => {
    const parts = line.parts.map((part, at) => {
      if (typeof part === 'string') return part;
      const neighbours = {
        before: part.before || edges.before,
        after: part.after || edges.after,
      };
      const printed = keepApart(
        part.before === HOLE ? previous : undefined,
        part.node,
        printSplice(part.node, context, neighbours),
      );
      previous = part.node;
      const isOpen =
        'outline' in part.node &&
        !part.node.role &&
        part.node.outline.endsInComment;
      return isOpen && at < line.parts.length - 1
        ? [printed, hardLine]
        : printed;
    });
    if (line.indent === undefined) return [verbatimLine, parts];
    return indent([index > 0 ? hardLine : '', parts], line.indent);
  });
}

/** Code in code is plain text. Other nodes get parentheses by their neighbours. */
function printSplice(
  node: Node,
  context: Context,
  neighbours: Neighbours,
): Layout {
  const isText = node.kind === 'code' || node.kind === 'raw';
  const role = isText ? node.role : undefined;
  if (isText && role !== 'value' && role !== 'type')
    return printLines(node, context, neighbours);
  if (isExpression(node) && role !== 'type')
    return printValue(node, context, neighbours);
  if (isType(node))
    return printType(node, context, typeSlotBetween(neighbours));
  return printNode(node, context);
}

function printValue(
  node: Expression,
  context: Context,
  neighbours: Neighbours,
): Layout {
  const slot = slotBetween(node, neighbours);
  // At the start of a statement or after `=>`, a brace would open a block.
  const isFirst = /^(?:[;{})]|=>|else)$/.test(neighbours.before);
  const place: Place = isFirst
    ? { slot: slot === 'free' ? 'result' : slot, up: { slot: 'result' } }
    : { slot };
  const printed = printExpression(node, context, place);
  if (slot === 'returned' && isOperation(node)) {
    return group([
      ifBreak('('),
      indent([softLine, printed]),
      softLine,
      ifBreak(')'),
    ]);
  }
  return printed;
}

const OPENS =
  /^(?:[([{},;:?…]|\$\{|=>|\.\.\.|(?:[-+*/%]|\*\*|&&|\|\||\?\?)?=|return|throw|yield|case|default|of|else)$/;
const CLOSES = /^[)\]},;:]$/;

function slotBetween(node: Expression, { before, after }: Neighbours): Slot {
  if (before === 'new') return 'constructed';
  if (/^(?:[.([`!]|\?\.|\*\*)$/.test(after) || before === 'extends')
    return 'object';
  // `a -${-1}` must not become `a --1`.
  if (node.kind === 'unary' && before.endsWith(node.operator)) return 'object';
  // A word after it starts the next statement, unless it is an operator.
  const isWord = /^(?!(?:as|in|instanceof|satisfies)$)[\w$…]/.test(after);
  if (!OPENS.test(before) || !(CLOSES.test(after) || isWord)) return 'operand';
  if (before === 'return' || before === 'throw') return 'returned';
  return /^[;{}]$/.test(before) && after === ';' ? 'statement' : 'free';
}

function typeSlotBetween({ before, after }: Neighbours): TypeSlot {
  if (after === '[') return 'postfix';
  if (before === 'keyof' || before === 'readonly') return 'operand';
  if ([before, after].some((token) => token === '|' || token === '&'))
    return 'member';
  if (after === 'extends') return 'check';
  if (after === '?') return before === 'extends' ? 'extends' : 'optional';
  return after === '=>' ? 'arrowReturn' : 'annotation';
}
