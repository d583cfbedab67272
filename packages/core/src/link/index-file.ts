import { TscgenError } from '@tscgen/builders';
import { describeJob } from '../job/job';
import { TYPESCRIPT } from '../paths/file-kind';
import { parentOf } from '../paths/output-path';
import { exportsOfCopy, type Module } from './module';

/** The files that an index re-exports. `modules` is sorted by path. */
export function indexedFiles(
  index: Module,
  filter: ((path: string) => boolean) | undefined,
  modules: readonly Module[],
): Module[] {
  const folder = parentOf(index.job.path);
  const prefix = folder && `${folder}/`;
  const files: Module[] = [];
  const owners = new Map<string, Module>();

  for (let at = firstFrom(modules, prefix); at < modules.length; at++) {
    const module = modules[at]!;
    const { path } = module.job;
    if (!path.startsWith(prefix)) break;
    const extension = TYPESCRIPT.exec(path);
    if (!extension || extension[1] || module.result.kind === 'index') continue;
    if (filter && !filter(path.slice(prefix.length))) continue;
    const { own, hasOthers } = exportedBy(module);
    for (const name of own) {
      const owner = owners.get(name) ?? module;
      if (owner !== module) throw clash(name, owner, module);
      owners.set(name, module);
    }
    if (own.length > 0 || hasOthers) files.push(module);
  }
  return files;
}

/**
 * The names that a file itself declares and exports. Others are re-exports,
 * which may rightly reach the index twice, or stand in text that we don't read.
 */
function exportedBy(module: Module): { own: string[]; hasOthers: boolean } {
  const { result, declared, outlines } = module;
  const copied = exportsOfCopy(module);
  if (copied) {
    const named = [...copied.names].filter(([name]) => name !== 'default');
    const own = named.filter(([, kinds]) => !kinds[0]?.startsWith('unknown'));
    return {
      own: own.map(([name]) => name),
      hasOthers: named.length + copied.reexportsAll.length > 0,
    };
  }
  if (result.kind === 'data') {
    const { data } = result;
    const hasOthers = typeof data !== 'string' || /\bexport\b/.test(data);
    return { own: [], hasOthers };
  }
  const own: string[] = [];
  for (const { exportedAs } of declared.byName.values()) {
    if (exportedAs !== undefined && exportedAs !== 'default')
      own.push(exportedAs);
  }
  return {
    own,
    hasOthers: outlines.some(({ declares }) => declares.length === 0),
  };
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
