import {
  canBreak,
  group,
  indent,
  indentIfBroken,
  line,
  type Layout,
} from '../layout/layout';
import { widthOf } from '../layout/width';
import type { Expression } from '../nodes/expressions';
import type { TypeAliasBuilder } from '../nodes/statements';
import type { TypeNode } from '../nodes/types';
import { isMemberChain } from './chains';
import type { PrintContext } from './context';
import { printExpression } from './expressions';
import { isOperation, staysInline } from './operators';
import type { ExpressionPlace } from './parens';
import { isShortArgument, nameOf } from './shapes';
import { printType } from './types';
import { isHugged } from './unions';

/**
 * What breaks when an assignment is too long. These are layouts of Prettier's
 * chooseLayout:
 *   rightBelow   (break-after-operator)        a =⏎  b + c
 *   rightBeside  (never-break-after-operator)  a = `long text`
 *   leftFirst    (break-lhs)                   {⏎  a = 1,⏎  b,⏎  c,⏎} = d
 *   either       (fluid)                       a = f(⏎  b,⏎  c,⏎)
 */
type AssignmentStyle = 'rightBelow' | 'rightBeside' | 'leftFirst' | 'either';

/** The right side goes to the next line only if it can't even start on this one. */
export function afterOperator(right: Layout): Layout {
  const gap = group(indent(line));
  return [gap, indentIfBroken(right, gap)];
}

function assemble(
  left: Layout,
  operator: string,
  right: Layout,
  style: AssignmentStyle,
): Layout {
  switch (style) {
    case 'rightBelow':
      return group([group(left), operator, group(indent([line, right]))]);
    case 'rightBeside':
      return group([group(left), operator, ' ', right]);
    case 'leftFirst':
      return group([left, operator, ' ', group(right)]);
    case 'either':
      return group([group(left), operator, afterOperator(right)]);
  }
}

/**
 * As in Prettier's chooseLayout, a union that is too long starts on the next
 * line:
 *   type A = B | C  →  type A =⏎  | B⏎  | C
 */
export function printAliasAssignment(
  left: Layout,
  { type, generics }: TypeAliasBuilder,
  context: PrintContext,
): Layout {
  if (!type) return [left, ' = never'];
  const isBelow =
    type.kind === 'unionType'
      ? !isHugged(type)
      : type.kind === 'conditionalType' &&
        [type.check, type.constraint].some(isGeneric);
  const isComplex =
    generics.length > 1 &&
    generics.some((one) => one.constraint ?? one.default);
  const right = printType(type, context, isBelow ? 'indented' : 'annotation');
  return assemble(
    left,
    ' =',
    right,
    isBelow ? 'rightBelow' : isComplex ? 'leftFirst' : 'either',
  );
}

function isGeneric(type: TypeNode): boolean {
  if (type.kind === 'functionType') return type.generics.length > 0;
  return type.kind === 'namedType' && type.typeArguments.length > 0;
}

/** A variable, a field, a property of an object, or `a = b`. */
export function printAssignment(
  left: Layout,
  operator: string,
  right: Expression,
  context: PrintContext,
  place: ExpressionPlace,
  leftFirst = false,
): Layout {
  const style = leftFirst
    ? 'leftFirst'
    : styleFor(left, right, operator === ':' && isShortKey(left), context);
  return assemble(
    left,
    operator,
    printExpression(right, context, place),
    style,
  );
}

/**
 * Prettier's isObjectPropertyWithShortKey. Moving the value of a key such as
 * `id` to the next line would gain no room, so it stays.
 */
function isShortKey(key: Layout): boolean {
  return typeof key === 'string' && widthOf(key) < 5;
}

/** `key: target` in an object pattern. */
export function printPatternProperty(key: Layout, target: Layout): Layout {
  return assemble(key, ':', target, isShortKey(key) ? 'rightBeside' : 'either');
}

function styleFor(
  left: Layout,
  right: Expression,
  hasShortKey: boolean,
  context: PrintContext,
): AssignmentStyle {
  if (right.kind === 'call' && nameOf(right.callee, context) === 'require')
    return 'rightBeside';
  const test = right.kind === 'conditional' ? right.test : right;
  if (isOperation(test) && !staysInline(test)) return 'rightBelow';
  if (hasShortKey) return 'rightBeside';
  let core = right;
  while (core.kind === 'unary' || core.kind === 'nonNull') core = core.operand;
  const isText = core.kind === 'literal' && typeof core.value === 'string';
  if (isText || breaksPoorly(core, context)) return 'rightBelow';
  const isUnbreakable =
    right.kind === 'templateString' ||
    right.kind === 'taggedTemplate' ||
    right.kind === 'code' ||
    right.kind === 'raw' ||
    (right.kind === 'literal' &&
      ['number', 'boolean'].includes(typeof right.value));
  return isUnbreakable && !canBreak(left) ? 'rightBeside' : 'either';
}

/**
 * Prettier's isPoorlyBreakableMemberOrCallChain. If too long, a chain with no
 * good place for a break moves down whole:
 *   const a = b.c.d()  →  const a =⏎  b.c.d()
 */
function breaksPoorly(node: Expression, context: PrintContext): boolean {
  let link = node;
  for (;;) {
    if (link.kind === 'member') {
      link = link.object;
    } else if (link.kind === 'nonNull') {
      link = link.operand;
    } else if (link.kind === 'call') {
      const { args, typeArguments } = link;
      const [type] = typeArguments;
      if (
        args.length > 1 ||
        !args.every((arg) => isShortArgument(arg, context))
      )
        return false;
      if (
        typeArguments.length > 1 ||
        /^(?:union|intersection|object)Type$/.test(type?.kind ?? '')
      ) {
        return false;
      }
      if (isMemberChain(link, context)) return false;
      link = link.callee;
    } else {
      return link !== node && nameOf(link, context) !== undefined;
    }
  }
}
