import { literalTokens } from './literal-tokens';
import { skipTrivia, type Source } from './source';
import {
  childOf,
  childrenOf,
  eachChild,
  nameIn,
  withoutParens,
  type SyntaxNode,
} from './syntax';

/** What the tree knows about a text, that reading it character by character would not tell. */
export interface TokenNotes {
  /** Spans that are read as the given tokens. With none, the span is only layout. */
  readonly readings: Map<number, Reading>;
  /** Signs that stand for structure, before the token that starts at an offset. */
  readonly before: Map<number, string>;
  /** The same, after the token that ends at an offset. */
  readonly after: Map<number, string>;
}

export interface Token {
  readonly start: number;
  readonly text: string;
}

export interface Reading {
  readonly end: number;
  readonly tokens: readonly Token[];
}

/** Parentheses are dropped, so the nodes whose extent they can change are bracketed with signs. */
const GROUPED =
  /^(?:(?:Binary|Logical|Conditional|Assignment|Sequence|ArrowFunction|Unary|Update|Await|Yield|New|Chain|TSAs|TSSatisfies)Expression|TS(?:Union|Intersection|Function|Constructor|Conditional|Infer)Type|TSTypeOperator|TSTypeAssertion)$/;

/** Semicolons are dropped, so the start of each statement and member gets a sign. */
const STARTS_A_LINE = /(?:Statement|Declaration|Definition|Signature)$/;

export function noteTokens({ text, body }: Source): TokenNotes {
  const notes: TokenNotes = {
    readings: new Map(),
    before: new Map(),
    after: new Map(),
  };
  const { readings, before, after } = notes;
  const drop = (start: number): void => {
    readings.set(start, { end: start + 1, tokens: [] });
  };
  const sign = (signs: Map<number, string>, at: number, mark: string): void => {
    signs.set(at, (signs.get(at) ?? '') + mark);
  };
  const ungrouped = new Set<SyntaxNode>();

  const noteLayout = (node: SyntaxNode): void => {
    const { type, start, end } = node;
    switch (type) {
      case 'ParenthesizedExpression':
      case 'TSParenthesizedType':
        drop(start);
        return drop(end - 1);
      case 'TSUnionType':
      case 'TSIntersectionType':
        if (childrenOf(node, 'types').length === 1) ungrouped.add(node);
        if ('|&'.includes(text[start]!)) drop(start);
        return;
      case 'LogicalExpression':
        // Formatters write `a && (b && c)` as `a && b && c`.
        for (const field of ['left', 'right']) {
          const operand = withoutParens(childOf(node, field)!);
          if (operand.operator === node.operator) ungrouped.add(operand);
        }
        return;
      case 'ArrowFunctionExpression': {
        const open = node.async ? skipTrivia(text, start + 5) : start;
        const params = childrenOf(node, 'params');
        if (text[open] !== '(' || params.length !== 1) return;
        const close = skipTrivia(text, params[0]!.end);
        drop(open);
        return drop(text[close] === ',' ? skipTrivia(text, close + 1) : close);
      }
      case 'NewExpression':
        if (childrenOf(node, 'arguments').length > 0) return;
        if (text.startsWith('()', end - 2)) [end - 2, end - 1].forEach(drop);
        return;
      case 'ForStatement':
        for (const field of ['test', 'update']) {
          const part = childOf(node, field);
          if (part) sign(before, part.start, field === 'test' ? '¿' : '↻');
        }
        return;
      default:
        if (type.endsWith('Signature') && text[end - 1] === ',') drop(end - 1);
    }
  };

  const todo = [...body];
  let parent: SyntaxNode;
  const visit = (child: SyntaxNode, field: string): void => {
    const isKey =
      (field === 'key' && !parent.computed) ||
      (parent.type === 'TSEnumMember' && field === 'id');
    if (isKey && child.type === 'Literal') {
      const tokens = [{ start: child.start, text: nameIn(child) }];
      readings.set(child.start, { end: child.end, tokens });
      return;
    }
    const reading = literalTokens(child, parent, text);
    if (reading) readings.set(reading.start, reading);
    else if (child.type !== 'EmptyStatement') todo.push(child);
    else if (!Array.isArray(parent[field])) sign(before, child.start, '∅');
  };
  for (let node = todo.pop(); node; node = todo.pop()) {
    if (node.type === 'EmptyStatement') continue;
    noteLayout(node);
    if (GROUPED.test(node.type) && !ungrouped.has(node)) {
      sign(before, node.start, '‹');
      sign(after, node.end, '›');
    } else if (STARTS_A_LINE.test(node.type)) sign(before, node.start, '¶');
    parent = node;
    eachChild(node, visit);
  }
  return notes;
}
