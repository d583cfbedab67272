import { hashContent } from '../disk/hash';
import {
  describeSameFiles,
  type Entries,
  type Entry,
  MANIFEST_NAME,
  printManifest,
} from '../manifest/manifest';
import { type Ownership, readOwnership } from '../manifest/ownership';
import { decide } from './decide';
import type { Disk } from '../disk/output-folder';
import { deepestFirst, findStale } from './stale';
import type { Changes, PlanOptions, Step } from '../handoff/actions';
import type { WantedFile } from '../handoff/wanted';

/** What it takes for the folder to hold these files. Reads, and never writes. */
export function planGenerate(
  disk: Disk,
  files: readonly WantedFile[],
  options: PlanOptions,
): Changes {
  const entries = new Map<string, Entry>();
  for (const file of files) entries.set(file.path, toEntry(file));
  const bytes = printManifest(entries);
  const ownership = readOwnership(disk, { bytes, entries });

  const stale = findStale(disk, ownership, entries);
  const scene = { disk, ownership, stale, options };
  let steps = files.map((file) => decide(file, entries.get(file.path)!, scene));
  steps = [...stale.steps.values(), ...steps];

  return {
    steps: (options.force ? steps.map(override) : steps).sort(byPath),
    vacated: deepestFirst(stale.folders),
    manifest: manifestAction(ownership, entries, options.lenient),
    manifestBytes: bytes,
    warnings: warningsOf(ownership),
  };
}

/** Removes what is ours and unedited. Edited files stay, and stay recorded. */
export function planClean(disk: Disk): Changes {
  const ownership = readOwnership(disk);
  const stale = findStale(disk, ownership, new Map());
  const left = new Map<string, Entry>();
  const steps = [...stale.steps.values()].map((step): Step => {
    if (step.action === 'remove') return step;
    left.set(step.path, step.entry!);
    return { ...step, action: 'keep' };
  });

  const isRecorded = ownership.state === 'read' || ownership.wasInterrupted;
  const whenEmpty = isRecorded ? 'remove' : 'keep';
  return {
    steps: steps.sort(byPath),
    vacated: deepestFirst(stale.folders),
    manifest: left.size > 0 ? manifestAction(ownership, left) : whenEmpty,
    manifestBytes: printManifest(left),
    warnings: warningsOf(ownership),
  };
}

function toEntry({ content, once, origin, formatted }: WantedFile): Entry {
  const { template } = origin;
  const hasParams = Object.keys(origin.params ?? {}).length > 0;
  const params = hasParams ? origin.params : undefined;
  if (once) return { once, template, params };
  return { hash: hashContent(content), template, params, formatted };
}

/** `--force` replaces a file or a link. It never empties a folder. */
function override(step: Step): Step {
  if (step.action !== 'conflict') return step;
  if (step.reason === 'folder' || step.reason === 'once') return step;
  return { ...step, action: step.file ? 'update' : 'remove' };
}

function manifestAction(
  { state, entries, wasInterrupted }: Ownership,
  wanted: Entries,
  lenient = false,
): Changes['manifest'] {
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

function byPath(a: Step, b: Step): number {
  return a.path < b.path ? -1 : a.path > b.path ? 1 : 0;
}
