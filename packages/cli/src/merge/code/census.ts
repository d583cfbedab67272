import { identityOf } from '../../outline/identity';
import { bindingsOf } from '../../outline/import-bindings';
import { startOf } from '../../outline/items';
import { declaredNames } from '../../outline/names';
import type { Source } from '../../outline/source';
import {
  childOf,
  childrenOf,
  eachChild,
  nameIn,
  type Span,
  type SyntaxNode,
} from '../../outline/syntax';

/** A declaration or member, with its whole name, such as `PetsService.findAll`. */
export interface Owner extends Span {
  readonly within: string;
  readonly isImport: boolean;
}

/** What a file declares, taken from its tree alone, so that it can check a merge. */
export interface Census {
  /** In the order of their starts. */
  readonly owners: readonly Owner[];
  /** Each name that one list has twice, under a key that is the same in every version. */
  readonly duplicates: ReadonlyMap<string, { within: string; name: string }>;
}

const HOLDS_MEMBERS = new Set([
  'Program',
  'TSModuleBlock',
  'ClassBody',
  'TSInterfaceBody',
  'TSTypeLiteral',
  'TSEnumBody',
  'ObjectExpression',
]);

export function censusOf(source: Source): Census {
  const { text, body } = source;
  const duplicates = new Map<string, { within: string; name: string }>();
  const owners: Owner[] = [];
  const todo: { node: SyntaxNode; within: string }[] = [
    { node: { type: 'Program', start: 0, end: text.length, body }, within: '' },
  ];
  // Members stand between braces, and most nodes have none.
  const follow = (node: SyntaxNode, within: string): void => {
    if (text.slice(startOf(node), node.end).includes('{'))
      todo.push({ node, within });
  };
  for (let next = todo.pop(); next; next = todo.pop()) {
    const { node, within: outer } = next;
    if (!HOLDS_MEMBERS.has(node.type)) {
      eachChild(node, (child) => follow(child, outer));
      continue;
    }
    const claimed = new Set<string>();
    eachChild(node, (member) => {
      const { name, claims, isSignature } = member.type.endsWith('Statement')
        ? NAMELESS
        : identityOf(member, source);
      const own = member.type === 'ExportDefaultDeclaration' ? 'default' : name;
      const within =
        own === undefined ? outer : outer ? `${outer}.${own}` : own;
      const isImport = member.type === 'ImportDeclaration';
      owners.push({
        start: startOf(member),
        end: member.end,
        within,
        isImport,
      });
      follow(member, within);
      if (isSignature) return;
      const all = moduleClaimsOf(member).concat(
        name === undefined ? [] : claims,
      );
      for (const claim of all.filter((claim) => claimed.has(claim))) {
        duplicates.set(`${outer} ${claim}`, {
          within: outer,
          name: claim.slice(claim.lastIndexOf(' ') + 1),
        });
      }
      all.forEach((claim) => claimed.add(claim));
    });
  }
  return { owners: owners.sort((a, b) => a.start - b.start), duplicates };
}

const NAMELESS = { name: undefined, claims: [], isSignature: false };

/** The names that a statement imports or exports. */
function moduleClaimsOf(node: SyntaxNode): string[] {
  if (node.type === 'ImportDeclaration') {
    return bindingsOf(node).flatMap(({ local }) => [
      `value ${local}`,
      `type ${local}`,
    ]);
  }
  if (
    node.type !== 'ExportNamedDeclaration' &&
    node.type !== 'ExportAllDeclaration'
  )
    return [];
  const declaration = childOf(node, 'declaration');
  if (declaration) {
    // A namespace may share its name with a class or a function.
    const names =
      declaration.type === 'TSModuleDeclaration' ? [] : declaredNames(node);
    return names.map(
      (name) => `exported ${String(node.exportKind ?? 'value')} ${name}`,
    );
  }
  return [node, ...childrenOf(node, 'specifiers')]
    .flatMap((part) => childOf(part, 'exported') ?? [])
    .flatMap((name) => [
      `exported value ${nameIn(name)}`,
      `exported type ${nameIn(name)}`,
    ]);
}
