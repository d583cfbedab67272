import type { Declared } from '@tscgen/builders/internal';
import { dirname, normalize, resolve } from 'node:path';
import { paramsOf } from '../job/job';
import { candidatesFor } from '../paths/candidates';
import type { Params } from '../template/template';
import type { Module } from './module';
import { addToList } from './multimap';
import { pathsFor } from './specifier';

type Index<Key> = Map<Key, Module[]>;

/** Finds output files by what a reference knows of them. Each index is built on first use. */
export class Catalogue {
  private identities: Index<object> | undefined;
  private sources: Index<string | undefined> | undefined;
  private paths: Map<string, Module> | undefined;
  private readonly params = new Map<object, Map<string, Index<string>>>();
  private readonly copies = new Map<
    string,
    Map<string, Module[] | undefined>
  >();

  private readonly exports = new Map<Module, Map<string, Declared>>();

  constructor(readonly modules: readonly Module[]) {}

  /** Every file that a template made. */
  madeBy(identity: object): readonly Module[] | undefined {
    this.identities ??= indexBy(
      this.modules,
      ({ job }) => job.mount.identities,
    );
    return this.identities.get(identity);
  }

  /** The files of a template that agree with all the given params. */
  madeWith(identity: object, params: Params): readonly Module[] | undefined {
    const names = Object.keys(params);
    let indexes = this.params.get(identity);
    if (!indexes) this.params.set(identity, (indexes = new Map()));
    const signature = names.length === 1 ? names[0]! : names.join('\0');
    let index = indexes.get(signature);
    if (!index) {
      index = indexBy(this.madeBy(identity) ?? [], ({ job }) => [
        keyOf(names, paramsOf(job) ?? params),
      ]);
      indexes.set(signature, index);
    }
    return index.get(keyOf(names, params));
  }

  /** The copies of the source file that `path` means in the source file `base`. */
  copiedFrom(path: string, base: string): readonly Module[] | undefined {
    let known = this.copies.get(base);
    if (!known) this.copies.set(base, (known = new Map()));
    if (known.has(path)) return known.get(path);
    this.sources ??= indexBy(this.modules, ({ job: { mount } }) =>
      mount.recipe.kind === 'file' && mount.recipe.copy ? [mount.source] : [],
    );
    const copies = candidatesFor(resolve(dirname(base), path))
      .map((file) => this.sources!.get(normalize(file)))
      .find(Boolean);
    known.set(path, copies);
    return copies;
  }

  /** What a generated file declares and exports, by export name. */
  exportedBy(module: Module): ReadonlyMap<string, Declared> {
    let exports = this.exports.get(module);
    if (exports) return exports;
    exports = new Map();
    for (const declared of module.declared.byName.values()) {
      if (declared.exportedAs !== undefined)
        exports.set(declared.exportedAs, declared);
    }
    this.exports.set(module, exports);
    return exports;
  }

  /** The file at an output path. */
  at(path: string): Module | undefined {
    this.paths ??= new Map(
      this.modules.map((module) => [module.job.path, module]),
    );
    return this.paths.get(path);
  }

  /** The file that a specifier means, if it is one of ours. */
  importedAs(specifier: string, from: Module): Module | undefined {
    for (const path of pathsFor(from.job.path, specifier)) {
      const found = this.at(path);
      if (found) return found;
    }
    return undefined;
  }
}

function keyOf(names: readonly string[], params: Params): string {
  if (names.length === 1) return String(params[names[0]!]);
  return JSON.stringify(names.map((name) => String(params[name])));
}

function indexBy<Key>(
  modules: readonly Module[],
  keysOf: (module: Module) => readonly Key[],
): Index<Key> {
  const index: Index<Key> = new Map();
  for (const module of modules) {
    for (const key of keysOf(module)) addToList(index, key, module);
  }
  return index;
}
