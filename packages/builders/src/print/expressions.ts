import {
  bracket,
  concat,
  fill,
  group,
  parenthesize,
  trailingComma,
  type Layout,
} from '../layout/layout';
import type {
  Argument,
  ArrayLiteral,
  Expression,
  ObjectLiteral,
} from '../nodes/expressions';
import { printCallArguments } from './arguments';
import { printArrow } from './arrows';
import { printAssignment } from './assignments';
import { printCall, printMemberAccess } from './chains';
import { printText } from './code';
import { spell, type PrintContext } from './context';
import { withDoc } from './doc';
import { isShorthand } from './forms';
import { printKey, printMethod } from './members';
import { hang, printBinary, printConditional } from './operators';
import {
  needsParens,
  withAngleGuards,
  type ExpressionPlace,
  type ExpressionSlot,
} from './parens';
import { isSignedNumber } from './shapes';
import { printTaggedTemplate } from './tagged-templates';
import { printTemplate } from './templates';
import { printLiteral, printType } from './types';

export function printExpression(
  node: Expression,
  context: PrintContext,
  place: ExpressionPlace,
): Layout {
  const printed = printBare(node, context, place);
  return needsParens(node, place) ? parenthesize(printed) : printed;
}

function printBare(
  node: Expression,
  context: PrintContext,
  place: ExpressionPlace,
): Layout {
  const child = (inner: Expression, slot: ExpressionSlot): Layout =>
    printExpression(inner, context, { slot, parent: node, up: place });
  switch (node.kind) {
    case 'literal':
      return printLiteral(node.value);
    case 'regExp':
      return node.text;
    case 'identifier':
    case 'global':
    case 'reference':
    case 'external':
      return spell(node, 'value', context);
    case 'array':
      return printArray(node, context);
    case 'object':
      return printObject(node, context);
    case 'member':
      return printMemberAccess(node, context, place);
    case 'call':
      return printCall(node, context, place);
    case 'construct':
      return [
        'new ',
        child(node.callee, 'constructed'),
        printCallArguments(node, context, place),
      ];
    case 'arrow':
      return printArrow(node, context, place).plain;
    case 'unary': {
      const { operator, operand } = node;
      const sign = operator.length > 1 ? `${operator} ` : operator;
      if (operator !== 'await') return concat(sign, child(operand, 'unary'));
      const printed = [sign, child(operand, 'await')];
      return place.slot === 'callee' || place.slot === 'object'
        ? hang(printed)
        : printed;
    }
    case 'binary':
      return printBinary(node, context, place);
    case 'conditional':
      return printConditional(node, context, place);
    case 'templateString':
      return printTemplate(
        node.texts,
        node.holes.map((hole) => child(hole, 'template')),
      );
    case 'taggedTemplate':
      return printTaggedTemplate(node, context, place);
    case 'cast': {
      const printed = [
        child(node.operand, 'cast'),
        ` ${node.operator} `,
        printType(node.type, context),
      ];
      return ['callee', 'constructed', 'object'].includes(place.slot)
        ? hang(printed)
        : printed;
    }
    case 'nonNull':
      return concat(child(node.operand, 'nonNull'), '!');
    case 'code':
    case 'raw':
      return printText(node, context, 'value');
  }
}

export function printArgument(
  node: Argument,
  context: PrintContext,
  place: ExpressionPlace,
): Layout {
  return node.kind === 'spread'
    ? concat('...', printExpression(node.value, context, { slot: 'spread' }))
    : printExpression(node, context, place);
}

/** The items of an array or a call, which commas will separate. */
export function printItems(
  items: readonly (Argument | null)[],
  context: PrintContext,
  place: ExpressionPlace,
): Layout[] {
  return withAngleGuards(items, (item, isGuarded) => {
    if (item === null) return '';
    const printed = printArgument(item, context, place);
    return isGuarded ? parenthesize(printed) : printed;
  });
}

/**
 * Prettier's isConciselyPrintedArray. If too long, numbers fill each line:
 *   [1, 2, 3]  →  [⏎  1, 2,⏎  3,⏎]
 */
export function isNumberList(node: Argument): boolean {
  return (
    node.kind === 'array' &&
    node.items.length > 0 &&
    node.items.every(isSignedNumber)
  );
}

/**
 * As in Prettier's printArray, several objects or arrays that each have several
 * items get a line each, even if all fit:
 *   [[1, 2], [3, 4]]  →  [⏎  [1, 2],⏎  [3, 4],⏎]
 */
function printArray(node: ArrayLiteral, context: PrintContext): Layout {
  const { items } = node;
  if (items.length === 0) return '[]';
  const printed = printItems(items, context, { slot: 'free' });
  if (isNumberList(node)) {
    return group(bracket('[', [fill(printed)], ']'));
  }
  const sizeOf = (item: Argument | null): number => {
    if (item?.kind !== items[0]?.kind) return 0;
    if (item?.kind === 'array') return item.items.length;
    return item?.kind === 'object' ? item.members.length : 0;
  };
  const isTable = items.length > 1 && items.every((item) => sizeOf(item) > 1);
  const grouped = printed.map((item) =>
    typeof item === 'string' ? item : group(item),
  );
  const end = items.at(-1) === null ? ',' : trailingComma;
  return group(bracket('[', grouped, ']', end), isTable);
}

function printObject(
  { members }: ObjectLiteral,
  context: PrintContext,
): Layout {
  if (members.length === 0) return '{}';
  const printed = members.map((member) => printObjectMember(member, context));
  return group(bracket('{', printed, '}'));
}

export function printObjectMember(
  member: ObjectLiteral['members'][number],
  context: PrintContext,
): Layout {
  if (member.kind === 'spread')
    return printArgument(member, context, { slot: 'free' });
  if (member.kind === 'method') return printMethod(member, 'object', context);
  const key = printKey(member.key, 'object', context);
  return withDoc(
    member.doc,
    isShorthand(member, context)
      ? key
      : printAssignment(key, ':', member.value, context, { slot: 'value' }),
  );
}
