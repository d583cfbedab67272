import { TscgenError } from '@tscgen/builders';
import { describeJob, type Job } from '../job/job';
import { NearestMounts } from '../job/nearest-mounts';
import type { Module } from './module';

const groupings = new WeakMap<readonly Module[], NearestMounts<Module>>();

/** The one file, of those that a reference fits, that is nearest to `from`. */
export function nearestMount(candidates: readonly Module[], from: Job): Module {
  if (candidates.length === 1) return candidates[0]!;
  const groups = groupings.get(candidates) ?? group(candidates);
  const nearest = groups.nearestTo(from.mount, from.path);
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

function group(candidates: readonly Module[]): NearestMounts<Module> {
  const groups = new NearestMounts<Module>();
  for (const module of candidates)
    groups.add(module, module.job.mount, module.job.path);
  groupings.set(candidates, groups);
  return groups;
}
