import { returnsOf, type Scope } from './scope';
import { child, children, nameOf, type SyntaxNode } from './tree';

export type Scoped = readonly [node: SyntaxNode, scope: Scope];

/** For each type of node that only wraps a value or a type, the fields that hold it. */
const WRAPPED: Record<string, readonly string[]> = {
  ParenthesizedExpression: ['expression'],
  TSAsExpression: ['expression'],
  TSSatisfiesExpression: ['expression'],
  TSNonNullExpression: ['expression'],
  TSTypeAssertion: ['expression'],
  Decorator: ['expression'],
  AwaitExpression: ['argument'],
  ConditionalExpression: ['consequent', 'alternate'],
  TSTypeAliasDeclaration: ['typeAnnotation'],
  TSTypeAnnotation: ['typeAnnotation'],
  TSParenthesizedType: ['typeAnnotation'],
  TSIntersectionType: ['types'],
  TSInterfaceDeclaration: ['body'],
  TSEnumDeclaration: ['body'],
  TSModuleDeclaration: ['body'],
};

/** Methods that give back the items of their array. */
const KEEPS_ITEMS = /^(filter|flat|concat|sort|toSorted|reverse|toReversed)$/;
/** Methods that make other items, so that neither their array nor their callback is the list. */
const MAKES_ITEMS = /^(map|flatMap|reduce|reduceRight|slice|from)$/;

/**
 * The nodes in which to look for a target that is not `node` itself. They come
 * in ranks, and the first rank that has the target counts: in
 * `merge(base, { … })`, the literal is meant and not `base`.
 */
export function lookThrough([node, scope]: Scoped): Scoped[][] {
  const here = (nodes: SyntaxNode[]): Scoped[] =>
    nodes.map((each) => [each, scope]);
  switch (node.type) {
    case 'Identifier':
      return [lookUp(String(node.name), scope)];
    case 'TSTypeReference': {
      const name = nameOf(child(node, 'typeName')) ?? '';
      const wrapped = children(child(node, 'typeArguments'), 'params');
      const isWrapper = /^(Readonly|Partial|Required)$/.test(name);
      return [isWrapper ? here(wrapped) : lookUp(name, scope)];
    }
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'FunctionDeclaration':
      return [returnsOf(node, scope)];
    case 'ClassDeclaration':
    case 'ClassExpression':
      return [here(children(node, 'body')), here(children(node, 'decorators'))];
    case 'CallExpression':
    case 'NewExpression': {
      const callee = child(node, 'callee');
      const method = nameOf(child(callee, 'property')) ?? '';
      if (MAKES_ITEMS.test(method)) return [];
      const all = children(node, 'arguments');
      // With no arguments, as in `object({ … }).strict()`, only the receiver is left.
      if (KEEPS_ITEMS.test(method) || all.length === 0)
        return [here(children(callee, 'object'))];
      return [
        here(all.filter(({ type }) => type !== 'Identifier')),
        here(all.filter(({ type }) => type === 'Identifier')),
      ];
    }
    default: {
      const fields = WRAPPED[node.type] ?? [];
      return [here(fields.flatMap((field) => children(node, field)))];
    }
  }
}

export function lookUp(name: string, scope: Scope | undefined): Scoped[] {
  if (!scope) return [];
  const values = scope.values.get(name);
  return values?.map((node) => [node, scope]) ?? lookUp(name, scope.outer);
}
