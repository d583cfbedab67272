import { boundBy } from './names';
import { child, children, nameOf, walk, type SyntaxNode } from './tree';

/** The names that a module or a function declares, each with the nodes that give its value. */
export interface Scope {
  readonly values: ReadonlyMap<string, readonly SyntaxNode[]>;
  readonly outer?: Scope | undefined;
}

export function scopeOf(
  statements: readonly SyntaxNode[],
  outer?: Scope,
  parameters: readonly SyntaxNode[] = [],
): Scope {
  const values = new Map<string, SyntaxNode[]>();
  for (const name of parameters.flatMap(boundBy)) values.set(name, []);
  for (const [name, value] of statements.flatMap(declaredBy)) {
    values.set(name, [...(values.get(name) ?? []), ...(value ? [value] : [])]);
  }
  return { values, outer };
}

type Declared = readonly [name: string, value: SyntaxNode | undefined];

function declaredBy(node: SyntaxNode): Declared[] {
  const declaration = child(node, 'declaration');
  switch (node.type) {
    case 'ExportDefaultDeclaration':
      return [['default', declaration], ...declaredBy(declaration!)];
    case 'TSExportAssignment':
      return [['default', child(node, 'expression')]];
    case 'ExportNamedDeclaration':
      if (declaration) return declaredBy(declaration);
      return children(node, 'specifiers').flatMap((each): Declared[] => {
        const name = nameOf(child(each, 'exported'))!;
        const local = child(each, 'local');
        return node.source || name === nameOf(local) ? [] : [[name, local]];
      });
    case 'VariableDeclaration':
      return children(node, 'declarations').flatMap((each) => {
        const id = child(each, 'id')!;
        const value =
          id.type === 'Identifier' ? child(each, 'init') : undefined;
        return boundBy(id).map((name): Declared => [name, value]);
      });
    case 'ExpressionStatement':
      return exportedBy(child(node, 'expression')!);
    default: {
      const name = nameOf(child(node, 'id'));
      return name === undefined ? [] : [[name, node]];
    }
  }
}

/** What `module.exports = …` or `exports.name = …` exports. */
function exportedBy(expression: SyntaxNode): Declared[] {
  if (expression.type !== 'AssignmentExpression') return [];
  const path = pathOf(child(expression, 'left'));
  const match = /^(?:module\.exports|exports(?=\.))(?:\.([^.]+))?$/.exec(path);
  if (!match) return [];
  const name = match[1] ?? 'default';
  const value = child(expression, 'right');
  return value?.name === name ? [] : [[name, value]];
}

function pathOf(node: SyntaxNode | undefined): string {
  if (node?.type !== 'MemberExpression') return nameOf(node) ?? '?';
  return `${pathOf(child(node, 'object'))}.${nameOf(child(node, 'property'))}`;
}

/** What a function returns, each value with the scope that it stands in. */
export function returnsOf(fn: SyntaxNode, outer: Scope): [SyntaxNode, Scope][] {
  const body = child(fn, 'body');
  if (!body) return [];
  const returned: SyntaxNode[] = body.type === 'BlockStatement' ? [] : [body];
  const statements: SyntaxNode[] = [];
  walk(body, (node) => {
    if (node.type === 'ReturnStatement') {
      returned.push(...children(node, 'argument'));
    }
    if (node.type.endsWith('Declaration')) statements.push(node);
    return /Statement$|^SwitchCase$|^CatchClause$/.test(node.type);
  });
  const scope = scopeOf(statements, outer, children(fn, 'params'));
  return returned.map((value) => [value, scope]);
}

/** The names that hide a module's imports from code in this scope. */
export function localNames({ values, outer }: Scope): string[] {
  return outer ? [...values.keys(), ...localNames(outer)] : [];
}
