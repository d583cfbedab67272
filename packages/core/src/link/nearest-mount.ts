import { TscgenError } from '@tscgen/builders';
import { describeJob, type Job, type Mount } from '../job/job';
import { parentOf } from '../paths/output-path';
import type { Module } from './module';

type Groups = Map<Mount | string, Module[]>;

const groupings = new WeakMap<readonly Module[], Groups>();

/**
 * Chooses among the files of a template that is mounted several times: the one
 * from the same mount, else the one that shares the deepest folder with `from`
 * and lies least far below it.
 */
export function nearestMount(candidates: readonly Module[], from: Job): Module {
  if (candidates.length === 1) return candidates[0]!;
  const groups = groupings.get(candidates) ?? group(candidates);
  let nearest = groups.get(from.mount);
  for (let folder = from.path; !nearest; nearest = groups.get(folder)) {
    folder = parentOf(folder);
  }
  if (nearest.length === 1) return nearest[0]!;
  throw new TscgenError(
    'ambiguous-reference',
    'A reference fits several files, and none is the nearest.',
    {
      details: nearest.slice(0, 5).map(({ job }) => `fits ${describeJob(job)}`),
      hint: 'Give ref() all the params; or mount each copy through its own .withContext(), and call ref() on that one.',
    },
  );
}

/** For each mount and each folder, the least deep candidates in it. */
function group(candidates: readonly Module[]): Groups {
  const groups: Groups = new Map();
  const depth = ({ job }: Module): number =>
    job.mount.pattern.split('/').length;
  const add = (key: Mount | string, module: Module): void => {
    const best = groups.get(key);
    if (!best || depth(module) < depth(best[0]!)) groups.set(key, [module]);
    else if (depth(module) === depth(best[0]!)) best.push(module);
  };
  for (const module of candidates) {
    add(module.job.mount, module);
    let folder = module.job.path;
    do {
      folder = parentOf(folder);
      add(folder, module);
    } while (folder !== '');
  }
  groupings.set(candidates, groups);
  return groups;
}
