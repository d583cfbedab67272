import type * as ts from 'typescript';
import type { ExportNode, ImportNode, Specifier } from '../nodes/statements';
import { makeName, makeString, type Maker } from './factory';

/** Takes one statement's worth of names, as `splitClause` leaves them. */
export function makeModuleClause(
  node: ImportNode | ExportNode,
  maker: Maker,
): ts.Statement {
  const { factory } = maker;
  const { typeOnly, namespace, named } = node;
  const pairs = Object.entries(node.attributes ?? {}).map(([key, text]) =>
    factory.createImportAttribute(
      makeName(key, maker),
      makeString(text, maker),
    ),
  );
  const attributes =
    pairs.length > 0
      ? factory.createImportAttributes(factory.createNodeArray(pairs))
      : undefined;
  const partsOf = ({
    name,
    alias,
    typeOnly,
  }: Specifier): [boolean, ts.ModuleExportName | undefined, ts.Identifier] => [
    typeOnly,
    alias === undefined ? undefined : makeName(name, maker),
    makeName(alias ?? name, maker) as ts.Identifier,
  ];

  if (node.kind === 'export') {
    let clause: ts.NamedExportBindings | undefined;
    if (namespace !== undefined) {
      clause = factory.createNamespaceExport(
        factory.createIdentifier(namespace),
      );
    } else if (!node.all) {
      clause = factory.createNamedExports(
        named.map((one) => factory.createExportSpecifier(...partsOf(one))),
      );
    }
    const from =
      node.from === undefined ? undefined : makeString(node.from, maker);
    return factory.createExportDeclaration(
      undefined,
      typeOnly,
      clause,
      from,
      attributes,
    );
  }

  const name =
    node.defaultName === undefined
      ? undefined
      : factory.createIdentifier(node.defaultName);
  let bindings: ts.NamedImportBindings | undefined;
  if (namespace !== undefined) {
    bindings = factory.createNamespaceImport(
      factory.createIdentifier(namespace),
    );
  } else if (named.length > 0 || (typeOnly && !name)) {
    bindings = factory.createNamedImports(
      named.map((one) => factory.createImportSpecifier(...partsOf(one))),
    );
  }
  const clause =
    name || bindings
      ? factory.createImportClause(typeOnly, name, bindings)
      : undefined;
  return factory.createImportDeclaration(
    undefined,
    clause,
    makeString(node.from, maker),
    attributes,
  );
}
