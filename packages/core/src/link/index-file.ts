import { TscgenError } from '@tscgen/builders';
import { isUint8Array } from 'node:util/types';
import { describeJob } from '../job/job';
import { parentOf } from '../paths/output-path';
import type { ExportNode } from '@tscgen/builders/internal';
import { isDeclarationFile, TYPESCRIPT } from '../paths/file-kind';
import type { LinkContext } from './link-context';
import { exportsOfCopy, textOf, type Module } from './module';
import { isAlwaysModule } from './options';
import { draftOf, hasModuleSyntax } from './source-text';

type Filter = ((path: string) => boolean) | undefined;

/**
 * The statements of an index.
 *
 * @param madeModules The files that are modules by the imports that linking gave them.
 */
export function linkIndex(
  index: Module,
  filter: Filter,
  madeModules: ReadonlySet<Module>,
  { catalogue, specifiers, graph, optionsOf }: LinkContext,
): ExportNode[] {
  const isModule = (file: Module): boolean =>
    madeModules.has(file) || isAlwaysModule(file.job.path, optionsOf(file));
  const files = indexedFiles(index, filter, catalogue.modules, isModule);
  const runs = !isDeclarationFile(index.job.path);
  return graph.entryOrder(files).map((file) => {
    const from = specifiers.of(index, file, runs);
    if (runs) specifiers.checkAsUrl(from, index, file);
    return { kind: 'export', from, typeOnly: false, all: true, named: [] };
  });
}

/** The files that an index re-exports. `modules` is sorted by path. */
function indexedFiles(
  index: Module,
  filter: Filter,
  modules: readonly Module[],
  isModule: (file: Module) => boolean,
): Module[] {
  const folder = parentOf(index.job.path);
  const prefix = folder && `${folder}/`;
  const files: Module[] = [];
  const owners = new Map<string, Module>();

  for (let at = firstFrom(modules, prefix); at < modules.length; at++) {
    const module = modules[at]!;
    const { path } = module.job;
    if (!path.startsWith(prefix)) break;
    if (
      !TYPESCRIPT.test(path) ||
      isDeclarationFile(path) ||
      module.result.kind === 'index'
    )
      continue;
    if (filter && !filter(path.slice(prefix.length))) continue;
    const own = ownExportsOf(module);
    for (const name of own) {
      const owner = owners.get(name) ?? module;
      if (owner !== module) throw clash(name, owner, module);
      owners.set(name, module);
    }
    if (own.length > 0 || mayExportOthers(module, isModule(module)))
      files.push(module);
  }
  return files;
}

/** The names that a file itself declares and exports. A re-export may rightly reach the index twice. */
function ownExportsOf(module: Module): string[] {
  const copied = exportsOfCopy(module);
  const names = copied
    ? [...copied.names]
        .filter(([, kinds]) => !kinds[0]?.startsWith('unknown'))
        .map(([name]) => name)
    : [...module.declared.byName.values()].map(({ exportedAs }) => exportedAs);
  return names.filter(
    (name): name is string => name !== undefined && name !== 'default',
  );
}

/** Whether a file may have re-exports, or exports in text that we don't read. A script has none, and can't be imported. */
function mayExportOthers(module: Module, isModule: boolean): boolean {
  const { result, outlines } = module;
  const copied = exportsOfCopy(module);
  if (copied) {
    return (
      copied.reexportsAll.length > 0 ||
      [...copied.names.keys()].some((name) => name !== 'default')
    );
  }
  if (result.kind === 'data') {
    const text = textOf(module);
    // It is data for a printer, or bytes in an encoding other than UTF-8.
    const isText = typeof result.data === 'string' || isUint8Array(result.data);
    if (!isText || text.includes('\0')) return true;
    if (typeof result.data === 'string' && !/\bexport\b/.test(text))
      return false;
    return isModule || hasModuleSyntax(text);
  }
  if (outlines.every(({ declares }) => declares.length > 0)) return false;
  if (isModule) return true;
  const text = draftOf(outlines);
  // A file whose statements print as nothing becomes `export {}`.
  return /^\n*$/.test(text) || hasModuleSyntax(text);
}

function firstFrom(modules: readonly Module[], path: string): number {
  let low = 0;
  for (let high = modules.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (modules[middle]!.job.path < path) low = middle + 1;
    else high = middle;
  }
  return low;
}

function clash(name: string, first: Module, second: Module): TscgenError {
  return new TscgenError(
    'name-clash',
    `Two files in one index export the name '${name}'.`,
    {
      details: [describeJob(first.job), describeJob(second.job)],
      hint: 'Rename one, or leave a file out with defineIndex({ filter }).',
    },
  );
}
