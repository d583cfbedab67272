import {
  group,
  ifBreak,
  indent,
  indentIfBroken,
  line,
  separate,
  softLine,
  trailingComma,
  willBreak,
  type Layout,
} from '../layout/layout';
import { flatten } from '../layout/render';
import type { Expression } from '../nodes/expressions';
import type { ArrowFunction } from '../nodes/members';
import { bindersOf } from '../scan/scope';
import { enterScope, type PrintContext } from './context';
import { printExpression } from './expressions';
import { printGenerics } from './generics';
import { checkArrowReturn } from './misreadings';
import type { ExpressionPlace } from './parens';
import { printParameters } from './signatures';
import { printBlock } from './statements';
import { isMultilineTemplate } from './tagged-templates';
import { printAnnotation } from './types';

/** Both layouts share one printing of the body, which keeps nesting linear. */
export interface ArrowLayouts {
  readonly plain: Layout;
  /** As a first or last argument that stays beside the call's parenthesis. */
  readonly hugged: () => Layout | undefined;
}

export function printArrow(
  node: ArrowFunction,
  outer: PrintContext,
  place: ExpressionPlace,
): ArrowLayouts {
  // `(a) => (b) => c` is laid out as one chain of heads.
  const chain: ArrowFunction[] = [];
  const heads: Layout[] = [];
  let context = outer;
  let last = node;
  for (
    let link: Expression | undefined = node;
    link?.kind === 'arrow';
    link = link.result
  ) {
    context = enterScope(context, bindersOf(link));
    heads.push(printHead(link, context));
    chain.push((last = link));
  }
  const { result } = last;
  const body = result
    ? printExpression(result, context, { slot: 'result', parent: last })
    : printBlock(last.body, context);
  const mustBreak = chain.length > 1 && chain.some(isElaborate);
  const tail = (end: Layout, mayInline = true): Layout => {
    if (!result || ['array', 'object', 'code', 'raw'].includes(result.kind))
      return [' ', body];
    if (isMultilineTemplate(result)) return [' ', body];
    if (!mayInline || !isBareConditional(result))
      return [indent([line, body]), end];
    return [
      ' ',
      group([
        ifBreak('', '('),
        indent([softLine, body]),
        ifBreak('', ')'),
        end,
      ]),
    ];
  };
  const hugged = (): Layout | undefined => {
    if (heads.some(willBreak)) return undefined;
    const flat = separate(heads.map(flatten), ' => ');
    return group([flat, ' =>', group(tail([trailingComma, softLine]))]);
  };
  if (chain.length === 1)
    return { plain: group([group(heads), ' =>', group(tail(''))]), hugged };

  const { slot } = place;
  const isCallee = slot === 'callee' || slot === 'constructed';
  const hangs = isCallee || slot === 'assigned' || slot === 'value';
  const isOperand = ['argument', 'left', 'right'].includes(slot);
  const joined = separate(heads, [' =>', line]);
  const bodyHangs =
    result !== undefined &&
    !['array', 'object'].includes(result.kind) &&
    (mustBreak || !isBareConditional(result));
  const signatures = hangs
    ? group(indent([softLine, group(joined, mustBreak)]), isCallee && bodyHangs)
    : group(
        isOperand
          ? [joined[0] as Layout, indent(joined.slice(1))]
          : indent(joined),
        mustBreak,
      );
  const plain = group([
    signatures,
    ' =>',
    indentIfBroken(tail('', !mustBreak), signatures),
    isCallee ? ifBreak(softLine, '', signatures) : '',
  ]);
  return { plain, hugged };
}

function printHead(node: ArrowFunction, context: PrintContext): Layout {
  checkArrowReturn(node.returnType);
  const { generics } = node;
  // In `.tsx`, `.mts` and `.cts`, a lone `<T>` is a tag or is reserved.
  const needsComma =
    generics.length === 1 &&
    !generics[0]?.constraint &&
    !context.names.isPlainTs;
  return [
    node.async ? 'async ' : '',
    group([
      printGenerics(generics, context, needsComma ? ',' : undefined),
      printParameters(node.parameters, context, true),
      printAnnotation(node.returnType, context, 'arrowReturn'),
    ]),
  ];
}

function isElaborate({
  generics,
  parameters,
  returnType,
}: ArrowFunction): boolean {
  if (generics.length > 0) return true;
  return parameters.some(
    (one) => returnType ?? one.pattern ?? one.default ?? one.rest,
  );
}

/** One that gets parentheses while it fits a line, so that `=>` isn't read as `>=`. */
function isBareConditional(node: Expression): boolean {
  if (node.kind !== 'conditional') return false;
  let first: Expression = node;
  for (;;) {
    if (first.kind === 'conditional') first = first.test;
    else if (first.kind === 'binary') first = first.left;
    else if (first.kind === 'member') first = first.object;
    else if (first.kind === 'call') first = first.callee;
    else if (first.kind === 'taggedTemplate') first = first.tag;
    else if (first.kind === 'cast' || first.kind === 'nonNull')
      first = first.operand;
    else return first.kind !== 'object';
  }
}
