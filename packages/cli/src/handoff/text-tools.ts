import type * as EditFile from '../edit/edit-file';
import type * as MergeModule from '../merge/merger';

export type Merger = typeof MergeModule;

/** The plan's functions on text. They are large, so each is loaded only by a run that has work for it. */
export interface TextTools {
  /** Present if a wanted file is editable. */
  readonly merger?: Merger;
  /** Present if a hand-written file has edits, wanted or recorded. */
  readonly editor?: typeof EditFile;
}
