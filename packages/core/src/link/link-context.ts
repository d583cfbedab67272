import type { Catalogue } from './catalogue';
import type { LoadGraph } from './file-order';
import type { LinkOptions } from './options';
import type { OwnSpecifiers } from './own-specifiers';

/** What the files of one run share while they are linked. */
export interface LinkContext {
  readonly catalogue: Catalogue;
  readonly specifiers: OwnSpecifiers;
  readonly graph: LoadGraph;
  readonly options: LinkOptions;
}
