import type { ExportKind, ModuleExports } from '@tscgen/core/internal';
import type { ModuleExportName, Node, Program } from 'oxc-parser';

type DeclaredName = [name: string, kind: ExportKind];

const KINDS: Partial<Record<Node['type'], ExportKind>> = {
  TSInterfaceDeclaration: 'interface',
  TSTypeAliasDeclaration: 'typeAlias',
  ClassDeclaration: 'class',
  FunctionDeclaration: 'function',
  TSDeclareFunction: 'function',
  TSEnumDeclaration: 'enum',
  TSModuleDeclaration: 'namespace',
  TSImportEqualsDeclaration: 'unknown',
};

/** What a module exports, and what kind of thing each name is. */
export function exportsOf({ body }: Program): ModuleExports {
  const locals = group(body.flatMap(declaredBy));
  const kindsOf = (name: string, typeOnly = false): ExportKind[] =>
    (locals.get(name) ?? ['unknown']).map((kind) =>
      typeOnly && kind === 'unknown' ? 'unknownType' : kind,
    );
  const exported: DeclaredName[] = [];
  const reexportsAll: string[] = [];
  const add = (name: string, kinds: ExportKind[]): void => {
    exported.push(...kinds.map((kind): DeclaredName => [name, kind]));
  };

  for (const node of body) {
    if (node.type === 'ExportAllDeclaration') {
      if (node.exported) add(nameOf(node.exported), ['namespace']);
      else reexportsAll.push(node.source.value);
    } else if (node.type === 'ExportDefaultDeclaration') {
      const { declaration: value } = node;
      add(
        'default',
        value.type === 'Identifier'
          ? kindsOf(value.name)
          : [KINDS[value.type] ?? 'variable'],
      );
    } else if (node.type === 'ExportNamedDeclaration') {
      exported.push(...declaredBy(node));
      for (const { local, exported, exportKind } of node.specifiers) {
        const typeOnly = node.exportKind === 'type' || exportKind === 'type';
        // A name from another module is not a local one, even if a local has the same name.
        add(
          nameOf(exported),
          kindsOf(node.source ? '' : nameOf(local), typeOnly),
        );
      }
    }
  }
  return { names: group(exported), reexportsAll };
}

function declaredBy(node: Node | null): DeclaredName[] {
  switch (node?.type) {
    case undefined:
      return [];
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return declaredBy(node.declaration);
    case 'VariableDeclaration':
      return node.declarations
        .flatMap(({ id }) => boundBy(id))
        .map((name) => [name, 'variable']);
    case 'ImportDeclaration':
      return node.specifiers.map((item) => {
        const typeOnly =
          node.importKind === 'type' ||
          ('importKind' in item && item.importKind === 'type');
        return [item.local.name, typeOnly ? 'unknownType' : 'unknown'];
      });
    default: {
      const kind = KINDS[node!.type];
      const { id } = node as { id?: Node | null };
      return kind ? boundBy(id).map((name) => [name, kind]) : [];
    }
  }
}

function boundBy(node: Node | null | undefined): string[] {
  switch (node?.type) {
    case 'Identifier':
      return [node.name];
    case 'ObjectPattern':
      return node.properties.flatMap(boundBy);
    case 'ArrayPattern':
      return node.elements.flatMap(boundBy);
    case 'Property':
      return boundBy(node.value);
    case 'RestElement':
      return boundBy(node.argument);
    case 'AssignmentPattern':
    case 'TSQualifiedName':
      return boundBy(node.left);
    default:
      return [];
  }
}

function nameOf(name: ModuleExportName): string {
  return name.type === 'Literal' ? name.value : name.name;
}

function group(declared: readonly DeclaredName[]): Map<string, ExportKind[]> {
  const kinds = new Map<string, ExportKind[]>();
  for (const [name, kind] of declared) {
    kinds.set(name, [...new Set([...(kinds.get(name) ?? []), kind])]);
  }
  return kinds;
}
