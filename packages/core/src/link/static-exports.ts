import type { ExportKind } from '../template/recipe';
import type { Catalogue } from './catalogue';
import { exportsOfCopy, type Module } from './module';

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
