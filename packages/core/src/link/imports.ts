import type { ImportNode, Specifier } from '@tscgen/builders/internal';
import type { MaterializeOptions } from '../template/template';
import type { Binding, Bindings } from './bindings';
import type { Catalogue } from './catalogue';
import { listedNodes, namesIn, typeOnlyTest } from './listed';
import type { Module, ScannedStatement } from './module';

/** One name to import. */
interface WantedName {
  readonly exportedAs: string | undefined;
  readonly local: string;
  readonly typeOnly: boolean;
}

/** The imports that a file lists, in its own order. */
export function listedImports(
  module: Module,
  units: readonly ScannedStatement[],
  bindings: Bindings,
  imported: readonly Binding[],
  catalogue: Catalogue,
  { verbatimModuleSyntax = false }: MaterializeOptions,
): ImportNode[] {
  if (module.listed.length === 0) return [];
  const left = new Set([...listedNodes(module), ...imported]);
  const needsType = typeOnlyTest(
    module,
    units,
    new Set(bindings.values()),
    catalogue,
  );

  return module.listed.flatMap((node) => {
    if (node.kind === 'staticImport') {
      const binding = bindings.get(node.reference)!;
      if (!left.delete(binding)) return [];
      const typeOnly = verbatimModuleSyntax && !binding.isValue;
      return statementsFor(binding.specifier, [{ ...binding, typeOnly }]);
    }
    if (!left.delete(node)) return [];
    if (!verbatimModuleSyntax) return [node];
    const names = namesIn(node);
    const wanted = names.map(([local, listed]) => ({
      exportedAs: listed.exportedAs,
      local,
      typeOnly: listed.typeOnly || needsType(local, listed),
    }));
    const isSame = wanted.every(
      (w, at) => w.typeOnly === names[at]![1].typeOnly,
    );
    if (isSame) return [node];
    return statementsFor(node.from, wanted).map((own) => ({ ...node, ...own }));
  });
}

/** The imports that references bring. `imported` is sorted by specifier. */
export function derivedImports(imported: readonly Binding[]): ImportNode[] {
  const statements: ImportNode[] = [];
  let wanted: WantedName[] = [];
  for (let at = 0; at < imported.length; at++) {
    const { specifier, exportedAs, local, isListed, isUsedAsValue } =
      imported[at]!;
    if (!isListed) wanted.push({ exportedAs, local, typeOnly: !isUsedAsValue });
    if (imported[at + 1]?.specifier === specifier) continue;
    statements.push(...statementsFor(specifier, wanted));
    wanted = [];
  }
  return statements;
}

/** Whether a statement imports some name with `type`. */
export function hasTypes({ typeOnly, named }: ImportNode): boolean {
  return typeOnly || named.some((name) => name.typeOnly);
}

/** A statement for one name. */
function importOf(from: string, wanted: WantedName): ImportNode {
  const { exportedAs, local, typeOnly } = wanted;
  if (exportedAs === '*')
    return importNode(from, typeOnly, undefined, local, []);
  if (exportedAs === 'default')
    return importNode(from, typeOnly, local, undefined, []);
  return importNode(from, typeOnly, undefined, undefined, [
    specifierFor(wanted, typeOnly),
  ]);
}

function specifierFor(
  { exportedAs, local, typeOnly }: WantedName,
  isInTypeImport: boolean,
): Specifier {
  const alias = local === exportedAs ? undefined : local;
  return { name: exportedAs!, alias, typeOnly: typeOnly && !isInTypeImport };
}

/** As few statements as the language allows for these names of one module. */
function statementsFor(
  from: string,
  wanted: readonly WantedName[],
): ImportNode[] {
  const statements: ImportNode[] = [];
  const named: WantedName[] = [];
  let defaultName: string | undefined;
  for (const name of wanted) {
    const { exportedAs, local, typeOnly } = name;
    if (exportedAs === '*') {
      statements.push(importOf(from, name));
    } else if (exportedAs !== 'default') {
      named.push(name);
    } else if (typeOnly || defaultName !== undefined) {
      // `import type` takes a default or named imports, never both.
      statements.push(importOf(from, name));
    } else {
      defaultName = local;
    }
  }
  if (defaultName === undefined && named.length === 0) return statements;
  const typeOnly =
    defaultName === undefined && named.every((name) => name.typeOnly);
  const specifiers = named.map((name) => specifierFor(name, typeOnly));
  statements.push(
    importNode(from, typeOnly, defaultName, undefined, specifiers),
  );
  return statements;
}

function importNode(
  from: string,
  typeOnly: boolean,
  defaultName: string | undefined,
  namespace: string | undefined,
  named: ImportNode['named'],
): ImportNode {
  return { kind: 'import', from, typeOnly, defaultName, namespace, named };
}
