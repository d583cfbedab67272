import { raw } from '@tscgen/builders';
import { declaresOf } from '@tscgen/builders/internal';
import type { ExportKind } from '../template/recipe';
import type { Catalogue } from './catalogue';
import { exportsOfCopy, textOf, type Module } from './module';

export const STATIC_MARK = /\.static(?=\.[^/]+$|$)/;

/** What a static file exports, with all that its `export *` statements pass on. */
interface ReachableExports {
  readonly names: Map<string, readonly ExportKind[]>;
  /** Whether any other name may be there too, in a file that can't be read. */
  isOpen: boolean;
}

const reachable = new WeakMap<Module, ReachableExports>();

/** How a static file declares an export, or nothing if it has none of that name. */
export function kindsOf(
  name: string,
  module: Module,
  catalogue: Catalogue,
): readonly ExportKind[] | undefined {
  let found = reachable.get(module);
  if (!found) {
    found = gather(module, catalogue);
    reachable.set(module, found);
  }
  return found.names.get(name) ?? (found.isOpen ? ['unknown'] : undefined);
}

function gather(start: Module, catalogue: Catalogue): ReachableExports {
  const found: ReachableExports = { names: new Map(), isOpen: false };
  const seen = new Set<Module>();
  const visit = (module: Module | undefined): void => {
    if (found.isOpen || (module && seen.has(module))) return;
    const exports = module && exportsOfCopy(module);
    if (!exports) {
      found.isOpen = true;
      return;
    }
    seen.add(module);
    for (const [name, kinds] of exports.names) {
      // `export *` passes on no default export.
      const isPassedOn = name !== 'default' || module === start;
      if (isPassedOn && !found.names.has(name)) found.names.set(name, kinds);
    }
    for (const specifier of exports.reexportsAll) {
      visit(catalogue.importedAs(specifier.replace(STATIC_MARK, ''), module));
    }
  };
  visit(start);
  return found;
}

const typesInText = new WeakMap<Module, ReadonlySet<string | undefined>>();

/** Whether a file of plain text, which no parser has read, exports this name as a type alone. */
export function isTypeInText(name: string, module: Module): boolean {
  if (exportsOfCopy(module)) return false;
  let types = typesInText.get(module);
  if (!types) {
    const declared = declaresOf(raw(textOf(module)));
    const found = new Set(declared.map(({ exportedAs }) => exportedAs));
    for (const { exportedAs, value } of declared) {
      if (value) found.delete(exportedAs);
    }
    typesInText.set(module, found);
    types = found;
  }
  return types.has(name);
}
