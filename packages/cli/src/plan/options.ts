import type { TextTools } from '../handoff/text-tools';

export interface PlanOptions extends TextTools {
  /** Replace or remove files and links that are in conflict. */
  readonly force?: boolean;
  /** The same for these files and folders alone, from `outDir`. */
  readonly forcePaths?: readonly string[];
  /** Write conflict markers into editable files that can't be merged. */
  readonly markers?: boolean;
  /** Overlook what a checkout changes: line endings, and all of a mode but its executable bit. */
  readonly lenient?: boolean;
}

export function isForced(path: string, options: PlanOptions): boolean {
  return options.force === true || isNamed(path, options);
}

/** Markers discard nothing, so they go before a `force` that names no path. */
export function takesMarkers(path: string, options: PlanOptions): boolean {
  return options.markers === true && !isNamed(path, options);
}

function isNamed(path: string, { forcePaths }: PlanOptions): boolean {
  return (
    forcePaths?.some(
      (named) => named === '' || `${path}/`.startsWith(`${named}/`),
    ) === true
  );
}
