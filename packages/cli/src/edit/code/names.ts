import { moduleId } from '../imports/module-id';
import { fingerprint, type Resolve } from './fingerprint';
import {
  child,
  children,
  keyOf,
  nameOf,
  stringOf,
  type SyntaxNode,
} from './tree';

/** The variables that a parameter or the left side of a declaration binds. */
export function boundBy(pattern: SyntaxNode | undefined): string[] {
  if (!pattern) return [];
  if (pattern.type === 'Identifier') return [String(pattern.name)];
  return ['properties', 'elements', 'value', 'left', 'argument', 'parameter']
    .flatMap((field) => children(pattern, field))
    .flatMap(boundBy);
}

const SPACES: Record<string, readonly string[]> = {
  FunctionDeclaration: ['value'],
  TSDeclareFunction: ['value'],
  ClassDeclaration: ['value', 'type'],
  TSEnumDeclaration: ['value', 'type'],
  TSImportEqualsDeclaration: ['value', 'type'],
  TSInterfaceDeclaration: ['type'],
  TSTypeAliasDeclaration: ['type'],
};

/** What a statement declares, as `value x`, `type x` and `export x`. Two that share one clash. */
export function statementNames(node: SyntaxNode): string[] {
  const declaration = child(node, 'declaration');
  const declared = declaration ? statementNames(declaration) : [];
  switch (node.type) {
    case 'ExportDefaultDeclaration':
      return ['export default', ...declared];
    case 'ExportAllDeclaration':
      return node.exported ? [`export ${nameOf(child(node, 'exported'))}`] : [];
    case 'ExportNamedDeclaration':
      return [
        ...declared,
        ...declared
          .filter((name) => name.startsWith('value '))
          .map((name) => `export ${bareName(name)}`),
        ...children(node, 'specifiers').map(
          (each) => `export ${nameOf(child(each, 'exported'))}`,
        ),
      ];
    case 'ImportDeclaration':
      return children(node, 'specifiers')
        .map((each) => nameOf(child(each, 'local')))
        .flatMap((name) => [`value ${name}`, `type ${name}`]);
    case 'VariableDeclaration':
      return children(node, 'declarations')
        .flatMap((each) => boundBy(child(each, 'id')))
        .map((name) => `value ${name}`);
    default: {
      const name = nameOf(child(node, 'id'));
      return (SPACES[node.type] ?? []).map((space) => `${space} ${name}`);
    }
  }
}

/** The same for a member. A getter and a setter can share a name. */
export function memberNames(node: SyntaxNode): string[] {
  const key = keyOf(node);
  if (key === undefined) return [];
  const isAccessor = node.kind === 'get' || node.kind === 'set';
  const side = node.static ? 'static-' : '';
  return (isAccessor ? [String(node.kind)] : ['get', 'set']).map(
    (space) => `${side}${space} ${key}`,
  );
}

export function bareName(name: string): string {
  return name.slice(name.indexOf(' ') + 1);
}

/** Whether it is a signature with no body, of which one name may have several. */
export function isOverload(node: SyntaxNode): boolean {
  const { type } = child(node, 'declaration') ?? child(node, 'value') ?? node;
  return /^TS(DeclareFunction|MethodSignature|EmptyBodyFunction)/.test(type);
}

/** One line for each name of an `export { … }`, so that it is found within a longer one. */
export function exportsOf(node: SyntaxNode, resolve: Resolve): string[] {
  if (node.type !== 'ExportNamedDeclaration') return [];
  const from = stringOf(child(node, 'source'));
  return children(node, 'specifiers').map((each) => {
    const local = child(each, 'local')!;
    const origin = from ? `${nameOf(local)} ${moduleId(from)}` : resolve(local);
    const isType = node.exportKind === 'type' || each.exportKind === 'type';
    return JSON.stringify([nameOf(child(each, 'exported')), origin, isType]);
  });
}

export const IDENTIFYING_KEYS = ['id', 'key', 'path', 'name'];

/**
 * What a list item is probably about, which stays the same when its details
 * change: the `path` of a route, or the function that makes a plugin.
 */
export function subjectOf(
  node: SyntaxNode | undefined,
  resolve: Resolve,
): string | undefined {
  if (node?.type === 'CallExpression' || node?.type === 'NewExpression') {
    const [first] = children(node, 'arguments');
    const about =
      first && first.type !== 'ObjectExpression'
        ? fingerprint(first, resolve)
        : subjectOf(first, resolve);
    return `${fingerprint(child(node, 'callee')!, resolve)} ${about ?? ''}`;
  }
  if (node?.type !== 'ObjectExpression') return undefined;
  for (const key of IDENTIFYING_KEYS) {
    const property = children(node, 'properties').find(
      (each) => keyOf(each) === key,
    );
    if (property) {
      return `${key} ${fingerprint(child(property, 'value')!, resolve)}`;
    }
  }
  return undefined;
}
