import type { Expression } from '@tscgen/builders';
import {
  replaceReferences,
  scan,
  type ReferenceNode,
  type Use,
} from '@tscgen/builders/internal';
import { blameErrorsOn } from '../job/job';
import type { ReferenceTarget } from '../template/reference';
import type { Catalogue } from './catalogue';
import { Circles } from './circles';
import type { Module, ScannedStatement } from './module';
import { resolveReference } from './resolve';

/** Puts in the deferred form of each `deferInCycle()` that is in a circle. */
export class Deferrals {
  private readonly files = new Circles<Module>((module) =>
    blameErrorsOn(module.job, () => this.loadedBy(module)),
  );

  constructor(private readonly catalogue: Catalogue) {}

  apply(module: Module, units: ScannedStatement[]): ScannedStatement[] {
    if (!units.some(({ scan }) => scan.uses.some(deferredOf))) return units;
    const makers = makersIn(units);
    const statements = new Circles<ScannedStatement>((unit) =>
      this.readBy(unit, module).flatMap((name) => makers.get(name) ?? []),
    );

    const isInCircle = (unit: ScannedStatement, { node }: Use): boolean => {
      const { home, name } = resolveReference(node, module, this.catalogue);
      if (typeof home === 'string') return false;
      if (home.declared.byName.get(name)?.hoisted !== false) return false;
      // Any file of a circle of imports may run first, whatever the others read.
      if (home !== module) return this.files.areJoined(module, home);
      const maker = makers.get(name);
      return maker !== undefined && statements.areJoined(unit, maker);
    };

    return units.map((unit) => {
      const replacements = new Map<ReferenceNode, Expression>();
      for (const use of unit.scan.uses) {
        const deferred = deferredOf(use);
        if (deferred && isInCircle(unit, use)) {
          replacements.set(use.node as ReferenceNode, deferred);
        }
      }
      if (replacements.size === 0) return unit;
      const statement = replaceReferences(unit.statement, replacements);
      return { ...unit, statement, scan: scan(statement, unit.scan.declares) };
    });
  }

  /** The files that this one imports at run time. */
  private loadedBy(module: Module): Set<Module> {
    const loaded = new Set<Module>();
    for (const { statement, declares } of module.outlines) {
      for (const { node, place } of scan(statement, declares).uses) {
        if (place === 'type' || node.kind === 'external') continue;
        const { home, isValue } = resolveReference(
          node,
          module,
          this.catalogue,
        );
        if (isValue && typeof home !== 'string') loaded.add(home);
      }
    }
    return loaded;
  }

  /** The names of its own file that a statement reads while the file loads. */
  private readBy({ scan }: ScannedStatement, module: Module): string[] {
    const referred = scan.uses
      .filter(({ eager, node }) => eager && node.kind === 'reference')
      .map(({ node }) => resolveReference(node, module, this.catalogue))
      .filter(({ home }) => home === module);
    const bare = scan.free.filter(({ eager }) => eager);
    return [...referred, ...bare].map(({ name }) => name);
  }
}

function deferredOf({ node, eager }: Use): Expression | undefined {
  if (!eager || node.kind !== 'reference') return undefined;
  return (node.target as ReferenceTarget).deferred;
}

/** For each value that is not hoisted, the last statement that makes it. */
function makersIn(units: ScannedStatement[]): Map<string, ScannedStatement> {
  const makers = new Map<string, ScannedStatement>();
  for (const unit of units) {
    for (const { name, value, hoisted } of unit.scan.declares) {
      if (value && !hoisted) makers.set(name, unit);
    }
  }
  return makers;
}
