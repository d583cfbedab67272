import { foldCase } from '@tscgen/core/internal';
import { foldersAbove } from '../disk/folders-above';
import type { FileAction } from '../handoff/actions';
import type { SurveyedEntry, Survey } from '../handoff/survey';
import type { ManifestEntries, ManifestEntry } from '../manifest/entry';
import {
  type Ownership,
  recordedHashes,
  unwantedEntries,
} from '../manifest/ownership';
import { decide } from './decide';
import { isForced, type PlanOptions } from './options';

/** An action for each stale file, by its path as the disk spells it. */
export type StaleFiles = ReadonlyMap<string, FileAction>;

/** A removal, or a conflict, for each file that was ours, is still there, and is not wanted. */
export function planStaleFiles(
  { ownership, onDisk, neighbours }: Survey,
  wanted: ManifestEntries,
  options: PlanOptions,
): StaleFiles {
  const { entries, pending } = ownership;
  const stale = new Map<string, FileAction>();
  for (const [path, entry] of unwantedEntries(ownership, wanted)) {
    const found = onDisk.get(path);
    if (!found || found.kind === 'folder' || stale.has(found.path)) continue;
    if (entry.once || neighbours.has(foldCase(path))) continue;
    // If a file is listed under two spellings, the disk's own spelling counts.
    const isListed = entries.has(found.path) || pending.has(found.path);
    if (found.path !== path && isListed) continue;

    const verdict = judge(path, entry, found, ownership, options);
    if (verdict)
      stale.set(found.path, { path, entry, found: found.hash, ...verdict });
  }
  return stale;
}

/** Nothing for a file that stays as a person's. */
function judge(
  path: string,
  entry: ManifestEntry,
  found: SurveyedEntry,
  ownership: Ownership,
  options: PlanOptions,
): Pick<FileAction, 'action' | 'reason' | 'detail' | 'remedy'> | undefined {
  if (entry.adopted) {
    const isRemoved = found.hash === entry.hash && isForced(path, options);
    return isRemoved ? { action: 'conflict', reason: 'foreign' } : undefined;
  }
  const action = decide({
    wanted: undefined,
    recorded: recordedHashes(ownership, path),
    onDisk: found.hash,
  });
  // A file that only an interrupted run lists may never have been ours.
  if (action === 'conflict' && ownership.entries.get(path) !== entry)
    return undefined;
  if (ownership.otherWriter !== undefined) {
    const detail = `It comes from ${ownership.otherWriter}, and this run would remove it.`;
    return {
      action: 'conflict',
      reason: 'other-generator',
      detail,
      remedy: 'name',
    };
  }
  if (action === 'remove') return { action };
  if (found.kind === 'link') return { action, reason: 'link' };
  const detail = 'It is no longer generated.';
  return { action, reason: 'edited', detail, remedy: 'carry-over' };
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
  const unwanted = unwantedEntries(ownership, wanted)
    .filter(
      ([path, { once, adopted }]) => !once && (!adopted || stale.has(path)),
    )
    .map(([path]) => path);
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
