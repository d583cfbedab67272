import type { Statement, TscgenError } from '@tscgen/builders';
import { scan, type Names } from '@tscgen/builders/internal';
import { bindReferences, type Binding, type Bindings } from './bindings';
import type { LinkContext } from './link-context';
import { runsAsEsm } from './options';
import { importBlockOf } from './import-block';
import { listedNames } from './listed';
import { assignNames } from './local-names';
import type { Module } from './module';
import { renameDeclarations } from './rename';
import { orderStatements } from './statement-order';

/** An imported name whose value is only declared, so that code may use it only in types. */
export interface AbsentValue {
  readonly name: string;
  readonly error: TscgenError;
}

/** All that is needed to print a TypeScript file. */
export interface LinkedCode {
  readonly imports: readonly Statement[];
  /** Whether the imports are sure to run first, wherever they stand. */
  readonly areImportsHoisted: boolean;
  readonly statements: readonly Statement[];
  readonly names: Names;
  readonly absentValues: readonly AbsentValue[];
  /** For each top-level name, its export key. */
  readonly declarations: Record<string, string> | undefined;
}

export function linkModule(module: Module, context: LinkContext): LinkedCode {
  const written = module.outlines.map(({ key, statement, declares }) => ({
    key,
    statement,
    scan: scan(statement, declares),
  }));
  const { deferrals, graph, optionsOf } = context;
  const scanned = deferrals.apply(module, written);
  const { bindings, sorted } = bindReferences(module, scanned, context);
  const imported = assignNames(module, scanned, sorted);
  const imports = importBlockOf(module, scanned, bindings, imported, context);
  graph.add(module, imported);

  const renamed = new Map<string, Binding>();
  for (const binding of sorted) {
    const { home, name, local } = binding;
    if (home === module && name !== local) renamed.set(name, binding);
  }
  const units = orderStatements(module, scanned, sorted);
  let declarations: LinkedCode['declarations'];
  for (const { key, scan } of units) {
    if (key === undefined) continue;
    for (const { name } of scan.declares) {
      // With a prototype, the engine would make a hidden class for every name.
      declarations ??= Object.create(null) as Record<string, string>;
      declarations[renamed.get(name)?.local ?? name] = key;
    }
  }

  return {
    imports,
    areImportsHoisted:
      runsAsEsm(module.job.path, optionsOf(module)) === true &&
      imports.every(({ kind }) => kind === 'import'),
    statements: renameDeclarations(
      units.map(({ statement }) => statement),
      renamed,
    ),
    declarations,
    absentValues: absentValuesOf(imported),
    names: namesOf(module, bindings, imported),
  };
}

export function absentValuesOf(imported: readonly Binding[]): AbsentValue[] {
  return imported
    .filter(({ ifRead }) => ifRead)
    .map(({ local, ifRead }) => ({ name: local, error: ifRead! }));
}

/** What the printer asks about the names of a linked file. */
export function namesOf(
  module: Module,
  bindings: Bindings,
  imported: readonly Binding[],
): Names {
  let importedNames: Set<string> | undefined;
  return {
    isPlainTs: module.job.path.endsWith('.ts'),
    nameOf: (node) => bindings.get(node)!.local,
    ownNameOf: (node) => bindings.get(node)!.name,
    hides(name, meaning) {
      importedNames ??= new Set([
        ...listedNames(module).keys(),
        ...imported.map(({ local }) => local),
      ]);
      return (
        importedNames.has(name) || !!module.declared.byName.get(name)?.[meaning]
      );
    },
  };
}
