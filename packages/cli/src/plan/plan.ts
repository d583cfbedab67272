import { hashContent } from '../disk/hash';
import {
  describeSameFiles,
  type ManifestEntries,
  type ManifestEntry,
  MANIFEST_NAME,
  printManifest,
} from '../manifest/manifest';
import { type Ownership, readOwnership } from '../manifest/ownership';
import { decide } from './decide';
import type { OutputFolder } from '../disk/output-folder';
import { deepestFirst, findStale } from './stale';
import type { ActionPlan, PlanOptions, FileAction } from '../handoff/actions';
import type { WantedFile } from '../handoff/wanted';

/** What it takes for the folder to hold these files. Reads, and never writes. */
export function planGenerate(
  disk: OutputFolder,
  files: readonly WantedFile[],
  options: PlanOptions,
): ActionPlan {
  const entries = new Map<string, ManifestEntry>();
  for (const file of files) entries.set(file.path, toEntry(file));
  const bytes = printManifest(entries);
  const ownership = readOwnership(disk, { bytes, entries });

  const stale = findStale(disk, ownership, entries);
  const scene = { disk, ownership, stale, options };
  let actions = files.map((file) =>
    decide(file, entries.get(file.path)!, scene),
  );
  actions = [...stale.actions.values(), ...actions];

  return {
    actions: (options.force ? actions.map(override) : actions).sort(byPath),
    vacated: deepestFirst(stale.folders),
    manifest: manifestAction(ownership, entries, options.lenient),
    manifestBytes: bytes,
    warnings: warningsOf(ownership),
  };
}

/** Removes what is ours and unedited. Edited files stay, and stay recorded. */
export function planClean(disk: OutputFolder): ActionPlan {
  const ownership = readOwnership(disk);
  const stale = findStale(disk, ownership, new Map());
  const left = new Map<string, ManifestEntry>();
  const actions = [...stale.actions.values()].map((change): FileAction => {
    if (change.action === 'remove') return change;
    left.set(change.path, change.entry!);
    return { ...change, action: 'keep' };
  });

  const isRecorded = ownership.state === 'read' || ownership.wasInterrupted;
  const whenEmpty = isRecorded ? 'remove' : 'keep';
  return {
    actions: actions.sort(byPath),
    vacated: deepestFirst(stale.folders),
    manifest: left.size > 0 ? manifestAction(ownership, left) : whenEmpty,
    manifestBytes: printManifest(left),
    warnings: warningsOf(ownership),
  };
}

function toEntry({
  content,
  once,
  origin,
  formatted,
}: WantedFile): ManifestEntry {
  const { template } = origin;
  const hasParams = Object.keys(origin.params ?? {}).length > 0;
  const params = hasParams ? origin.params : undefined;
  if (once) return { once, template, params };
  return { hash: hashContent(content), template, params, formatted };
}

/** `--force` replaces a file or a link. It never empties a folder. */
function override(change: FileAction): FileAction {
  if (change.action !== 'conflict') return change;
  if (change.reason === 'folder' || change.reason === 'once') return change;
  return { ...change, action: change.file ? 'update' : 'remove' };
}

function manifestAction(
  { state, entries, wasInterrupted }: Ownership,
  wanted: ManifestEntries,
  lenient = false,
): ActionPlan['manifest'] {
  if (state === 'missing') return 'create';
  if (state === 'unreadable' || wasInterrupted) return 'update';
  if (entries === wanted) return 'keep';
  if (!describeSameFiles(entries, wanted)) return 'update';
  // A new release of the formatter that changes no file must not fail a check.
  if (lenient) return 'keep';
  for (const [path, { formatted }] of wanted) {
    if (formatted !== entries.get(path)?.formatted) return 'update';
  }
  return 'keep';
}

function warningsOf({ state }: Ownership): string[] {
  if (state !== 'unreadable') return [];
  return [
    `${MANIFEST_NAME} can't be read (a merge conflict?), so no file counts as generated and none is removed.`,
  ];
}

function byPath(a: FileAction, b: FileAction): number {
  return a.path < b.path ? -1 : a.path > b.path ? 1 : 0;
}
