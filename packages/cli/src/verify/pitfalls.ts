// Code that parses, and yet can't do what its template meant.
import { TscgenError } from '@tscgen/core';
import type { PrintedCode } from '@tscgen/core/internal';
import type { ParseResult } from 'oxc-parser';
import { walkTree, type TreeNode } from './tree-node';

export interface Pitfall {
  readonly at: number;
  readonly error: TscgenError;
}

type Check = (node: TreeNode, free: PrintedCode) => Pitfall | undefined;

const CHECKS: Readonly<Record<string, Check>> = {
  CallExpression: continuedLine,
  MemberExpression: continuedLine,
  TaggedTemplateExpression: continuedLine,
  ObjectExpression: prototypeKey,
  ExpressionStatement: lateDirective,
  Literal: brokenPattern,
};

export function firstPitfall(
  { program }: ParseResult,
  free: PrintedCode,
): Pitfall | undefined {
  let first: Pitfall | undefined;
  walkTree(program, (node) => {
    const found = CHECKS[node.type]?.(node, free);
    if (found && found.at < (first?.at ?? Infinity)) first = found;
    return true;
  });
  return first;
}

/** Whether a piece of free code starts a line with a bracket, as `[a, b] = [b, a]` does. */
export function opensLineWithBracket(text: string, at: number): boolean {
  return (
    /[([`]/.test(text[at] ?? '') &&
    /\n *$/.test(text.slice(Math.max(0, at - 200), at))
  );
}

/** `a = b` and `[c].map(d)` were given as two pieces, and read as `a = b[c].map(d)`. */
function continuedLine(
  node: TreeNode,
  { text, traces }: PrintedCode,
): Pitfall | undefined {
  const { end } = (node.typeArguments ??
    node.callee ??
    node.object ??
    node.tag) as TreeNode;
  GAP.lastIndex = end;
  const at = end + GAP.exec(text)![0].length;
  if (at === end || !opensLineWithBracket(text, at)) return undefined;
  if (!traces.some((placed) => placed.at === at && placed.trace.isStart))
    return undefined;
  return pitfall(
    at,
    'invalid-syntax',
    'This code starts with a bracket, so it would continue the line above it.',
    'End the statement above with a semicolon.',
  );
}

const GAP = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;

/** `{ '${key}': value }` sets the prototype if the key is `__proto__`. */
function prototypeKey(
  node: TreeNode,
  { traces }: PrintedCode,
): Pitfall | undefined {
  for (const property of node.properties as TreeNode[]) {
    const key = property.key as TreeNode | undefined;
    if (key?.value !== '__proto__' || property.computed || property.method)
      continue;
    const splice = traces.find(
      ({ at, trace }) => trace.mode && at >= key.start && at < key.end,
    );
    if (!splice) continue;
    return pitfall(
      splice.at,
      'unsafe-splice',
      "As a key, '__proto__' would set the object's prototype.",
      'Put the hole in brackets, as in { [${key}]: value }.',
    );
  }
  return undefined;
}

function lateDirective({
  expression,
  directive,
  start,
}: TreeNode): Pitfall | undefined {
  const { value } = expression as TreeNode;
  if (directive || (value !== 'use client' && value !== 'use server'))
    return undefined;
  return pitfall(
    start,
    'invalid-syntax',
    `'${value}' has no effect below another statement.`,
    'Make it the first statement of its file or function. Exports print in the order of register().',
  );
}

/** Faults in any version of the language. Syntax that is newer than this Node gives others. */
const PATTERN_FAULT =
  /: (Unterminated group|Unmatched '\)'|Nothing to repeat|Range out of order.*)$/;

/** The parser only finds where a regular expression ends. */
function brokenPattern({ regex, start }: TreeNode): Pitfall | undefined {
  if (!regex) return undefined;
  const { pattern, flags } = regex as { pattern: string; flags: string };
  try {
    new RegExp(pattern, flags);
    return undefined;
  } catch (error) {
    const fault = PATTERN_FAULT.exec((error as Error).message)?.[1];
    if (!fault) return undefined;
    return pitfall(
      start,
      'invalid-syntax',
      `A regular expression doesn't parse: ${fault}.`,
      'Fix the pattern.',
    );
  }
}

function pitfall(
  at: number,
  code: string,
  summary: string,
  hint: string,
): Pitfall {
  return { at, error: new TscgenError(code, summary, { hint }) };
}
