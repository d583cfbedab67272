import { HOLE } from '../code/reader';
import {
  gap,
  hardLine,
  indent,
  mark,
  verbatimLine,
  type Layout,
} from '../layout/layout';
import type { Code, CodeLine, Neighbours, Raw, Splice } from '../nodes/code';
import { sourceOf, type Trace } from '../nodes/code-source';
import type { Argument } from '../nodes/expressions';
import { isExpression, isType, type Node } from '../nodes/node';
import { declaredInText, parametersAt } from '../scan/scope';
import { keepApart, keepOperand } from './apart';
import { printTypeBetween, printValueBetween } from './between';
import { enterScope, type PrintContext } from './context';
import { quote } from './escape';
import { printArgument } from './expressions';
import { printAsKey } from './keys';
import { printNode } from './print';
import { printVerbatim } from './templates';

type Role = 'statement' | 'value' | 'type';

export function printText(
  node: Code | Raw,
  context: PrintContext,
  role: Role,
): Layout {
  const { refusal } = sourceOf(node);
  if (refusal) throw refusal;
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
  outer: PrintContext,
  edges: Neighbours,
): Layout {
  const { text } = sourceOf(node);
  if (node.kind === 'raw') {
    return [mark({ text, offset: 0, isStart: true }), printVerbatim(node.text)];
  }
  const context = enterScope(
    { ...outer, isTopLevel: false },
    declaredInText(node, true),
  );
  let previous: Node | undefined;
  return node.lines.map((line, index) => {
    const parts = line.parts.map((part, at) => {
      if (typeof part === 'string') return part;
      const { offset = 0 } = part;
      const printed = keepApart(
        part.before === HOLE ? previous : undefined,
        part.node,
        keepOperand(
          part,
          printSplice(part, enterScope(context, parametersAt(part)), edges),
        ),
        part.followsOpenLine,
      );
      previous = part.node;
      const before = line.parts[at - 1];
      return [
        // `a /${/b/}` must not become a comment.
        typeof before === 'string' &&
        before.endsWith('/') &&
        part.mode === 'code' &&
        !('outline' in part.node)
          ? gap
          : '',
        mark(traceOf(part, text)),
        printed,
        leavesCommentOpen(part, line, at) ? hardLine : '',
        mark({ text, offset: offset + 1 }),
      ];
    });
    const start = mark({
      text,
      offset: line.offset ?? 0,
      isStart: index === 0,
    });
    const marked = [start, parts];
    if (line.indent === undefined) return [verbatimLine, marked];
    return indent([index > 0 ? hardLine : '', marked], line.indent);
  });
}

/** Whatever may hold data has to land in the kind of place that it was written for. */
function traceOf(splice: Splice, text: Trace['text']): Trace {
  const { node, mode = 'code', offset = 0 } = splice;
  const data = node.kind === 'literal' ? node.value : undefined;
  const isWord =
    node.kind === 'literal'
      ? typeof data !== 'string'
      : /^(?:code|raw|identifier|global|reference|external)$/.test(node.kind);
  if (isWord || mode === 'jsxName') return { text, offset };
  const isQuoted = splice.text === undefined && typeof data === 'string';
  const length = isQuoted ? quote(data).length : splice.text?.length;
  return { text, offset, mode, length };
}

/** Whether a `//` at the end of spliced text would take in the rest of the line. */
function leavesCommentOpen(
  { node, mode = 'code' }: Splice,
  { parts }: CodeLine,
  at: number,
): boolean {
  const next = parts[at + 1];
  if (!next || !('outline' in node) || node.role) return false;
  // Between tags it may be a URL, and a line break is harmless only before a tag.
  const isCode =
    mode === 'jsxChild'
      ? typeof next === 'string' && next.startsWith('<')
      : /^(?:code|jsx(?!String))/.test(mode);
  return isCode && node.outline.endsInComment;
}

function printSplice(
  splice: Splice,
  context: PrintContext,
  edges: Neighbours,
): Layout {
  const { node, mode = 'code', text } = splice;
  if (text !== undefined) return text;
  const neighbours = withEdges(splice, edges);
  const isText = node.kind === 'code' || node.kind === 'raw';
  const role = isText ? node.role : undefined;
  // Code in code is plain text. Other nodes get parentheses by their neighbours.
  if (isText && role !== 'value' && role !== 'type') {
    const { spaceBefore, spaceAfter } = node.outline;
    const isTrimmed = node.kind === 'code' && !role;
    return [
      isTrimmed && spaceBefore ? gap : '',
      printLines(node, context, neighbours),
      isTrimmed && spaceAfter ? gap : '',
    ];
  }
  if (mode !== 'code') return printOutsideCode(splice, context);
  const asKey = printAsKey(node, neighbours, context);
  if (asKey) return asKey;
  if (isExpression(node) && role !== 'type') {
    return printValueBetween(node, context, neighbours);
  }
  if (isType(node)) return printTypeBetween(node, context, neighbours);
  return printNode(node, context);
}

/** A name stands bare in a literal or a tag. Elsewhere in JSX, a value needs braces. */
function printOutsideCode(
  { node, mode }: Splice,
  context: PrintContext,
): Layout {
  const printed = printArgument(node as Argument, context, { slot: 'free' });
  const isElement = node.kind === 'code' && node.outline.first === '<';
  const isValue = mode === 'jsxChild' || mode === 'jsxValue';
  const needsBraces =
    node.kind === 'spread' || (isValue && !isElement && node.kind !== 'raw');
  return needsBraces ? ['{', printed, '}'] : printed;
}

/** At the edge of its text, a splice has the neighbours of that text. */
function withEdges(own: Neighbours, edges: Neighbours): Neighbours {
  const atStart = own.before === '' || own.farBefore === '';
  const atEnd = own.after === '' || own.farAfter === '';
  return {
    before: own.before || edges.before,
    after: own.after || edges.after,
    farBefore: atStart ? (edges.farBefore ?? edges.before) : own.farBefore,
    farAfter: atEnd ? (edges.farAfter ?? edges.after) : own.farAfter,
    list: own.list === 'outer' ? edges.list : own.list,
  };
}
