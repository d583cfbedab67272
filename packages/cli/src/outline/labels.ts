import type { Source } from './source';
import {
  childOf,
  childrenOf,
  nameIn,
  withoutParens,
  type Span,
  type SyntaxNode,
} from './syntax';
import { meaningOf } from './tokens';

const WRAPPER = /^(?:ExpressionStatement|(?:Await|Parenthesized)Expression)$/;

/** The second group counts only for an object that has none of the first. */
const NAMING_KEYS = [
  /^(?:id|key|name|path|url|route|method|slug|operationId|provide)$/,
  /^(?:href|to|field|event|command|title|label)$/,
];

/** The part of a nameless item that says what it is about: `app.get('/pets'` for a call. */
export function labelOf(item: SyntaxNode, source: Source): string {
  const meaning = (span: Span | undefined): string =>
    span ? meaningOf(source, span) : '';
  const namesIn = (object: SyntaxNode | undefined): string =>
    namingProperties(object).map(meaning).join('');
  const node = coreOf(item);
  switch (node.type) {
    case 'CallExpression':
    case 'NewExpression': {
      // In a chain such as `app.get('/a', f).use(g)`, the first call is what it is about.
      const call = callsIn(node).at(-1)!;
      const callee = childOf(call, 'callee')!;
      if (withoutParens(callee).body) return 'function';
      const [first] = childrenOf(call, 'arguments');
      return meaning(callee) + meaning(titleOf(call)) + namesIn(first);
    }
    case 'AssignmentExpression':
    case 'AssignmentPattern':
      return meaning(childOf(node, 'left'));
    case 'ObjectExpression':
      return namesIn(node) || meaning(childrenOf(node, 'properties')[0]);
    case 'ExportNamedDeclaration':
    case 'ExportAllDeclaration':
      return [
        node.exportKind,
        meaning(childOf(node, 'exported')),
        meaning(childOf(node, 'source')),
      ].join();
    case 'Identifier':
      return nameIn(node);
    case 'TSIndexSignature':
      return meaning(
        childOf(childrenOf(node, 'parameters')[0], 'typeAnnotation'),
      );
    case 'Literal':
    case 'SpreadElement':
    case 'MemberExpression':
    case 'JSXElement':
      return meaning(node);
    default:
      return meaning(
        childOf(node, 'test') ??
          childOf(node, 'discriminant') ??
          childOf(node, 'right'),
      );
  }
}

/** The expression of a statement, without `await` and parentheses. */
export function coreOf(item: SyntaxNode): SyntaxNode {
  let node = item;
  while (WRAPPER.test(node.type))
    node = childOf(node, 'expression') ?? childOf(node, 'argument')!;
  return node;
}

/** The properties that say which of its kind an object is, such as `path: '/pets'`. */
function namingProperties(object: SyntaxNode | undefined): SyntaxNode[] {
  const plain = childrenOf(object, 'properties').filter(
    (property) =>
      property.key && !childOf(property, 'value')!.type.includes('Function'),
  );
  for (const keys of NAMING_KEYS) {
    const found = plain.filter((property) =>
      keys.test(nameIn(childOf(property, 'key')!)),
    );
    if (found.length > 0) return found;
  }
  return [];
}

/** The calls of a chain such as `a().b().c()`, last first. */
export function callsIn(node: SyntaxNode): SyntaxNode[] {
  const calls: SyntaxNode[] = [];
  for (let call: SyntaxNode | undefined = node; call?.callee;) {
    calls.push(call);
    call = childOf(childOf(call, 'callee'), 'object');
  }
  return calls;
}

/** The string that a call starts with, as in `it('adds', …)`. */
export function titleOf(call: SyntaxNode): SyntaxNode | undefined {
  const [first] = childrenOf(call, 'arguments');
  const isText =
    typeof first?.value === 'string' || first?.type === 'TemplateLiteral';
  return isText ? first : undefined;
}
