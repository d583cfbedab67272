import type { JobResult } from '../run/run';
import { Catalogue } from './catalogue';
import { Deferrals } from './defer';
import { LoadGraph } from './file-order';
import { toModule, type Module } from './module';
import type { LinkOptions, OptionsByPath } from './options';
import { OwnSpecifiers } from './own-specifiers';

/** What the files of one run share while they are linked. */
export interface LinkContext {
  readonly catalogue: Catalogue;
  readonly specifiers: OwnSpecifiers;
  readonly deferrals: Deferrals;
  readonly graph: LoadGraph;
  readonly optionsOf: (module: Module) => LinkOptions;
}

export function linkContextOf(
  results: readonly JobResult[],
  options: OptionsByPath,
): LinkContext {
  const catalogue = new Catalogue(results.map(toModule));
  const optionsAt = options((path) => catalogue.at(path) !== undefined);
  const optionsOf = ({ job }: Module): LinkOptions => optionsAt(job.path);
  const specifiers = new OwnSpecifiers(catalogue, optionsOf);
  const deferrals = new Deferrals(catalogue);
  return {
    catalogue,
    specifiers,
    deferrals,
    graph: new LoadGraph(),
    optionsOf,
  };
}
