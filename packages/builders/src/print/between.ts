// A node between two tokens of free code, with the parentheses that it needs there.
import { HOLE } from '../code/reader';
import {
  group,
  ifBreak,
  indent,
  softLine,
  type Layout,
} from '../layout/layout';
import type { Neighbours } from '../nodes/code';
import type { Expression } from '../nodes/expressions';
import {
  BINARY_OPERATORS,
  precedence,
  type BinaryOperator,
} from '../nodes/operators';
import type { TypeNode } from '../nodes/types';
import type { PrintContext } from './context';
import { printExpression } from './expressions';
import { isOperation } from './operators';
import type { ExpressionPlace, ExpressionSlot } from './parens';
import type { TypeSlot } from './type-parens';
import { printType } from './types';

const OPENS =
  /^(?:[([{},;:?…]|\$\{|=>|\.\.\.|(?:[-+*/%]|\*\*|&&|\|\||\?\?)?=|return|throw|yield|case|default|of|else)$/;
const CLOSES = /^[)\]},;:]$/;
const POSTFIX = /^(?:[.([`!]|\?\.|\*\*)$/;
const PREFIX = /^(?:[-+!~]|await|delete|typeof|void)$/;

type Side = 'before' | 'after';

export function printValueBetween(
  node: Expression,
  context: PrintContext,
  given: Neighbours,
): Layout {
  const neighbours = lookThrough(given, (token, side) =>
    wouldSplitValue(node, token, side),
  );
  const slot = slotBetween(node, neighbours);
  // At the start of a statement or after `=>`, a brace would open a block.
  const isFirst = /^(?:[;{})]|=>|else)$/.test(neighbours.before);
  const place: ExpressionPlace = isFirst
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

export function printTypeBetween(
  node: TypeNode,
  context: PrintContext,
  given: Neighbours,
): Layout {
  const neighbours = lookThrough(given, (token, side) =>
    wouldSplitType(node, token, side),
  );
  return printType(node, context, typeSlotBetween(neighbours));
}

/** A token of other free text counts as a neighbour only if it would change the meaning. */
function lookThrough(
  { before, after, farBefore, farAfter }: Neighbours,
  wouldSplit: (token: string, side: Side) => boolean,
): Neighbours {
  const pick = (near: string, far: string | undefined, side: Side): string =>
    near === HOLE && far && wouldSplit(far, side) ? far : near;
  return {
    before: pick(before, farBefore, 'before'),
    after: pick(after, farAfter, 'after'),
  };
}

/** Whether the token would bind only a part of the value, or make a block of it. */
function wouldSplitValue(node: Expression, token: string, side: Side): boolean {
  if (side === 'after' ? POSTFIX.test(token) : token === 'new') return true;
  if (side === 'before' && token === '=>') return true;
  const own = looseness(node);
  if (own === undefined) return false;
  if (side === 'before' && PREFIX.test(token)) return true;
  const operator = /^(?:as|satisfies)$/.test(token) ? '<' : token;
  if (token === '?' && side === 'after') return own === 0;
  if (!BINARY_OPERATORS.includes(operator as BinaryOperator)) return false;
  const other = precedence(operator as BinaryOperator);
  // `??` can't be mixed with `||` or `&&`.
  if (other === 0) return false;
  if (other === precedence('??') && own !== other)
    return own <= precedence('&&');
  return own < other || (own === other && side === 'before') || own === 0;
}

/** The precedence of a value that an operator could split. */
function looseness(node: Expression): number | undefined {
  if (node.kind === 'binary') return precedence(node.operator);
  if (node.kind === 'cast') return precedence('<');
  if (node.kind === 'conditional' || node.kind === 'arrow') return 0;
  return 'outline' in node && !node.outline.isOperand ? 0 : undefined;
}

function wouldSplitType(node: TypeNode, token: string, side: Side): boolean {
  if (side === 'after' ? token === '[' : /^(?:keyof|readonly)$/.test(token)) {
    return true;
  }
  if (node.kind === 'unionType') return token === '&';
  const isOpenEnded =
    node.kind === 'functionType' || node.kind === 'conditionalType';
  return isOpenEnded && /^(?:[|&]|extends)$/.test(token);
}

function slotBetween(
  node: Expression,
  { before, after }: Neighbours,
): ExpressionSlot {
  if (before === 'new') return 'constructed';
  if (POSTFIX.test(after) || before === 'extends') return 'object';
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
