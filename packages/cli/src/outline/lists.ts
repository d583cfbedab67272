import { startOf, type Punctuation } from './items';
import { skipTrivia } from './source';
import { childOf, childrenOf, type Span, type SyntaxNode } from './syntax';

export interface ListShape {
  readonly nodes: readonly SyntaxNode[];
  readonly punctuation: Punctuation;
  readonly orderMatters: boolean;
}

const LISTS: Record<
  string,
  [field: string, Punctuation, orderMatters: boolean]
> = {
  ClassBody: ['body', 'own', false],
  TSModuleBlock: ['body', 'own', false],
  TSInterfaceBody: ['body', 'either', false],
  TSTypeLiteral: ['members', 'either', false],
  TSEnumBody: ['members', 'comma', false],
  ObjectExpression: ['properties', 'comma', false],
  ObjectPattern: ['properties', 'comma', false],
  ExportNamedDeclaration: ['specifiers', 'comma', false],
  ArrayExpression: ['elements', 'comma', true],
  BlockStatement: ['body', 'own', true],
  StaticBlock: ['body', 'own', true],
};

/** The list that a node has between its own brackets: its members, statements, items or parameters. */
export function listIn(
  node: SyntaxNode,
  isWiring: boolean,
): ListShape | undefined {
  if (node.params && node.type !== 'TSTypeParameterInstantiation') {
    const nodes = childrenOf(node, 'params');
    const isInjected =
      isWiring && nodes.every(({ type }) => type === 'TSParameterProperty');
    return { nodes, punctuation: 'comma', orderMatters: !isInjected };
  }
  const shape = LISTS[node.type];
  if (!shape || node.declaration) return undefined;
  const [field, punctuation, orderMatters] = shape;
  const nodes = childrenOf(node, field);
  // An array with holes has no item to hang the commas on.
  if (!nodes.every(Boolean)) return undefined;
  const isSet = isWiring && node.type === 'ArrayExpression';
  return { nodes, punctuation, orderMatters: orderMatters && !isSet };
}

/** What is between a list's brackets. The bare parameter of `x => x` has none. */
export function insideOf(
  node: SyntaxNode,
  { nodes }: ListShape,
  text: string,
): Span | undefined {
  const bracket = node.params ? '(' : node.elements ? '[' : '{';
  const limit = nodes[0] ? startOf(nodes[0]) : node.end;
  const before =
    childOf(node, 'typeParameters') ??
    childOf(node, 'id') ??
    childOf(node, 'key') ??
    childrenOf(node, 'decorators').at(-1);
  let open = skipTrivia(text, before?.end ?? node.start);
  while (open < limit && text[open] !== bracket)
    open = skipTrivia(text, open + 1);
  if (open >= limit) return undefined;
  let end = skipTrivia(text, nodes.at(-1)?.end ?? open + 1);
  while (text[end] === ',' || text[end] === ';')
    end = skipTrivia(text, end + 1);
  return { start: open + 1, end };
}
