// The layout rules in this folder follow Prettier's src/language-js, and a note on
// a borrowed rule names its source there. In the examples, `⏎` is a line break, and
// "if too long" means that the input doesn't fit in 80 columns.
import type { Layout } from '../layout/layout';
import { COLUMNS, render, type PlacedTrace } from '../layout/render';
import { withinStack } from '../nodes/depth';
import { isExpression, isStatement, isType, type Node } from '../nodes/node';
import type { Statement } from '../nodes/statements';
import { printClassMember } from './classes';
import { contextOf, type PrintContext, type Names } from './context';
import { printExpression, printObjectMember } from './expressions';
import { printKey } from './members';
import { printModuleClause } from './modules';
import { printPattern } from './patterns';
import { layOutStatement } from './statements';
import { printCallSignature } from './type-members';
import { printType } from './types';

/**
 * The text of a scanned statement in a linked file, with no line break at its
 * end. Where free code went in that text is added to `traces`.
 */
export function printStatement(
  statement: Statement,
  names: Names,
  traces?: PlacedTrace[],
): string {
  if (statement.kind === 'import' || statement.kind === 'export') {
    return render(printModuleClause(statement));
  }
  return withinStack(() =>
    render(
      layOutStatement(statement, contextOf(statement, names)),
      COLUMNS,
      traces,
    ),
  );
}

/** The text of any node, outside a file. */
export function printAlone(node: Node): string {
  return withinStack(() => render(printNode(node, contextOf(node))));
}

export function printNode(node: Node, context: PrintContext): Layout {
  if (isStatement(node)) return layOutStatement(node, context);
  if (isType(node)) return printType(node, context, 'indented');
  if (isExpression(node))
    return printExpression(node, context, { slot: 'free' });
  switch (node.kind) {
    case 'property':
      return [
        printType(node.type, context, 'optional'),
        node.optional ? '?' : '',
      ];
    case 'rest':
      return ['...', printType(node.type, context, 'rest')];
    case 'callSignature':
      return [printCallSignature(node, context), ';'];
    case 'indexSignature':
    case 'method':
    case 'field':
      return printClassMember(node, context);
    case 'entry':
    case 'spread':
      return printObjectMember(node, context);
    case 'objectPattern':
    case 'arrayPattern':
      return printPattern(node, context, { mayNestInline: true });
    case 'privateName':
      return printKey(node, 'class', context);
  }
}
