import { hashContent } from '../disk/hash';
import type { ActionPlan, FileAction } from '../handoff/actions';
import type { Survey } from '../handoff/survey';
import type { WantedFolder, WantedFile } from '../handoff/wanted';
import {
  describeSameFiles,
  type ManifestEntries,
  type ManifestEntry,
} from '../manifest/entry';
import { baseName, BASES, BOOKKEEPING } from '../manifest/layout';
import { type Manifest, printManifest } from '../manifest/manifest';
import type { Ownership } from '../manifest/ownership';
import type { PlanOptions } from './options';

/** These files, with the manifest that would record them. `config` is its note of the writer. */
export function withManifest(
  files: readonly WantedFile[],
  config: string,
): WantedFolder {
  const entries = new Map(files.map((file) => [file.path, toEntry(file)]));
  return { files, manifest: printManifest(config, entries) };
}

function toEntry({
  content,
  once,
  editable,
  origin,
  formatted,
}: WantedFile): ManifestEntry {
  const { template } = origin;
  const hasParams = Object.keys(origin.params ?? {}).length > 0;
  const params = hasParams ? origin.params : undefined;
  if (once) return { once, template, params };
  return { hash: hashContent(content), editable, template, params, formatted };
}

/** The wanted manifest, with what the actions add from earlier runs, and further entries. */
export function withHistory(
  wanted: Manifest,
  actions: readonly FileAction[],
  further: ManifestEntries,
): Manifest {
  const changed = actions.flatMap(({ path, entry }) =>
    entry === wanted.entries.get(path) ? [] : [[path, entry!] as const],
  );
  if (changed.length + further.size === 0) return wanted;
  const entries = new Map([...wanted.entries, ...changed, ...further]);
  return printManifest(wanted.config, entries);
}

/** What to do with the manifest itself. */
export function planManifest(
  { state, entries, isUnsettled, isRenamed, otherWriter }: Ownership,
  next: ManifestEntries,
  { lenient, force }: PlanOptions = {},
): ActionPlan['manifest'] {
  if (state === 'missing') return 'create';
  if (state === 'unreadable' || isUnsettled) return 'update';
  const changesHands = isRenamed || (force && otherWriter !== undefined);
  if (changesHands && !lenient) return 'update';
  if (entries === next) return 'keep';
  if (!describeSameFiles(entries, next)) return 'update';
  // A new release of the formatter that changes no file must not fail a check.
  if (lenient) return 'keep';
  for (const [path, { formatted }] of next) {
    if (formatted !== entries.get(path)?.formatted) return 'update';
  }
  return 'keep';
}

/** The part of a plan that concerns our own files. */
export function planRecords(
  { ownership, manifestPath, baseNames }: Survey,
  next: Manifest,
): Pick<ActionPlan, 'manifestPath' | 'manifestBytes' | 'obsolete'> {
  const unneeded = new Set(baseNames);
  for (const [path, { editable }] of unneeded.size > 0 ? next.entries : []) {
    if (editable) unneeded.delete(baseName(path));
  }
  return {
    manifestPath,
    manifestBytes: next.bytes,
    obsolete: [
      ...ownership.sources.filter((path) => path !== manifestPath),
      ...[...unneeded].map((name) => `${BOOKKEEPING}/${BASES}/${name}`),
    ],
  };
}

export function manifestWarnings({ ownership, prefix }: Survey): string[] {
  if (ownership.state !== 'unreadable') return [];
  return [
    `${prefix}${ownership.sources[0]} can't be read, so no file counts as generated and none is removed.`,
  ];
}
