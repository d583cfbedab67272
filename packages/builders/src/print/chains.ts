import {
  bracket,
  breakParent,
  concat,
  firstFitting,
  group,
  hardLine,
  indent,
  softLine,
  willBreak,
  type Layout,
} from '../layout/layout';
import { isIdentifierName } from '../names/identifiers';
import type { Call, Expression, MemberAccess } from '../nodes/expressions';
import { isCurried, printCallArguments } from './arguments';
import type { PrintContext } from './context';
import { quote } from './escape';
import { printExpression } from './expressions';
import type { ExpressionPlace } from './parens';
import { isNumber, isSimple, nameOf } from './shapes';

/** Whether it is an access that is written with a dot. */
export function isDotted(node: Expression | undefined): boolean {
  if (node?.kind !== 'member') return false;
  const { key } = node;
  return typeof key === 'string'
    ? isIdentifierName(key)
    : key.kind === 'privateName';
}

function printAccess(
  node: MemberAccess,
  context: PrintContext,
  up: ExpressionPlace,
): Layout {
  const { key, optional } = node;
  const dot = optional ? '?.' : '.';
  if (typeof key !== 'string' && key.kind === 'privateName')
    return `${dot}#${key.name}`;
  if (isDotted(node)) return dot + (key as string);
  const open = optional ? '?.[' : '[';
  if (typeof key === 'string')
    return group(bracket(open, [quote(key)], ']', ''));
  const printed = printExpression(key, context, {
    slot: 'key',
    parent: node,
    up,
  });
  return isNumber(key)
    ? [open, printed, ']']
    : group(bracket(open, [printed], ']', ''));
}

export function printMemberAccess(
  node: MemberAccess,
  context: PrintContext,
  place: ExpressionPlace,
): Layout {
  const object = printExpression(node.object, context, {
    slot: 'object',
    parent: node,
    up: place,
  });
  const access = printAccess(node, context, place);
  return !isDotted(node) || staysAttached(node, context, place)
    ? concat(object, access)
    : [object, group(indent([softLine, access]))];
}

/**
 * Whether no break may come before the dot, as in Prettier's
 * printMemberExpression. `a.b` never breaks, but if too long:
 *   a.b.c  →  a.b⏎  .c
 */
function staysAttached(
  node: MemberAccess,
  context: PrintContext,
  place: ExpressionPlace,
): boolean {
  let near = place;
  while (near.slot === 'nonNull' && near.up) near = near.up;
  let far = near;
  while (far.up && ['object', 'key', 'nonNull'].includes(far.slot))
    far = far.up;
  const assignment =
    far.slot === 'assigned' || far.slot === 'target' ? far.parent : undefined;
  if (far.slot === 'constructed') return true;
  if (assignment?.kind === 'binary' && assignment.left.kind !== 'identifier')
    return true;
  const name = nameOf(node.object, context);
  const isShort =
    name !== undefined && name !== 'this' && typeof node.key === 'string';
  if (isShort && near.parent?.kind !== 'member') return true;
  if (near.slot !== 'assigned') return false;
  let object = node.object;
  while (object.kind === 'nonNull') object = object.operand;
  if (object.kind === 'call' && object.args.length > 0) return true;
  while (object.kind === 'member') object = object.object;
  return object.kind === 'call' && isMemberChain(object, context);
}

interface ChainLink {
  readonly node: Expression;
  readonly place: ExpressionPlace;
}

/** A chain of calls, cut where its lines would start: `a.b()`, `.c().d`, … */
interface CallChain {
  readonly root: ChainLink;
  readonly segments: ChainLink[][];
  /** How many segments stay on the first line. */
  readonly kept: number;
}

/**
 * The steps of a chain from left to right: for `a.b()`, they are `a`, `.b` and
 * `()`.
 */
function linksOf(call: Call, start: ExpressionPlace): ChainLink[] {
  const links: ChainLink[] = [];
  let node: Expression = call;
  let place = start;
  for (;;) {
    links.push({ node, place });
    const parent = node as Expression;
    if (parent.kind === 'member') {
      node = parent.object;
      place = { slot: 'object', parent, up: place };
    } else if (parent.kind === 'nonNull') {
      node = parent.operand;
      place = { slot: 'nonNull', parent, up: place };
    } else if (
      parent.kind === 'call' &&
      /^(?:member|call)$/.test(parent.callee.kind)
    ) {
      node = parent.callee;
      place = { slot: 'callee', parent, up: place };
    } else {
      return links.reverse();
    }
  }
}

function isIndexed({ node }: ChainLink): boolean {
  if (node.kind !== 'member' || typeof node.key === 'string') return false;
  return node.key.kind !== 'privateName' && isNumber(node.key);
}

