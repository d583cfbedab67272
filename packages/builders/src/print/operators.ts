import {
  group,
  ifBreak,
  indent,
  line,
  softLine,
  type Layout,
} from '../layout/layout';
import type { Argument, Binary, Conditional } from '../nodes/expressions';
import { isAssignment, isLogical } from '../nodes/operators';
import { printAssignment } from './assignments';
import { isDotted } from './chains';
import type { PrintContext } from './context';
import { printExpression } from './expressions';
import { guardRightOperand } from './misreadings';
import { runsOn, type ExpressionPlace } from './parens';

/** A binary expression other than an assignment. */
export function isOperation(node: Argument): node is Binary {
  return node.kind === 'binary' && !isAssignment(node.operator);
}

/**
 * Prettier's shouldInlineLogicalExpression. If too long, the object or array
 * breaks, and the operator stays where it is:
 *   a ?? { b }  →  a ?? {⏎  b,⏎}
 */
export function staysInline({ operator, right }: Binary): boolean {
  if (!isLogical(operator)) return false;
  if (right.kind === 'array') return right.items.length > 0;
  return right.kind === 'object' && right.members.length > 0;
}

/** Puts the contents of parentheses on lines of their own, if they don't fit. */
export function hang(contents: Layout): Layout {
  return group([indent([softLine, contents]), softLine]);
}

function isSameFamily(node: Argument | undefined, other: Binary): boolean {
  return (
    !!node &&
    isOperation(node) &&
    isLogical(node.operator) === isLogical(other.operator)
  );
}

/**
 * Prettier's printBinaryishExpression. If too long, operators of one precedence
 * all break together, each at the end of its line:
 *   a + b * c + d  →  a +⏎  b * c +⏎  d
 */
export function printBinary(
  node: Binary,
  context: PrintContext,
  place: ExpressionPlace,
): Layout {
  if (isAssignment(node.operator)) {
    const target = printExpression(node.left, context, {
      slot: 'target',
      parent: node,
      up: place,
    });
    const assigned: ExpressionPlace = {
      slot: 'assigned',
      parent: node,
      up: place,
    };
    return printAssignment(
      target,
      ` ${node.operator}`,
      node.right,
      context,
      assigned,
    );
  }
  const rest: Layout[] = [];
  let allInline = true;
  let first: Layout;
  for (let link = node, up = place; ;) {
    const { left, operator, right } = link;
    const inline = staysInline(link);
    const operand = guardRightOperand(
      link,
      printExpression(right, context, { slot: 'right', parent: link, up }),
    );
    const part = [operator, inline ? ' ' : line, operand];
    const isAlone = ![up.parent, left, right].some((near) =>
      isSameFamily(near, link),
    );
    rest.push([' ', isAlone ? group(part) : part]);
    allInline &&= inline;
    up = { slot: 'left', parent: link, up };
    if (left.kind !== 'binary' || !runsOn(left.operator, operator)) {
      first = group(printExpression(left, context, up));
      break;
    }
    link = left;
  }
  rest.reverse();

  const { slot, parent, up } = place;
  const isCallee = slot === 'callee' || slot === 'constructed';
  if (isCallee || slot === 'unary' || isDotted(parent))
    return hang([first, rest]);
  const isIndentedAlready =
    slot === 'returned' ||
    slot === 'result' ||
    slot === 'template' ||
    (parent?.kind === 'conditional' &&
      !['returned', 'argument', 'callee', 'constructed'].includes(
        up?.slot ?? '',
      )) ||
    ((slot === 'assigned' || slot === 'value') && !staysInline(node));
  return group([first, isIndentedAlready || allInline ? rest : indent(rest)]);
}

/**
 * Prettier's printTernary. If too long, each branch gets a line:
 *   a ? b : c  →  a⏎  ? b⏎  : c
 */
export function printConditional(
  node: Conditional,
  context: PrintContext,
  place: ExpressionPlace,
): Layout {
  const { slot, parent } = place;
  const branchPlace: ExpressionPlace = {
    slot: 'branch',
    parent: node,
    up: place,
  };
  const whenTrue = indent(printExpression(node.whenTrue, context, branchPlace));
  const test = printExpression(node.test, context, {
    slot: 'test',
    parent: node,
    up: place,
  });
  const branches = [
    line,
    '? ',
    node.whenTrue.kind === 'conditional'
      ? [ifBreak('', '('), whenTrue, ifBreak('', ')')]
      : whenTrue,
    line,
    ': ',
    indent(printExpression(node.whenFalse, context, branchPlace)),
  ];
  // A conditional in a branch of another conditional breaks together with it.
  if (slot === 'branch') {
    return [
      (parent as Conditional).whenFalse === node ? indent(test) : test,
      branches,
    ];
  }
  const hangs = slot === 'test' || startsAssignedChain(place);
  const printed = group([
    test,
    indent(branches),
    isDotted(parent) && !hangs ? softLine : '',
  ]);
  return hangs ? hang(printed) : printed;
}

/**
 * Prettier's shouldExtraIndentForConditionalExpression. If too long:
 *   const a = (b ? c : d).e()  →  const a = (⏎  b ? c : d⏎).e()
 */
function startsAssignedChain(place: ExpressionPlace): boolean {
  let outer: ExpressionPlace | undefined = place;
  while (outer && ['object', 'callee', 'nonNull'].includes(outer.slot))
    outer = outer.up;
  if (outer?.slot === 'constructed' || outer?.slot === 'cast') outer = outer.up;
  return (
    outer !== place &&
    ['assigned', 'returned', 'unary', 'await'].includes(outer?.slot ?? '')
  );
}
