import { isIdentifierName } from '../names/identifiers';
import type { Argument, Binary, Expression } from '../nodes/expressions';
import {
  isAssignment,
  isLogical,
  precedence,
  type BinaryOperator,
} from '../nodes/operators';

/** Where an expression stands. `up` is where its parent stands. */
export interface ExpressionPlace {
  readonly slot: ExpressionSlot;
  readonly parent?: Expression;
  readonly up?: ExpressionPlace;
}

export type ExpressionSlot =
  | 'free'
  | 'statement'
  /** The value of a variable, or the right of an assignment. */
  | 'assigned'
  /** The value of a property or a field. */
  | 'value'
  | 'returned'
  | 'result'
  | 'argument'
  | 'key'
  | 'template'
  | 'branch'
  | 'test'
  | 'left'
  | 'right'
  /** Beside an operator in free code, whichever it is. */
  | 'operand'
  | 'target'
  | 'unary'
  | 'await'
  | 'spread'
  | 'cast'
  | 'object'
  | 'callee'
  | 'tag'
  | 'constructed'
  | 'nonNull'
  | 'base'
  | 'decorator';

/**
 * In these slots, only a name, a literal, an access or a call needs no
 * parentheses.
 */
const TIGHT = new Set<ExpressionSlot>([
  'object',
  'callee',
  'tag',
  'constructed',
  'nonNull',
  'base',
  'decorator',
]);
const OPERAND = new Set<ExpressionSlot>([
  'left',
  'right',
  'operand',
  'unary',
  'await',
  'cast',
]);
const LEADING = new Set<ExpressionSlot>([
  'object',
  'callee',
  'tag',
  'nonNull',
  'cast',
  'left',
  'operand',
  'target',
  'test',
]);

const NEVER_BRACKETED = new Set<ExpressionSlot | undefined>([
  'assigned',
  'value',
  'result',
  'returned',
]);
const MODIFIER = /^(?:abstract|accessor|async|declare|out|override|readonly)$/;
const DECLARING =
  /^(?:abstract|async|declare|global|module|namespace|type|using)$/;

/** The place of the largest expression that starts with the same token. */
function outermost(place: ExpressionPlace): ExpressionPlace {
  let outer = place;
  while (outer.up && LEADING.has(outer.slot)) outer = outer.up;
  return outer;
}

function wouldOpenBlock(place: ExpressionPlace): boolean {
  const { slot } = outermost(place);
  return slot === 'statement' || slot === 'result' || slot === 'base';
}

/**
 * Whether the grammar needs parentheses here, or Prettier's needsParens adds
 * them for the reader:
 *   a && b || c  →  (a && b) || c
 */
export function needsParens(node: Expression, place: ExpressionPlace): boolean {
  const { slot, parent } = place;
  if (slot === 'decorator') return !isDecorator(node);
  if (slot === 'tag' && mayBeOptionalChain(node)) return true;
  const tight = TIGHT.has(slot);
  const operand = tight || OPERAND.has(slot);
  switch (node.kind) {
    case 'identifier':
    case 'global':
    case 'external':
      return isReadAsKeyword(node.name, place);
    case 'literal':
      if (typeof node.value === 'string') return slot === 'statement';
      return typeof node.value === 'number' && slot === 'object';
    case 'object':
      return wouldOpenBlock(place);
    case 'construct':
      return slot === 'base';
    case 'taggedTemplate':
      return (
        slot === 'base' || (slot === 'constructed' && hasCallOrOption(node))
      );
    case 'call':
    case 'member':
    case 'nonNull':
      return slot === 'constructed' && hasCallOrOption(node);
    case 'unary':
      if (node.operator === 'await') {
        return (
          tight ||
          slot === 'spread' ||
          slot === 'test' ||
          (operand && slot !== 'await')
        );
      }
      if (parent?.kind === 'unary') {
        return parent.operator === node.operator && /[-+]/.test(node.operator);
      }
      return (
        tight ||
        (slot === 'left' &&
          /^(?:\*\*|in|instanceof)$/.test((parent as Binary).operator))
      );
    case 'cast':
      return (
        (operand && slot !== 'cast') ||
        ['spread', 'test', 'branch', 'target'].includes(slot)
      );
    case 'binary':
      if (isAssignment(node.operator)) {
        return slot !== 'statement' && !(slot === 'assigned' && parent);
      }
      if (slot === 'left' || slot === 'right') {
        return operatorNeedsParens(
          node.operator,
          (parent as Binary).operator,
          slot,
        );
      }
      return (
        operand ||
        slot === 'spread' ||
        (node.operator === '??' && (slot === 'test' || slot === 'branch'))
      );
    case 'conditional':
      return operand || slot === 'test' || slot === 'spread';
    case 'arrow':
      return operand || slot === 'test';
    case 'code':
    case 'raw': {
      const { isOperand, startsWithBrace } = node.outline;
      if (slot === 'constructed' || (startsWithBrace && wouldOpenBlock(place)))
        return true;
      return !isOperand && (operand || slot === 'test');
    }
    default:
      return false;
  }
}

