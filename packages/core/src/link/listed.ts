import { TscgenError } from '@tscgen/builders';
import type { ImportNode, Use } from '@tscgen/builders/internal';
import type { Binding } from './bindings';
import type { Catalogue } from './catalogue';
import {
  exportsOfCopy,
  meaningsOf,
  type Module,
  type ScannedStatement,
} from './module';

/** A name that an `importBuilder()` brings into a file. */
export interface ListedName {
  readonly from: string;
  readonly exportedAs: string;
  readonly typeOnly: boolean;
}

const NONE: ReadonlyMap<string, ListedName> = new Map();

/** These print as listed, so a clash can't be fixed with an alias. */
export function listedNames(module: Module): ReadonlyMap<string, ListedName> {
  if (module.listed.length === 0) return NONE;
  const names = new Map<string, ListedName>();
  for (const node of listedNodes(module)) {
    for (const [local, listed] of namesIn(node)) {
      if (names.has(local) || module.declared.byName.get(local)) {
        throw new TscgenError(
          'name-clash',
          `The import of '${local}' from '${node.from}' clashes with another name in the file.`,
          {
            hint: 'Give it an alias, or use external(), which finds a free name.',
          },
        );
      }
      names.set(local, listed);
    }
  }
  return names;
}

/** The `importBuilder()` nodes of a file; one that is listed twice counts once. */
export function listedNodes({ listed }: Module): ImportNode[] {
  const nodes = new Map<string, ImportNode>();
  for (const node of listed) {
    if (node.kind !== 'import') continue;
    const key = JSON.stringify(node);
    if (!nodes.has(key)) nodes.set(key, node);
  }
  return [...nodes.values()];
}

export function namesIn(node: ImportNode): [local: string, ListedName][] {
  const { from, defaultName, namespace, named } = node;
  const all = [
    ...(defaultName
      ? [{ name: 'default', alias: defaultName, typeOnly: false }]
      : []),
    ...(namespace ? [{ name: '*', alias: namespace, typeOnly: false }] : []),
    ...named,
  ];
  return all.map(({ name, alias = name, typeOnly }) => [
    alias,
    { from, exportedAs: name, typeOnly: typeOnly || node.typeOnly },
  ]);
}

/**
 * Tells whether `verbatimModuleSyntax` demands `type` on a listed name. Our own
 * files say what they declare; a package's name counts as a type if only types use it.
 */
export function typeOnlyTest(
  module: Module,
  units: readonly ScannedStatement[],
  bindings: Iterable<Binding>,
  catalogue: Catalogue,
): (local: string, listed: ListedName) => boolean {
  const isOnlyInTypes = new Map<string, boolean>();
  const note = (name: string, place: Use['place']): void => {
    isOnlyInTypes.set(
      name,
      place === 'type' && (isOnlyInTypes.get(name) ?? true),
    );
  };
  for (const { scan } of units) {
    for (const { name, place } of scan.free) note(name, place);
  }
  for (const { local, uses } of bindings) {
    for (const { place } of uses) note(local, place);
  }

  return (local, { from, exportedAs }) => {
    if (exportedAs === '*') return false;
    const home = catalogue.importedAs(from, module);
    const kinds = home && exportsOfCopy(home)?.names.get(exportedAs);
    if (kinds && !kinds.includes('unknown')) return !meaningsOf(kinds).value;
    const declared = home && catalogue.exportedBy(home).get(exportedAs);
    return declared ? !declared.value : (isOnlyInTypes.get(local) ?? false);
  };
}
