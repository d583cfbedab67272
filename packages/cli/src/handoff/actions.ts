import type { OutputFile } from '@tscgen/core';
import type { FileContent } from '../disk/hash';
import type { ManifestEntry } from '../manifest/entry';
import type { MergeConflict } from '../merge/result';
import type { Action, ConflictReason, Plan } from './plan';

/** What to do with one path, and all that `apply` needs to do it. */
export interface FileAction {
  readonly path: string;
  readonly action: Action;
  readonly reason?: ConflictReason;
  readonly detail?: string;
  /** What would have prevented the conflict, or ends it. */
  readonly remedy?: Remedy;
  /** What each side did, where a merge failed. */
  readonly overlaps?: readonly MergeConflict[];
  /** Its entry in the new manifest, or else in the old one. */
  readonly entry?: ManifestEntry;
  /** What to write. A conflict has it too, for its diff. */
  readonly file?: Pick<OutputFile, 'content' | 'mode'>;
  /** The hash of what is to be replaced or removed, as the survey found it. */
  readonly found?: string;
  /** Where the file to replace is, as the disk spells it. */
  readonly target?: string;
  /** For a new file, the topmost of its folders that is new too. */
  readonly newFolder?: string;
  /** The new base to store. */
  readonly base?: FileContent;
  readonly merged?: true;
  /** A conflict that stops nothing, as `file` has it between markers. */
  readonly marked?: true;
  /** What is there is not ours to lose, so a copy is kept. */
  readonly discards?: true;
  readonly movedFrom?: string;
  /** For a removal: the file that carries on its edits, and must be in place first. */
  readonly movedTo?: string;
}

export type Remedy =
  | 'format'
  | 'manifest'
  | 'git-merge'
  | 'markers'
  | 'base'
  | 'carry-over'
  | 'name'
  | 'one-owner';

/** The plan with its contents. `Plan` is what users see of it. */
export interface ActionPlan {
  /** Sorted by path. */
  readonly actions: readonly FileAction[];
  /** Folders to remove if they end up empty, deepest first. */
  readonly vacated: readonly string[];
  readonly manifest: Plan['manifest'];
  /** From `outDir`. */
  readonly manifestPath: string;
  readonly manifestBytes: Uint8Array;
  /** The manifests that this one replaces, and bases that are no longer needed, from `outDir`. */
  readonly obsolete: readonly string[];
  readonly warnings: readonly string[];
}

/** How a run ended. */
export interface Outcome {
  readonly plan: Plan;
  /** The plan's files with their contents, for diffs. */
  readonly actions: readonly FileAction[];
  /** From `outDir`. */
  readonly manifestPath: string;
}

/** Whether a conflict stops the run before any write. */
export function isBlocked({ actions }: Pick<ActionPlan, 'actions'>): boolean {
  return actions.some(({ action, marked }) => action === 'conflict' && !marked);
}

export function isUpToDate({ actions, manifest }: ActionPlan): boolean {
  return (
    manifest === 'keep' && actions.every(({ action }) => action === 'keep')
  );
}
