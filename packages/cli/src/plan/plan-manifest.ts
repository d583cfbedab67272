import { hashContent } from '../disk/hash';
import type { ActionPlan, FileAction } from '../handoff/actions';
import type { Survey } from '../handoff/survey';
import type { WantedFolder, WantedFile } from '../handoff/wanted';
import {
  describeSameEdits,
  describeSameFiles,
  type EditRecords,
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
  edits: WantedFolder['edits'] = [],
): WantedFolder {
  const entries = new Map(files.map((file) => [file.path, toEntry(file)]));
  return { files, edits, manifest: printManifest(config, entries) };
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

/** The wanted manifest, with what the actions add from earlier runs, further entries, and the records of edits. */
export function withHistory(
  wanted: Manifest,
  actions: readonly FileAction[],
  further: ManifestEntries,
  edits: EditRecords,
): Manifest {
  const changed = actions.flatMap(({ path, entry }) =>
    entry === wanted.entries.get(path) ? [] : [[path, entry!] as const],
  );
  if (changed.length + further.size + edits.size === 0) return wanted;
  const entries = new Map([...wanted.entries, ...changed, ...further]);
  return printManifest(wanted.config, entries, edits);
}

/** What to do with the manifest itself. */
export function planManifest(
  { state, entries, edits, isUnsettled, isRenamed, otherWriter }: Ownership,
  { entries: next, edits: nextEdits }: Manifest,
  { lenient, force }: PlanOptions = {},
): ActionPlan['manifest'] {
  if (state === 'missing') return 'create';
  if (state === 'unreadable' || isUnsettled) return 'update';
  const changesHands = isRenamed || (force && otherWriter !== undefined);
  if (changesHands && !lenient) return 'update';
  if (!describeSameEdits(edits, nextEdits)) return 'update';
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
