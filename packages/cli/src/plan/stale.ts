import { foldersAbove } from '../disk/folders-above';
import type { FileAction } from '../handoff/actions';
import type { SurveyedEntry, Survey } from '../handoff/survey';
import type { ManifestEntries } from '../manifest/manifest';
import { recordedHashes, unwantedEntries } from '../manifest/ownership';
import { decide } from './decide';

/** An action for each stale file, by its path as the disk spells it. */
export type StaleFiles = ReadonlyMap<string, FileAction>;

/** A removal, or a conflict, for each file that was ours, is still there, and is not wanted. */
export function planStaleFiles(
  { ownership, onDisk }: Survey,
  wanted: ManifestEntries,
): StaleFiles {
  const { entries, pending } = ownership;
  const stale = new Map<string, FileAction>();
  for (const [path, entry] of unwantedEntries(ownership, wanted)) {
    const found = onDisk.get(path);
    if (!found || found.kind === 'folder' || stale.has(found.path)) continue;
    // If a file is listed under two spellings, the disk's own spelling counts.
    const isListed = entries.has(found.path) || pending.has(found.path);
    if (found.path !== path && isListed) continue;

    const action = decide({
      wanted: undefined,
      recorded: recordedHashes(ownership, path),
      onDisk: found.hash,
    });
    const change = { path, action, entry, found: found.hash };
    if (action === 'remove') {
      stale.set(found.path, change);
    } else if (entries.get(path) === entry) {
      // A file that only an interrupted run lists may never have been ours.
      const reason = found.kind === 'link' ? 'link' : 'edited';
      stale.set(found.path, { ...change, reason });
    }
  }
  return stale;
}

/** Whether this is a stale file, or a folder that holds nothing but stale files. */
export function isLeaving(found: SurveyedEntry, stale: StaleFiles): boolean {
  if (found.kind !== 'folder') return stale.has(found.path);
  return (found.contents ?? []).every(
    ({ kind, path }) => kind === 'folder' || stale.has(path),
  );
}

/** The folders to remove if they end up empty, deepest first. */
export function vacatedFolders(
  { ownership, onDisk }: Survey,
  wanted: ManifestEntries,
  stale: StaleFiles,
): string[] {
  // An absent file counts too: a run may have died before its folder went.
  const unwanted = unwantedEntries(ownership, wanted).map(([path]) => path);
  const folders = new Set<string>();
  for (const path of foldersAbove(unwanted)) {
    const found = onDisk.get(path);
    if (found?.kind === 'folder') folders.add(found.path);
  }
  if (folders.size > 0) {
    for (const needed of foldersAbove(wanted.keys())) folders.delete(needed);
  }

  for (const found of onDisk.values()) {
    // Only a folder that stands where a file is wanted has `contents`.
    if (!found.contents || !isLeaving(found, stale)) continue;
    for (const { kind, path } of [found, ...found.contents]) {
      if (kind === 'folder') folders.add(path);
    }
  }
  // A folder sorts before what it holds, so the reverse has the deepest first.
  return [...folders].sort().reverse();
}
