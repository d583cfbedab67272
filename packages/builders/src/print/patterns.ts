// Follows Prettier's printObject and printArray for patterns. An object pattern
// that holds another breaks, except as a parameter of a function with a body or
// before a default:
//   const { a: { b } } = c;  →  const {⏎  a: { b },⏎} = c;
import { bracket, group, trailingComma, type Layout } from '../layout/layout';
import type {
  ArrayPattern,
  KeyedElement,
  ObjectPattern,
  Pattern,
  PatternElement,
} from '../nodes/patterns';
import { printPatternProperty } from './assignments';
import type { PrintContext } from './context';
import { printExpression } from './expressions';
import { printKey } from './members';

/** What a pattern's surroundings mean for its line breaks. */
export interface PatternSetting {
  /** The `?` and the type annotation, which break together with an object pattern. */
  readonly suffix?: Layout;
  /** Whether an object pattern may stay on one line though it holds another. */
  readonly mayNestInline?: boolean;
  /** Whether it breaks with the group around it, and has none of its own. */
  readonly sharesGroup?: boolean;
}

export function printPattern(
  node: Pattern,
  context: PrintContext,
  { suffix = '', mayNestInline, sharesGroup }: PatternSetting = {},
): Layout {
  if (node.kind === 'arrayPattern') return [printArray(node, context), suffix];
  const printed = [printObject(node, context), suffix];
  const mustBreak = !mayNestInline && holdsPattern(node);
  return sharesGroup && !mustBreak ? printed : group(printed, mustBreak);
}

function holdsPattern({ elements }: ObjectPattern): boolean {
  return elements.some((one) => typeof one.target !== 'string' && !one.default);
}

/** Prettier's isComplexDestructuring: such a pattern breaks before the value does. */
export function isComplexPattern(node: Pattern): boolean {
  return (
    node.kind === 'objectPattern' &&
    node.elements.length + (node.rest ? 1 : 0) > 2 &&
    node.elements.some((one) => one.target !== one.key || one.default)
  );
}

function printObject(
  { elements, rest }: ObjectPattern,
  context: PrintContext,
): Layout {
  const items = elements.map((element) => printProperty(element, context));
  if (rest) return bracket('{', [...items, `...${rest}`], '}', '');
  return items.length === 0 ? '{}' : bracket('{', items, '}');
}

function printProperty(element: KeyedElement, context: PrintContext): Layout {
  const printed = printElement(element, context);
  if (element.key === element.target) return printed;
  return printPatternProperty(printKey(element.key, 'other', context), printed);
}

function printArray(
  { elements, rest }: ArrayPattern,
  context: PrintContext,
): Layout {
  const items: Layout[] = elements.map((element) =>
    element ? group(printElement(element, context)) : '',
  );
  if (rest) {
    const target = printElement({ target: rest, default: undefined }, context);
    return group(bracket('[', [...items, ['...', target]], ']', ''));
  }
  if (items.length === 0) return '[]';
  const end = elements.at(-1) === null ? ',' : trailingComma;
  return group(bracket('[', items, ']', end));
}

function printElement(
  { target, default: fallback }: PatternElement,
  context: PrintContext,
): Layout {
  const printed =
    typeof target === 'string'
      ? target
      : printPattern(target, context, { mayNestInline: Boolean(fallback) });
  return fallback
    ? [printed, ' = ', printExpression(fallback, context, { slot: 'free' })]
    : printed;
}
