// Prettier's judgements of how simple an expression looks.
import { COLUMNS } from '../layout/render';
import type { Argument } from '../nodes/expressions';
import { spell, type PrintContext } from './context';
import { quote } from './escape';

/** The name that it prints as, if it is no more than a name. */
export function nameOf(
  node: Argument,
  context: PrintContext,
): string | undefined {
  switch (node.kind) {
    case 'identifier':
    case 'global':
    case 'reference':
    case 'external':
      return spell(node, 'value', context);
    case 'literal':
      return node.value === undefined ? 'undefined' : undefined;
    default:
      return undefined;
  }
}

export function isNumber(node: Argument | null): boolean {
  return node?.kind === 'literal' && typeof node.value === 'number';
}

export function isSignedNumber(node: Argument | null): boolean {
  const isSigned =
    node?.kind === 'unary' && (node.operator === '-' || node.operator === '+');
  return isNumber(isSigned ? node.operand : node);
}

const SHORT = COLUMNS / 4;

/**
 * Prettier's isLoneShortArgument: a name or a literal of at most a quarter of a
 * line.
 */
export function isShortArgument(
  node: Argument,
  context: PrintContext,
): boolean {
  switch (node.kind) {
    case 'literal':
      return (
        typeof node.value !== 'string' || quote(node.value).length <= SHORT
      );
    case 'regExp':
      return node.text.lastIndexOf('/') - 1 <= SHORT;
    case 'templateString':
      return node.holes.length === 0 && node.texts.join('').length <= SHORT;
    case 'unary':
      return (
        node.operator !== 'await' && isShortArgument(node.operand, context)
      );
    case 'call':
      return (
        node.args.length === 0 &&
        (nameOf(node.callee, context)?.length ?? SHORT) <= SHORT - 2
      );
    default:
      return (nameOf(node, context)?.length ?? Infinity) <= SHORT;
  }
}

/**
 * Prettier's isSimpleCallArgument: names and literals, with at most `levels -
 * 1` levels of brackets around them. `[a, 1]` is simple, and `() => a` is not.
 */
export function isSimple(node: Argument | null, levels = 2): boolean {
  if (levels <= 0) return false;
  const inside = (child: Argument | null): boolean =>
    child === null || isSimple(child, levels - 1);
  switch (node?.kind) {
    case 'literal':
    case 'identifier':
    case 'global':
    case 'reference':
    case 'external':
      return true;
    case 'regExp':
      return node.text.lastIndexOf('/') - 1 <= 5;
    case 'templateString':
      return node.holes.every(inside);
    case 'array':
      return node.items.every(inside);
    case 'object':
      return node.members.every(
        (member) =>
          member.kind === 'entry' &&
          typeof member.key === 'string' &&
          inside(member.value),
      );
    case 'call':
    case 'construct':
      return (
        isSimple(node.callee, levels) &&
        node.args.length <= levels &&
        node.args.every(inside)
      );
    case 'member': {
      const { key } = node;
      const isPlainKey = typeof key === 'string' || key.kind === 'privateName';
      return (
        isSimple(node.object, levels) && (isPlainKey || isSimple(key, levels))
      );
    }
    case 'unary':
      return node.operator.length === 1 && isSimple(node.operand, levels);
    case 'nonNull':
      return isSimple(node.operand, levels);
    default:
      return false;
  }
}