/** Some legal names are keywords too, depending on the token after them. */
function isReadAsKeyword(name: string, place: ExpressionPlace): boolean {
  const { slot, parent } = place;
  // `async(` and `async <` may start an arrow function: `a ? async() : b` does.
  if (slot === 'callee')
    return name === 'async' && place.up?.slot !== 'decorator';
  if (slot === 'left')
    return name === 'async' && (parent as Binary).operator === '<';
  if (slot !== 'cast' || parent?.kind !== 'cast') return false;
  const outer = outermost(place);
  // `type as T` would start a declaration.
  if (outer.slot === 'statement' && DECLARING.test(name)) return true;
  if (!MODIFIER.test(name)) return false;
  // `[out as` would start an index signature, and `(out satisfies` a parameter.
  if (outer.slot === 'key' && !outer.parent) return true;
  return (
    parent.operator === 'satisfies' && !NEVER_BRACKETED.has(place.up?.slot)
  );
}

function operatorNeedsParens(
  inner: BinaryOperator,
  outer: BinaryOperator,
  side: 'left' | 'right',
): boolean {
  if (isLogical(inner) && isLogical(outer) && inner !== outer) return true;
  const difference = precedence(inner) - precedence(outer);
  if (difference < 0) return true;
  if (difference === 0) return side === 'right' || !runsOn(inner, outer);
  // These are for the reader: few know where `%` and the bit operators rank.
  return (
    (inner === '%' && /^[-+]$/.test(outer)) || /^(?:[|^&]|<<|>>>?)$/.test(outer)
  );
}

/**
 * Prettier's shouldFlatten: whether `a inner b outer c` goes without
 * parentheses. `a + b - c` does, but:
 *   a * b % c  →  (a * b) % c
 */
export function runsOn(inner: BinaryOperator, outer: BinaryOperator): boolean {
  if (precedence(inner) !== precedence(outer) || isAssignment(outer))
    return false;
  if (/^(?:\*\*|[=!]==?|%|<<|>>>?)$/.test(outer) || inner === '%') return false;
  // The compiler reads `a < b > (c)` as a call with a type argument.
  if (inner === '<' && (outer === '<' || outer === '>')) return false;
  return inner === outer || !/^[*/]$/.test(outer);
}

/**
 * Maps the items of a list, and says which need parentheses because of a later
 * one: in `f(a < b, c > (d))` the compiler sees the type arguments `<b, c>`.
 */
export function withAngleGuards<T>(
  items: readonly (Argument | null)[],
  convert: (item: Argument | null, isGuarded: boolean) => T,
): T[] {
  const last = items.findLastIndex(closesAngle);
  const converted: T[] = [];
  // A loop, to spare the stack.
  for (let at = 0; at < items.length; at++) {
    const item = items[at] ?? null;
    converted.push(convert(item, at < last && opensAngle(item)));
  }
  return converted;
}

function opensAngle(node: Argument | null): boolean {
  switch (node?.kind) {
    case 'binary':
      return node.operator === '<' || opensAngle(node.right);
    case 'conditional':
      return opensAngle(node.whenFalse);
    case 'arrow':
      return opensAngle(node.result ?? null);
    default:
      return false;
  }
}

function closesAngle(node: Argument | null): boolean {
  if (node?.kind === 'conditional') return closesAngle(node.test);
  if (node?.kind !== 'binary') return false;
  return (
    /^>+$/.test(node.operator) ||
    closesAngle(node.left) ||
    closesAngle(node.right)
  );
}

function hasCallOrOption(node: Expression): boolean {
  if (node.kind === 'member')
    return node.optional || hasCallOrOption(node.object);
  if (node.kind === 'nonNull') return hasCallOrOption(node.operand);
  if (node.kind === 'taggedTemplate') return hasCallOrOption(node.tag);
  return node.kind === 'call' || node.kind === 'code' || node.kind === 'raw';
}

/** `` a?.b`c` `` is a syntax error. Free text may hold a `?.` too. */
function mayBeOptionalChain(node: Expression): boolean {
  switch (node.kind) {
    case 'member':
      return node.optional || mayBeOptionalChain(node.object);
    case 'call':
      return node.optional || mayBeOptionalChain(node.callee);
    case 'nonNull':
      return mayBeOptionalChain(node.operand);
    default:
      return node.kind === 'code' || node.kind === 'raw';
  }
}

/** After `@`, only `a.b.c` or a call of it can stand bare. */
function isDecorator(node: Expression): boolean {
  if (node.kind === 'code' || node.kind === 'raw')
    return node.outline.isOperand;
  let name = node.kind === 'call' && !node.optional ? node.callee : node;
  while (name.kind === 'member' && !name.optional) {
    if (typeof name.key !== 'string' || !isIdentifierName(name.key))
      return false;
    name = name.object;
  }
  return ['identifier', 'global', 'reference', 'external'].includes(name.kind);
}
