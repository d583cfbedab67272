import type { EditImport } from '@tscgen/core/internal';
import { isTypeScript } from '../../disk/file-names';
import { requiredBy } from '../code/container';
import type { Resolve } from '../code/fingerprint';
import type { Source } from '../code/source';
import { child, children, keyOf, nameOf, stringOf, walk } from '../code/tree';
import type { SyntaxNode } from '../code/tree';
import { moduleId } from './module-id';

/** A name that the file imports or requires. */
export interface Binding extends EditImport {
  readonly statement: SyntaxNode;
  /** Its specifier, or its part of the left side of a `require`. */
  readonly node: SyntaxNode;
}

export interface FileImports {
  readonly isCommonJs: boolean;
  readonly bindings: readonly Binding[];
  /** Equal for two imports of the same thing. */
  originOf(wanted: Pick<EditImport, 'specifier' | 'imported'>): string;
  /** Resolves the names in code that has these imports of its own, besides the file's. */
  resolver(own?: readonly EditImport[]): Resolve;
}

export function importsOf(
  source: Source,
  isCommonJs = usesCommonJs(source),
): FileImports {
  const bindings = children(source.program, 'body').flatMap(bindingsOf);
  const originOf: FileImports['originOf'] = ({ specifier, imported }) => {
    const isWhole = isCommonJs && isWholeModule(specifier, imported);
    return `${isWhole ? '*' : imported} from ${moduleId(specifier)}`;
  };
  const originsOf = (list: readonly EditImport[]): Map<string, string> =>
    new Map(list.map((each) => [each.local, originOf(each)]));
  const inFile = originsOf(bindings);
  return {
    isCommonJs,
    bindings,
    originOf,
    resolver(own = []) {
      const inPiece = originsOf(own);
      return (variable) => {
        const name = String(variable.name);
        return inPiece.get(name) ?? inFile.get(name) ?? name;
      };
    },
  };
}

/**
 * Whether `require` gives this import as it is. A package's default export is
 * taken to be its `module.exports`, whereas the project's own modules, which
 * references point at, have a `default`.
 */
export function isWholeModule(specifier: string, imported: string): boolean {
  if (imported !== 'default') return imported === '*';
  return !specifier.startsWith('.') || /\.(cjs|json)$/.test(specifier);
}

function usesCommonJs({ file, program }: Source): boolean {
  if (/\.cjs$/i.test(file)) return true;
  if (isTypeScript(file) || /\.mjs$/i.test(file)) return false;
  const statements = children(program, 'body');
  if (statements.some(({ type }) => /^(Import|Export)/.test(type)))
    return false;
  let found = false;
  walk(program, (node) => {
    const object = child(node, 'object')?.name;
    found ||= object === 'module' || object === 'exports' || !!requiredBy(node);
    return !found;
  });
  return found;
}

export function bindingsOf(statement: SyntaxNode): Binding[] {
  if (statement.type !== 'ImportDeclaration') return requiredIn(statement);
  return children(statement, 'specifiers').map((node) => ({
    statement,
    node,
    specifier: stringOf(child(statement, 'source'))!,
    imported:
      nameOf(child(node, 'imported')) ??
      (node.type === 'ImportDefaultSpecifier' ? 'default' : '*'),
    local: nameOf(child(node, 'local'))!,
    isType: statement.importKind === 'type' || node.importKind === 'type',
  }));
}

function requiredIn(statement: SyntaxNode): Binding[] {
  return children(statement, 'declarations').flatMap((declarator) => {
    const id = child(declarator, 'id')!;
    const value = child(declarator, 'init');
    const key = value?.computed ? undefined : nameOf(child(value, 'property'));
    const specifier = requiredBy(key ? child(value, 'object') : value);
    if (specifier === undefined) return [];
    const shared = { statement, specifier, isType: false };
    if (id.type === 'Identifier') {
      const local = String(id.name);
      return [{ ...shared, node: id, imported: key ?? '*', local }];
    }
    return children(key ? undefined : id, 'properties').flatMap((node) => {
      const imported = keyOf(node);
      const local = child(node, 'value')?.name;
      const isPlain = imported !== undefined && typeof local === 'string';
      return isPlain ? [{ ...shared, node, imported, local }] : [];
    });
  });
}
