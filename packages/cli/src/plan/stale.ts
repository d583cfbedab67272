import type { ManifestEntries } from '../manifest/manifest';
import type { Ownership } from '../manifest/ownership';
import type { OutputFolder, DiskEntry } from '../disk/output-folder';
import { parentOf } from '../disk/relative-path';
import type { FileAction } from '../handoff/actions';

export interface Stale {
  /** A removal, or a conflict, for each file that was ours and is still there. */
  readonly actions: Map<DiskEntry, FileAction>;
  /** The folders that held such files, and that no wanted file needs. */
  readonly folders: Set<string>;
}

/** What earlier runs wrote and this one doesn't generate. */
export function findStale(
  disk: OutputFolder,
  ownership: Ownership,
  wanted: ManifestEntries,
): Stale {
  const { entries, pending } = ownership;
  const actions = new Map<DiskEntry, FileAction>();
  const folders = new Set<string>();
  const isListed = (path: string): boolean =>
    entries.has(path) || pending.has(path);

  for (const listed of [entries, pending]) {
    if (listed === wanted) continue;
    for (const [path, entry] of listed) {
      if (wanted.has(path) || entry.once) continue;
      // Also if the file is absent: a run may have died before the folder went.
      const parent = disk.nearestParent(path);
      addFolders(
        folders,
        parent.kind === 'folder' ? parent.path : parentOf(parent.path),
      );

      const onDisk = disk.find(path);
      if (!onDisk || onDisk.kind === 'folder' || actions.has(onDisk)) continue;
      // Listed under two spellings: the disk's own one speaks for it.
      if (onDisk.path !== path && isListed(onDisk.path)) continue;

      const found = disk.fingerprint(onDisk);
      if (ownership.wrote(path, found)) {
        actions.set(onDisk, { path, action: 'remove', entry, found });
      } else if (listed === entries) {
        const reason = onDisk.kind === 'link' ? 'link' : 'edited';
        actions.set(onDisk, { path, action: 'conflict', reason, entry, found });
      }
    }
  }

  if (folders.size > 0) {
    const needed = new Set<string>();
    for (const path of wanted.keys()) addFolders(needed, parentOf(path));
    for (const folder of needed) folders.delete(folder);
  }
  return { actions, folders };
}

/** A folder sorts before what it holds, so the reverse has the deepest first. */
export function deepestFirst(folders: Iterable<string>): string[] {
  return [...folders].sort().reverse();
}

function addFolders(folders: Set<string>, deepest: string): void {
  for (let at = deepest; at !== '' && !folders.has(at); at = parentOf(at)) {
    folders.add(at);
  }
}
