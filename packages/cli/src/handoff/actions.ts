import type { OutputFile } from '@tscgen/core';
import type { ManifestEntry } from '../manifest/manifest';
import type { Action, ConflictReason, Plan } from './plan';

/** What to do with one path, and all that `apply` needs to do it. */
export interface FileAction {
  readonly path: string;
  readonly action: Action;
  readonly reason?: ConflictReason;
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
}

/** The plan with its contents. `Plan` is what users see of it. */
export interface ActionPlan {
  /** Sorted by path. */
  readonly actions: readonly FileAction[];
  /** Folders to remove if they end up empty, deepest first. */
  readonly vacated: readonly string[];
  readonly manifest: Plan['manifest'];
  readonly manifestBytes: Uint8Array;
  readonly warnings: readonly string[];
}

/** How a run ended. */
export interface Outcome {
  readonly plan: Plan;
  /** The plan's files with their contents, for diffs. */
  readonly actions: readonly FileAction[];
}

export function hasConflicts({ actions }: ActionPlan): boolean {
  return actions.some(({ action }) => action === 'conflict');
}

export function isUpToDate({ actions, manifest }: ActionPlan): boolean {
  return (
    manifest === 'keep' && actions.every(({ action }) => action === 'keep')
  );
}
