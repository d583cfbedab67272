import { TscgenError, type Statement } from '@tscgen/builders';
import { scan, type ExportNode, type Names } from '@tscgen/builders/internal';
import type { MaterializeOptions } from '../template/template';
import { bindReferences, type Binding } from './bindings';
import type { Catalogue } from './catalogue';
import type { LoadGraph } from './file-order';
import { derivedImports, listedImports } from './imports';
import { listedNames } from './listed';
import { assignNames } from './local-names';
import type { Module } from './module';
import { orderStatements } from './statement-order';

/** All that is needed to print a TypeScript file. */
export interface LinkedCode {
  readonly imports: readonly Statement[];
  readonly statements: readonly Statement[];
  readonly names: Names;
  /** For each top-level name, its export key. */
  readonly declarations: Record<string, string> | undefined;
}

export function linkModule(
  module: Module,
  catalogue: Catalogue,
  graph: LoadGraph,
  options: MaterializeOptions,
): LinkedCode {
  const scanned = module.outlines.map(({ key, statement, declares }) => ({
    key,
    statement,
    scan: scan(statement, declares),
  }));
  const { bindings, sorted } = bindReferences(
    module,
    scanned,
    catalogue,
    options,
  );
  const imported = assignNames(module, scanned, sorted);
  graph.add(module, imported);
  const imports = listedImports(
    module,
    scanned,
    bindings,
    imported,
    catalogue,
    options,
  ).concat(derivedImports(imported));

  const renamed = sorted.filter(
    ({ home, name, local }) => home === module && name !== local,
  );
  const localOf = (name: string): string =>
    renamed.find((binding) => binding.name === name)?.local ?? name;
  const units = orderStatements(module, scanned, sorted);
  let declarations: LinkedCode['declarations'];
  for (const { key, scan } of units) {
    if (key === undefined) continue;
    for (const { name } of scan.declares) {
      // With a prototype, the engine would make a hidden class for every name.
      declarations ??= Object.create(null) as Record<string, string>;
      declarations[localOf(name)] = key;
    }
  }

  let importedNames: Set<string> | undefined;
  return {
    imports,
    statements: renamed.reduce(
      rename,
      units.map(({ statement }) => statement),
    ),
    declarations,
    names: {
      isPlainTs: module.job.path.endsWith('.ts'),
      nameOf: (node) => bindings.get(node)!.local,
      hides(name, meaning) {
        importedNames ??= new Set([
          ...listedNames(module).keys(),
          ...imported.map(({ local }) => local),
        ]);
        return (
          importedNames.has(name) ||
          !!module.declared.byName.get(name)?.[meaning]
        );
      },
    },
  };
}

/**
 * A declaration that an inner name hides from a reference can't be imported
 * under an alias. So it is declared under one, and exported under its own name.
 */
function rename(statements: Statement[], binding: Binding): Statement[] {
  const { name, local, exportedAs, isValue } = binding;
  const isOwn = (statement: Statement): boolean =>
    'exported' in statement && statement.name === name;
  if (!statements.some(isOwn)) {
    throw new TscgenError(
      'name-clash',
      `A reference to '${name}' is hidden by a parameter of that name.`,
      { hint: 'Rename the parameter.' },
    );
  }
  const result = statements.map((statement) =>
    isOwn(statement)
      ? ({
          ...statement,
          name: local,
          exported: false,
          isDefault: false,
        } as Statement)
      : statement,
  );
  if (exportedAs === undefined) return result;
  const exported: ExportNode = {
    kind: 'export',
    typeOnly: !isValue,
    all: false,
    named: [{ name: local, alias: exportedAs, typeOnly: false }],
  };
  return [...result, exported];
}
