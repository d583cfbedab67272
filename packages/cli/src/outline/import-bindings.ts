import { childOf, childrenOf, nameIn, type SyntaxNode } from './syntax';

/** One thing that an import statement brings in. */
export interface ImportBinding {
  /** Its name in this file. An import for side effects has none, and goes by its module. */
  readonly local: string;
  /** The export and the module that it comes from. */
  readonly origin: string;
  readonly typeOnly: boolean;
  readonly node: SyntaxNode;
}

/** The specifier of an import, with its attributes. */
export function moduleOf(statement: SyntaxNode): string {
  const attributes = childrenOf(statement, 'attributes').map((attribute) =>
    ['key', 'value'].map((field) => nameIn(childOf(attribute, field)!)),
  );
  const { value } = childOf(statement, 'source')!;
  return JSON.stringify([value, statement.phase, ...attributes.sort()]);
}

export function bindingsOf(statement: SyntaxNode): ImportBinding[] {
  if (statement.type !== 'ImportDeclaration') return [];
  const module = moduleOf(statement);
  const specifiers = childrenOf(statement, 'specifiers');
  if (specifiers.length === 0) {
    return [
      { local: module, origin: module, typeOnly: false, node: statement },
    ];
  }
  return specifiers.map((node) => {
    const imported = childOf(node, 'imported');
    const whole = node.type === 'ImportDefaultSpecifier' ? 'default' : '*';
    return {
      local: nameIn(childOf(node, 'local')!),
      origin: `${imported ? nameIn(imported) : whole} ${module}`,
      typeOnly: statement.importKind === 'type' || node.importKind === 'type',
      node,
    };
  });
}
