import type { ManifestEntry } from '../manifest/manifest';
import type { Action, ConflictReason, Plan } from './plan';
import type { WantedFile } from './wanted';

export interface FileAction {
  readonly path: string;
  readonly action: Action;
  readonly reason?: ConflictReason;
  /** Its line in the new manifest, or else in the old one. */
  readonly entry?: ManifestEntry;
  readonly file?: WantedFile;
  /** The fingerprint of what is to be replaced or removed. */
  readonly found?: string;
  /** Where the file to replace is, as the disk spells it. */
  readonly target?: string;
  /** For a new file, the topmost of its folders that is new too. */
  readonly newFolder?: string;
}

/** The plan with all that is needed to apply it. */
export interface ActionPlan {
  readonly actions: readonly FileAction[];
  /** Folders to remove if they end up empty, deepest first. */
  readonly vacated: readonly string[];
  readonly manifest: Plan['manifest'];
  readonly manifestBytes: Uint8Array;
  readonly warnings: readonly string[];
}

export interface PlanOptions {
  readonly force?: boolean;
  /** Overlook what a checkout changes: line endings, and modes but the run bit. */
  readonly lenient?: boolean;
  /** The folder that origins are relative to. */
  readonly root: string;
}

export function hasConflicts({ actions }: ActionPlan): boolean {
  return actions.some((change) => change.action === 'conflict');
}

export function isUpToDate({ actions, manifest }: ActionPlan): boolean {
  return (
    manifest === 'keep' && actions.every((change) => change.action === 'keep')
  );
}
