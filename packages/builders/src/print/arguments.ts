import {
  bracket,
  breakParent,
  firstFitting,
  group,
  separate,
  willBreak,
  type Layout,
} from '../layout/layout';
import type {
  Argument,
  Call,
  Construct,
  Expression,
} from '../nodes/expressions';
import { printArrow } from './arrows';
import type { PrintContext } from './context';
import { isNumberList, printItems } from './expressions';
import { isSimpleType, printTypeArguments } from './generics';
import { isOperation } from './operators';
import type { ExpressionPlace } from './parens';
import { isSimple } from './shapes';
import { isMultilineTemplate } from './tagged-templates';

/** What follows the callee: `?.`, type arguments and arguments. */
export function printCallArguments(
  node: Call | Construct,
  context: PrintContext,
  place: ExpressionPlace,
): Layout {
  return [
    node.kind === 'call' && node.optional ? '?.' : '',
    printTypeArguments(node.typeArguments, context),
    printArguments(node, context, place),
  ];
}

/**
 * Prettier's isLongCurriedCallExpression. If too long, the first list breaks
 * first:
 *   connect(a, b)(c)  →  connect(⏎  a,⏎  b,⏎)(c)
 */
export function isCurried(
  node: Call | Construct,
  { slot, parent }: ExpressionPlace,
): boolean {
  if (node.kind !== 'call' || slot !== 'callee' || parent?.kind !== 'call')
    return false;
  return parent.args.length > 0 && node.args.length > parent.args.length;
}

/**
 * Prettier's printCallArguments. If too long, the last argument opens where it
 * can, and otherwise each argument gets a line:
 *   f(a, { b: 1 })  →  f(a, {⏎  b: 1,⏎})
 *   f(a, b)  →  f(⏎  a,⏎  b,⏎)
 */
function printArguments(
  node: Call | Construct,
  context: PrintContext,
  up: ExpressionPlace,
): Layout {
  const { args } = node;
  if (args.length === 0) return '()';
  const place: ExpressionPlace = { slot: 'argument', parent: node, up };
  if (isEffectHook(args) || (args.length === 1 && isMultilineTemplate(args[0])))
    return ['(', separate(printItems(args, context, place), ', '), ')'];

  const isComposed = up.slot !== 'decorator' && composesFunctions(args);
  const at = isComposed ? -1 : huggedIndex(args);
  const candidate = args[at];
  const arrow =
    candidate?.kind === 'arrow'
      ? printArrow(candidate, context, place)
      : undefined;
  const printed = printItems(
    arrow ? args.map((arg, index) => (index === at ? null : arg)) : args,
    context,
    place,
  );
  if (arrow) printed[at] = arrow.plain;
  const list = bracket('(', printed, ')');
  if (isComposed) return group(list, true);
  if (!candidate)
    return isCurried(node, up) ? list : group(list, willBreak(printed));

  const hugged = arrow ? arrow.hugged() : printed[at];
  if (
    !hugged ||
    printed.some((other, index) => index !== at && willBreak(other))
  ) {
    return group(list, true);
  }
  const around = (middle: Layout): Layout => [
    '(',
    separate(
      printed.map((other, index) => (index === at ? middle : other)),
      ', ',
    ),
    ')',
  ];
  const opened = around(group(hugged, true));
  return willBreak(hugged)
    ? [breakParent, firstFitting(opened, group(list, true))]
    : firstFitting(around(hugged), opened, group(list, true));
}

function hasBlock(node: Argument | undefined): boolean {
  return node?.kind === 'arrow' && !node.result;
}

/**
 * Prettier's isReactHookCallWithDepsArray. The arguments stay beside each
 * other:
 *   useEffect(() => { a(); }, [b])  →  useEffect(() => {⏎  a();⏎}, [b])
 */
function isEffectHook(args: readonly Argument[]): boolean {
  const [callback, list] = args.slice(-2);
  const fits =
    args.length === 2 || (args.length === 3 && args[0]?.kind === 'identifier');
  const isThunk =
    callback?.kind === 'arrow' && callback.parameters.length === 0;
  return fits && isThunk && hasBlock(callback) && list?.kind === 'array';
}

/**
 * Prettier's isFunctionCompositionArgs. Each argument gets a line, even if all
 * fit:
 *   f(() => a, () => b)  →  f(⏎  () => a,⏎  () => b,⏎)
 */
function composesFunctions(args: readonly Argument[]): boolean {
  const isArrow = ({ kind }: Argument): boolean => kind === 'arrow';
  if (args.length <= 1) return false;
  return (
    args.filter(isArrow).length > 1 ||
    args.some((arg) => arg.kind === 'call' && arg.args.some(isArrow))
  );
}

/**
 * The argument that may break inside itself while the others stay in line, or
 * -1. From Prettier's shouldExpandFirstArg and shouldExpandLastArg:
 *   delay(() => { a(); }, 5)  →  delay(() => {⏎  a();⏎}, 5)
 */
function huggedIndex(args: readonly Argument[]): number {
  const [last, before] = [args.at(-1) as Argument, args.at(-2)];
  const isPair = args.length === 2;
  if (isPair && hasBlock(before) && isLikelyShort(last) && !canOpen(last))
    return 0;
  if (!canOpen(last) || before?.kind === last.kind) return -1;
  if (isPair && before?.kind === 'arrow' && last.kind === 'array') return -1;
  return before && isNumberList(last) ? -1 : args.length - 1;
}

/**
 * Prettier's couldExpandArg: true for `{ a }`, `[a]` and `() => {}`, and false
 * for `a + b`.
 */
function canOpen(node: Argument, isChained = false): boolean {
  switch (node.kind) {
    case 'object':
      return node.members.length > 0;
    case 'array':
      return node.items.length > 0;
    case 'cast':
      return canOpen(node.operand);
    case 'code':
      return node.lines.length > 1;
    case 'arrow': {
      const { result } = node;
      if (!result || result.kind === 'object' || result.kind === 'array')
        return true;
      if (result.kind === 'arrow' || result.kind === 'code')
        return canOpen(result, true);
      let core: Expression = result;
      while (core.kind === 'nonNull') core = core.operand;
      return (
        !isChained && (result.kind === 'conditional' || core.kind === 'call')
      );
    }
    default:
      return false;
  }
}

/**
 * Prettier's isHopefullyShortCallArgument: true for `5` and `a.b`, and false
 * for `f(a, b)`.
 */
function isLikelyShort(node: Argument): boolean {
  if (node.kind === 'cast') {
    let { type } = node;
    if (type.kind === 'arrayType') type = type.element;
    if (type.kind === 'arrayType') type = type.element;
    if (type.kind === 'namedType' && type.typeArguments.length === 1) {
      type = type.typeArguments[0] ?? type;
    }
    return isSimpleType(type) && isSimple(node.operand, 1);
  }
  if (node.kind === 'call' || node.kind === 'construct')
    return node.args.length <= 1 && isSimple(node);
  if (node.kind === 'regExp' || isSimple(node)) return true;
  return isOperation(node) && isSimple(node.left, 1) && isSimple(node.right, 1);
}
