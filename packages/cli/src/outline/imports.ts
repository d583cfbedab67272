import type { ModuleExportName, Node, Program } from 'oxc-parser';

/** A value that a module takes from another by name, to use it or to export it again. */
export interface ImportedName {
  readonly specifier: string;
  /** The name in the other module, which may be `default`. */
  readonly name: string;
  /** Its offset in the text. */
  readonly start: number;
}

/** The values that a module imports or re-exports by name. What is marked `type` is left out. */
export function importedNames({ body }: Program): ImportedName[] {
  return body.flatMap((node): ImportedName[] => {
    if (node.type === 'ImportDeclaration' && node.importKind !== 'type') {
      const specifier = node.source.value;
      return node.specifiers.flatMap((item) => {
        if (item.type === 'ImportDefaultSpecifier') {
          return { specifier, name: 'default', start: node.source.start };
        }
        return item.type === 'ImportSpecifier' && item.importKind !== 'type'
          ? named(specifier, item.imported)
          : [];
      });
    }
    if (node.type === 'ExportNamedDeclaration' && node.exportKind !== 'type') {
      const { source, specifiers } = node;
      return specifiers.flatMap(({ local, exportKind }) =>
        source && exportKind !== 'type' ? named(source.value, local) : [],
      );
    }
    return [];
  });
}

/** The offset at which a module asks for `specifier` at run time: in an import, an export or a call. */
export function offsetOfSpecifier(
  program: Program,
  specifier: string,
): number | undefined {
  const search = (value: unknown): number | undefined => {
    if (typeof value !== 'object' || value === null) return undefined;
    const request = requestOf(value as Node);
    if (request && textOf(request) === specifier) return request.start;
    for (const child of Object.values(value)) {
      const offset = search(child);
      if (offset !== undefined) return offset;
    }
    return undefined;
  };
  return search(program);
}

function requestOf(node: Node): Node | null | undefined {
  switch (node.type) {
    case 'ImportDeclaration':
      return node.importKind === 'type' ? undefined : node.source;
    case 'ExportAllDeclaration':
    case 'ExportNamedDeclaration':
      return node.exportKind === 'type' ? undefined : node.source;
    case 'ImportExpression':
      return node.source;
    case 'TSExternalModuleReference':
      return node.expression;
    case 'CallExpression':
      // `require` may go by any name, as what `createRequire` returns.
      return node.arguments[0];
    default:
      return undefined;
  }
}

function textOf(node: Node): unknown {
  if (node.type === 'Literal') return node.value;
  const isPlain = node.type === 'TemplateLiteral' && node.quasis.length === 1;
  return isPlain ? node.quasis[0]!.value.cooked : undefined;
}

function named(specifier: string, node: ModuleExportName): ImportedName {
  const name = node.type === 'Literal' ? node.value : node.name;
  return { specifier, name, start: node.start };
}
