import type * as ts from 'typescript';
import { refuse, refuseArgument } from '../make/expect';
import type { Code, Raw } from '../nodes/code';
import { withinStack } from '../nodes/depth';
import type { Expression } from '../nodes/expressions';
import type { CallSignature, ClassMember } from '../nodes/members';
import { isExpression, isNode, isStatement, isType } from '../nodes/node';
import type { Pattern } from '../nodes/patterns';
import type { Statement } from '../nodes/statements';
import type { TypeNode } from '../nodes/types';
import { contextOf } from '../print/context';
import { compilerOf, optionsIn, type AstOptions } from './compiler';
import { makeExpression } from './expressions';
import type { Maker } from './factory';
import { makeClassMember, makeTypeMembers } from './members';
import { parse } from './parse';
import { makePattern } from './patterns';
import { makeStatements } from './statements';
import { makeType } from './types';

type Convertible =
  Statement | TypeNode | Expression | ClassMember | CallSignature | Pattern;

/**
 * The same syntax as a node of the compiler, made with `ts.factory`. Only
 * `code` and raw text are parsed; on their own they are read as statements.
 *
 * @example printer.printNode(ts.EmitHint.Unspecified, toNode(builder), file)
 */
export function toNode(node: Code | Raw, options?: AstOptions): ts.Node;
export function toNode(node: Statement, options?: AstOptions): ts.Statement;
export function toNode(node: TypeNode, options?: AstOptions): ts.TypeNode;
export function toNode(node: Expression, options?: AstOptions): ts.Expression;
export function toNode(node: Convertible, options?: AstOptions): ts.Node;
export function toNode(node: Convertible): ts.Node {
  const options = optionsIn('toNode', arguments);
  const made = withinStack(() => convert(node, options, 'toNode'));
  if (made.length === 1) return made[0] as ts.Node;
  return refuse(
    `toNode() gives one node, but this makes ${made.length}.`,
    'Use toNodes() for overloads, for a default export that takes two statements, and for free code.',
  );
}

/** As `toNode`, for what may take several nodes, such as overloads. */
export function toNodes(node: Statement, options?: AstOptions): ts.Statement[];
export function toNodes(node: Convertible, options?: AstOptions): ts.Node[];
export function toNodes(node: Convertible): ts.Node[] {
  const options = optionsIn('toNodes', arguments);
  return withinStack(() => convert(node, options, 'toNodes'));
}

function convert(
  node: unknown,
  options: AstOptions,
  caller: string,
): ts.Node[] {
  if (isNode(node)) {
    const ts = compilerOf(options);
    const maker: Maker = { ...contextOf(node), ts, factory: ts.factory };
    if (node.kind === 'code' && node.origin) {
      return node.role
        ? parse(node, node.role, maker)
        : [node.origin as ts.Node];
    }
    if (isStatement(node)) return makeStatements(node, maker);
    if (isType(node)) return [makeType(node, maker)];
    if (isExpression(node)) return [makeExpression(node, maker)];
    switch (node.kind) {
      case 'objectPattern':
      case 'arrayPattern':
        return [makePattern(node, maker)];
      case 'callSignature':
        return makeTypeMembers([node], maker);
      case 'field':
      case 'method':
      case 'indexSignature':
        return makeClassMember(node, maker);
    }
  }
  return refuseArgument(
    caller,
    'a statement, a type, an expression, a pattern or a member',
    node,
  );
}
