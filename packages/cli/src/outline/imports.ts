import type { ModuleExportName, Program } from 'oxc-parser';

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

function named(specifier: string, node: ModuleExportName): ImportedName {
  const name = node.type === 'Literal' ? node.value : node.name;
  return { specifier, name, start: node.start };
}