/**
 * Cuts a chain into the groups of Prettier's printMemberChain:
 *   a.b().c.d()  →  a | .b() | .c.d()
 *   Object.keys(a).b()  →  Object.keys(a) | .b()
 */
function cutChain(
  call: Call,
  context: PrintContext,
  place: ExpressionPlace,
): CallChain {
  const [root, ...links] = linksOf(call, place) as [ChainLink, ...ChainLink[]];
  const isAccess = (at: number): boolean => links[at]?.node.kind === 'member';
  let at = 0;
  while (links[at] && (!isAccess(at) || isIndexed(links[at] as ChainLink)))
    at++;
  if (root.node.kind !== 'call') while (isAccess(at) && isAccess(at + 1)) at++;
  const head = [root, ...links.slice(0, at)];
  const segments = [head];
  let hasCall = true;
  for (const link of links.slice(at)) {
    if (hasCall && link.node.kind === 'member' && !isIndexed(link)) {
      segments.push([]);
      hasCall = false;
    }
    hasCall ||= link.node.kind === 'call';
    segments.at(-1)?.push(link);
  }

  // A factory such as `Object` or a short name keeps its first call beside it.
  const isFactory = (name: string): boolean => /^[A-Z]|^[$_]+$/.test(name);
  const next = segments[1]?.[0]?.node;
  const isComputed = next?.kind === 'member' && !isDotted(next);
  const end = (head.at(-1) as ChainLink).node;
  const name = head.length === 1 ? nameOf(end, context) : undefined;
  const merges =
    name === undefined
      ? head.length > 1 &&
        end.kind === 'member' &&
        isDotted(end) &&
        typeof end.key === 'string' &&
        (isFactory(end.key) || isComputed)
      : name === 'this' ||
        isFactory(name) ||
        isComputed ||
        (place.slot === 'statement' && name.length <= 2);
  return { root, segments, kept: merges ? 2 : 1 };
}

/** Whether it is long enough to be laid out with a call on each line. */
export function isMemberChain(call: Call, context: PrintContext): boolean {
  if (call.callee.kind !== 'member') return false;
  const { segments, kept } = cutChain(call, context, { slot: 'free' });
  return segments.length > kept + 1;
}

export function printCall(
  node: Call,
  context: PrintContext,
  place: ExpressionPlace,
): Layout {
  const { callee } = node;
  if (callee.kind !== 'member') {
    const printed = [
      printExpression(callee, context, {
        slot: 'callee',
        parent: node,
        up: place,
      }),
      printCallArguments(node, context, place),
    ];
    return callee.kind === 'call' ? group(printed) : printed;
  }
  const chain = cutChain(node, context, place);
  const printed: Layout[][] = [];
  // Loops, since callbacks would take four more frames for each level of calls.
  for (const segment of chain.segments) {
    const parts: Layout[] = [];
    for (const link of segment) {
      const print = link === chain.root ? printExpression : printLink;
      parts.push(print(link.node, context, link.place));
    }
    printed.push(parts);
  }
  if (printed.length > chain.kept + 1) return printStacked(chain, printed);
  return isCurried(node, place) ? printed : group(printed);
}

function printLink(
  node: Expression,
  context: PrintContext,
  place: ExpressionPlace,
): Layout {
  if (node.kind === 'call') return printCallArguments(node, context, place);
  return node.kind === 'member' ? printAccess(node, context, place) : '!';
}

/**
 * As in Prettier's printMemberChain, each call gets a line if the chain is too
 * long, or if it has three calls and an argument that isn't simple:
 *   list.a().b().c((x) => x)  →  list⏎  .a()⏎  .b()⏎  .c((x) => x)
 */
function printStacked(
  { segments, kept }: CallChain,
  printed: Layout[][],
): Layout {
  const stacked = [
    printed.slice(0, kept),
    indent(printed.slice(kept).map((segment) => [hardLine, segment])),
  ];
  const calls = segments
    .flat()
    .flatMap((link) => (link.node.kind === 'call' ? [link.node] : []));
  const endsOpen = willBreak(printed.slice(-1));
  const mustStack =
    (calls.length > 2 &&
      calls.some(({ args }) => !args.every((arg) => isSimple(arg)))) ||
    willBreak(printed.slice(0, -1)) ||
    (endsOpen &&
      calls
        .slice(0, -1)
        .some(({ args }) => args.some(({ kind }) => kind === 'arrow')));
  return mustStack
    ? group(stacked)
    : [endsOpen ? breakParent : '', firstFitting(printed, stacked)];
}
