import type { FileContent } from '../disk/hash';

/** What a scaffold does at one path, which starts at the config's folder. */
export type ScaffoldChange = { readonly path: string } & (
  | {
      readonly action: 'create';
      readonly content: FileContent;
      readonly mode: number | undefined;
      /** The topmost folder of `path` that is absent. */
      readonly newFolder: string | undefined;
    }
  | {
      readonly action: 'update';
      readonly content: FileContent;
      readonly before: Buffer;
    }
  | { readonly action: 'keep' }
  | { readonly action: 'conflict'; readonly reasons: readonly string[] }
);

/** All that a scaffold would do. With a conflict among the changes, none is carried out. */
export interface ScaffoldPlan {
  readonly root: string;
  /** Sorted by path. */
  readonly changes: readonly ScaffoldChange[];
  readonly warnings: readonly string[];
}
