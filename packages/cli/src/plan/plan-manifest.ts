import { hashContent } from '../disk/hash';
import type { ActionPlan } from '../handoff/actions';
import type { WantedFolder, WantedFile } from '../handoff/wanted';
import {
  describeSameFiles,
  MANIFEST_NAME,
  type ManifestEntries,
  type ManifestEntry,
  printManifest,
} from '../manifest/manifest';
import type { Ownership } from '../manifest/ownership';

/** These files, with the manifest that would record them. */
export function withManifest(files: readonly WantedFile[]): WantedFolder {
  const entries = new Map(files.map((file) => [file.path, toEntry(file)]));
  return { files, manifest: { entries, bytes: printManifest(entries) } };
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

/** What to do with the manifest itself. */
export function planManifest(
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

export function manifestWarnings({ state }: Ownership): string[] {
  if (state !== 'unreadable') return [];
  return [
    `${MANIFEST_NAME} can't be read (a merge conflict?), so no file counts as generated and none is removed.`,
  ];
}
