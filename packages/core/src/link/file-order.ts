import { TscgenError } from '@tscgen/builders';
import type { Binding } from './bindings';
import { dependencyOrder } from './dependency-order';
import type { Module } from './module';
import { addToList } from './multimap';
import { DEFER_HINT } from './statement-order';

const MOST_TRIES = 8;

/** Which of our files load which at run time, and which values they read as they do. */
export class LoadGraph {
  private readonly loads = new Map<Module, Module[]>();
  private readonly reads = new Map<Module, Map<Module, Binding>>();
  private clear: ReadonlySet<Module> | undefined;

  add(module: Module, imported: readonly Binding[]): void {
    for (const binding of imported) {
      const { home, name, isUsedAsValue, readers } = binding;
      if (typeof home === 'string' || !isUsedAsValue) continue;
      addToList(this.loads, module, home);
      if (!readers || home.declared.byName.get(name)?.hoisted !== false)
        continue;
      const reads = this.reads.get(module) ?? new Map<Module, Binding>();
      this.reads.set(module, reads.set(home, binding));
    }
  }

  /** Refuses files that would fail to load whichever of them is imported first. */
  check(): void {
    const needs = new Map(
      [...this.reads].map(([module, reads]) => [
        module,
        new Set([...reads.keys()].filter((home) => this.reads.has(home))),
      ]),
    );
    const { cycle } = dependencyOrder([...needs.keys()], needs);
    if (!cycle) return;
    const steps = cycle.slice(1).map((home, index) => {
      const reader = cycle[index]!;
      const { name } = this.reads.get(reader)!.get(home)!;
      return `${reader.job.path} reads ${name} of ${home.job.path}`;
    });
    const { source } = cycle[0]!.job.mount;
    throw new TscgenError(
      'load-cycle',
      "Files read each other's values in a circle while they load.",
      {
        location: source === undefined ? undefined : { file: source },
        details: steps,
        hint: DEFER_HINT,
      },
    );
  }

  /**
   * An order in which to import these files. Where files import each other, the
   * one that reads the other's value must be imported first, so that it runs last.
   */
  entryOrder(modules: readonly Module[]): readonly Module[] {
    if (this.reads.size === 0) return modules;
    const allowed = new Set(modules);
    let order = modules;
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      const early = this.tooEarly(order).filter((one) => allowed.has(one));
      if (early.length === 0) return order;
      order = [...new Set([...early, ...order])];
    }
    return modules;
  }

  /** The files whose imports never lead into a circle. They load in any order. */
  private clearOfCycles(): ReadonlySet<Module> {
    if (this.clear) return this.clear;
    const needs = new Map(
      [...this.loads].map(([module, homes]) => [module, new Set(homes)]),
    );
    const all = new Set([...needs.keys(), ...[...this.loads.values()].flat()]);
    this.clear = new Set(dependencyOrder([...all], needs).order);
    return this.clear;
  }

  /** Walks the imports as the language does, and lists files that run before what they read. */
  private tooEarly(entries: readonly Module[]): Module[] {
    const started = new Set<Module>();
    const finished = new Set<Module>();
    const early: Module[] = [];
    const safe = this.clearOfCycles();
    const stack: { module?: Module; imports: Iterator<Module> }[] = [
      { imports: entries.values() },
    ];
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const next = top.imports.next();
      if (!next.done) {
        const module = next.value;
        if (started.has(module) || safe.has(module)) continue;
        started.add(module);
        stack.push({
          module,
          imports: (this.loads.get(module) ?? []).values(),
        });
      } else {
        stack.pop();
        const { module } = top;
        if (!module) continue;
        const homes = [...(this.reads.get(module)?.keys() ?? [])];
        if (homes.some((home) => !finished.has(home) && !safe.has(home)))
          early.push(module);
        finished.add(module);
      }
    }
    return early;
  }
}
