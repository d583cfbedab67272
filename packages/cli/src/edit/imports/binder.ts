import type { EditImport } from '@tscgen/core/internal';
import type { Aliases } from '../code/restyle';
import type { SyntaxNode } from '../code/tree';
import { groupBy } from '../../values/group-by';
import type { FileImports } from './file-imports';
import { namer } from './free-name';

/** New code that needs imports. */
export interface Importer {
  readonly imports: readonly EditImport[];
  readonly variables: readonly SyntaxNode[];
  /** The names that a function around its place declares. */
  readonly hidden: ReadonlySet<string>;
}

export interface Bound {
  readonly aliases: ReadonlyMap<Importer, Aliases>;
  /** What the file does not import yet, each under its final name. */
  readonly added: readonly EditImport[];
}

/** Gives each import a name in the file: one of `available` if that will do, or else one not `taken`. */
export function bindImports(
  importers: readonly Importer[],
  available: readonly EditImport[],
  taken: Set<string>,
  { originOf }: FileImports,
): Bound {
  const byOrigin = groupBy(available, originOf);
  const aliases = new Map(
    importers.map((each) => [each, new Map<string, string>()]),
  );
  const added: EditImport[] = [];
  const freeName = namer(taken);

  // Values go first, as the import of a value also serves where a type is needed.
  for (const isType of [false, true]) {
    for (const importer of importers) {
      const fits = fitsIn(importer);
      for (const wanted of importer.imports) {
        if (wanted.isType !== isType) continue;
        const origin = originOf(wanted);
        const known = byOrigin.get(origin) ?? [];
        let binding = known.find((each) => fits(wanted, each));
        if (!binding) {
          binding = { ...wanted, local: freeName(wanted) };
          added.push(binding);
          byOrigin.set(origin, [...known, binding]);
        }
        aliases.get(importer)!.set(wanted.local, binding.local);
      }
    }
  }
  return { aliases, added };
}

/** The names in new code that are not its imports. */
export function ownNames({ imports, variables }: Importer): string[] {
  const imported = new Set(imports.map(({ local }) => local));
  return variables
    .map(({ name }) => String(name))
    .filter((name) => !imported.has(name));
}

function fitsIn(
  importer: Importer,
): (wanted: EditImport, binding: EditImport) => boolean {
  const own = new Set(ownNames(importer));
  const tags = importer.variables.filter(
    ({ type }) => type === 'JSXIdentifier',
  );
  return (wanted, { local, isType }) => {
    if (isType && !wanted.isType) return false;
    if (importer.hidden.has(local) || own.has(local)) return false;
    // JSX reads a tag in lower case as HTML.
    const turnsLowerCase = /^[a-z]/.test(local) && !/^[a-z]/.test(wanted.local);
    return !turnsLowerCase || !tags.some(({ name }) => name === wanted.local);
  };
}
