import { identityOf } from './identity';
import { bindingsOf } from './import-bindings';
import { declaredNames } from './names';
import type { Source } from './source';
import { childOf, type SyntaxNode } from './syntax';

// A name is given with the way that it is used: `value Pet`, `type Pet`, or `any Pet` where either will do.

/** The uses that a top-level statement satisfies. */
export function providedBy(statement: SyntaxNode, source: Source): string[] {
  if (statement.type === 'ImportDeclaration') {
    return bindingsOf(statement).flatMap(({ local, typeOnly }) =>
      usesOf(local, typeOnly),
    );
  }
  const names = declaredNames(statement);
  if (names.length === 0) return [];
  const { claims, noun } = identityOf(
    childOf(statement, 'declaration') ?? statement,
    source,
  );
  return noun === 'namespace' || noun === 'import'
    ? usesOf(names[0]!.split('.')[0]!)
    : [...claims, ...names.map((name) => `any ${name}`)];
}

export function usesOf(name: string, typeOnly = false): string[] {
  return [
    `any ${name}`,
    `type ${name}`,
    ...(typeOnly ? [] : [`value ${name}`]),
  ];
}
