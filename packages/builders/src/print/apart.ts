import { firstText, type Layout } from '../layout/layout';
import { isStatement, type Node } from '../nodes/node';

/**
 * A line that starts with a bracket or an operator continues the statement
 * above, unless that has ended. So after free code with no semicolon, it gets
 * one:
 *   a = b⏎[c].d();  →  a = b⏎;[c].d();
 */
export function keepApart(
  previous: Node | undefined,
  node: Node,
  printed: Layout,
): Layout {
  const wouldJoin =
    node.kind === 'expressionStatement' &&
    previous !== undefined &&
    isOpen(previous) &&
    /^[([`+\-/<]/.test(firstText(printed));
  return wouldJoin ? [';', printed] : printed;
}

function isOpen(node: Node): boolean {
  if (node.kind !== 'code' && node.kind !== 'raw') return false;
  if (node.outline.endsInComment) return true;
  const last =
    node.kind === 'raw' ? node.text : node.lines.at(-1)?.parts.at(-1);
  if (typeof last !== 'object') return !last?.trimEnd().endsWith(';');
  return !isStatement(last.node) || isOpen(last.node);
}
