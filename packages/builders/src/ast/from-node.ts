import type * as ts from 'typescript';
import { update } from '../make/update';
import { refuseArgument } from '../make/expect';
import { sketch } from '../code/sketch';
import type { Code, TextRole } from '../nodes/code';
import { callOf } from '../nodes/code-source';
import { fillIn } from '../splice/fill';
import {
  compilerOf,
  optionsIn,
  type AstOptions,
  type Compiler,
} from './compiler';

/**
 * Lets a node of the compiler stand inside a builder: as a statement, a type, a
 * value or a member. The compiler's own printer lays it out.
 *
 * @example arrayType(fromNode(ts.factory.createTypeReferenceNode('Pet')))
 */
export function fromNode(given: ts.Node, options?: AstOptions): Code {
  options = optionsIn('fromNode', arguments);
  if (typeof given?.kind !== 'number') {
    refuseArgument('fromNode', 'a node of the compiler', given);
  }
  const ts = compilerOf(options);
  const isList =
    ts.isBinaryExpression(given) &&
    given.operatorToken.kind === ts.SyntaxKind.CommaToken;
  const node = isList ? ts.factory.createParenthesizedExpression(given) : given;
  const file =
    given.getSourceFile() ??
    ts.createSourceFile('node.ts', '', ts.ScriptTarget.Latest);
  const printer = ts.createPrinter({ newLine: ts.NewLineKind.LineFeed });
  const pieces = [
    `\n${printer.printNode(ts.EmitHint.Unspecified, node, file)}`,
  ];
  const typed = { pieces, call: callOf(fromNode), isTagged: false };
  const read = sketch(typed, 'code', []);
  // The compiler indents by four; the odd column is the star of a comment.
  for (const line of read.lines) {
    line.indent &&= Math.floor(line.indent / 4) * 2 + (line.indent % 4);
  }
  return update(fillIn(read, [], 'code'), {
    role: roleOf(node, ts),
    origin: node,
  });
}

function roleOf(node: ts.Node, ts: Compiler): TextRole | undefined {
  if (ts.isStatement(node) || ts.isSourceFile(node)) return 'statement';
  if (ts.isExpression(node)) return 'value';
  if (ts.isTypeNode(node)) return 'type';
  if (ts.isClassElement(node)) return 'classMember';
  return ts.isTypeElement(node) ? 'typeMember' : undefined;
}
