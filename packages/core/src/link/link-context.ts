import type { JobResult } from '../run/run';
import { Catalogue } from './catalogue';
import { LoadGraph } from './file-order';
import { toModule } from './module';
import type { LinkOptions } from './options';
import { OwnSpecifiers } from './own-specifiers';

/** What the files of one run share while they are linked. */
export interface LinkContext {
  readonly catalogue: Catalogue;
  readonly specifiers: OwnSpecifiers;
  readonly graph: LoadGraph;
  readonly options: LinkOptions;
}

export function linkContextOf(
  results: readonly JobResult[],
  options: LinkOptions,
): LinkContext {
  const catalogue = new Catalogue(results.map(toModule));
  const specifiers = new OwnSpecifiers(catalogue, options);
  return { catalogue, specifiers, graph: new LoadGraph(), options };
}
