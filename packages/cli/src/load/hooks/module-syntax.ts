import {
  childOf,
  childrenOf,
  nameIn,
  type SyntaxNode,
} from '../../outline/syntax';

/** In `import { a as b }` it is `b`, and in `export { a as b }` it is `a`. */
export function localName(item: SyntaxNode): string {
  return nameIn(childOf(item, 'local')!);
}

/** The other module's name for what an import takes. */
export function importedName(item: SyntaxNode): string {
  const imported = childOf(item, 'imported');
  return imported ? nameIn(imported) : 'default';
}

/** The variables that a statement such as `export { a }` or `export default a` exports. */
export function localsExportedBy(statement: SyntaxNode): string[] {
  const value = childOf(statement, 'declaration');
  if (value?.type === 'Identifier') return [nameIn(value)];
  return statement.source
    ? []
    : childrenOf(statement, 'specifiers').map(localName);
}
