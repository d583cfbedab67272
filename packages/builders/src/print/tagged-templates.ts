import { group, willBreak, type Layout } from '../layout/layout';
import { flatten } from '../layout/render';
import type { Argument, TaggedTemplate } from '../nodes/expressions';
import type { PrintContext } from './context';
import { escapeText } from './escape';
import { printExpression } from './expressions';
import { printTypeArguments } from './generics';
import type { ExpressionPlace } from './parens';
import { printVerbatim } from './templates';

/** As in Prettier's printTemplateLiteral, a hole breaks only where it must. */
export function printTaggedTemplate(
  node: TaggedTemplate,
  context: PrintContext,
  up: ExpressionPlace,
): Layout {
  const parts = node.texts.map((text, at) => {
    const printed = printVerbatim(rawTextOf(text));
    const hole = node.holes[at];
    if (!hole) return printed;
    const place: ExpressionPlace = { slot: 'template', parent: node, up };
    const inner = printExpression(hole, context, place);
    const settled = willBreak(inner) ? group(inner) : flatten(inner);
    return [printed, '${', settled, '}'];
  });
  return [
    printExpression(node.tag, context, { slot: 'tag', parent: node, up }),
    printTypeArguments(node.typeArguments, context),
    ['`', parts, '`'],
  ];
}

/** What stands between the backticks. Line feeds and tabs stay as they are. */
export function rawTextOf(text: string): string {
  return text.replace(/[^\n\t]+/g, (run) => escapeText(run, '`'));
}

/**
 * Prettier's isTemplateOnItsOwnLine: a template of several lines stays beside
 * the `(` or the `=>` before it, since indenting would move only its first line.
 */
export function isMultilineTemplate(node: Argument | undefined): boolean {
  return (
    node?.kind === 'taggedTemplate' &&
    node.texts.some((text) => text.includes('\n'))
  );
}
