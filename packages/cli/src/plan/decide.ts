import type { ManifestEntry } from '../manifest/manifest';
import type { Ownership } from '../manifest/ownership';
import { compare } from './compare';
import {
  type OutputFolder,
  type DiskEntry,
  NOT_A_FILE,
} from '../disk/output-folder';
import { parentOf } from '../disk/relative-path';
import type { Stale } from './stale';
import type { PlanOptions, FileAction } from '../handoff/actions';
import type { WantedFile } from '../handoff/wanted';

interface Scene {
  readonly disk: OutputFolder;
  readonly ownership: Ownership;
  /** All that must go first. Whatever is found to stand in the way joins it. */
  readonly stale: Stale;
  readonly options: PlanOptions;
}

/** What to do for one wanted file, given what we last wrote and what is there. */
export function decide(
  file: WantedFile,
  entry: ManifestEntry,
  scene: Scene,
): FileAction {
  const { disk, ownership, stale, options } = scene;
  const { path } = file;
  const onDisk = disk.find(path);

  if (!onDisk || stale.actions.has(onDisk) || vacate(onDisk, scene)) {
    const parent = disk.nearestParent(path);
    if (parent.kind !== 'folder') noteObstacle(parent, scene);
    const newFolder = topNewFolder(path, disk);
    return { path, action: 'create', entry, file, newFolder };
  }
  if (onDisk.kind === 'folder') {
    return { path, action: 'conflict', reason: 'folder', entry, file };
  }
  if (file.once) return { path, action: 'keep', entry };
  if (onDisk.kind === 'link') {
    const found = NOT_A_FILE;
    return { path, action: 'conflict', reason: 'link', entry, file, found };
  }

  const hash = entry.hash!;
  const { found, satisfies } = compare(disk, onDisk, file, hash, options);
  if (satisfies) return { path, action: 'keep', entry };
  const replacement = { path, entry, file, found, target: onDisk.path };
  if (found === hash || ownership.wrote(path, found)) {
    return { ...replacement, action: 'update' };
  }
  const recorded = ownership.entries.get(path);
  const reason = recorded && !recorded.once ? 'edited' : 'foreign';
  return { ...replacement, action: 'conflict', reason };
}

/** Marks a folder for removal if it holds nothing but stale files. */
function vacate(folder: DiskEntry, { disk, stale }: Scene): boolean {
  const folders: string[] = [];
  const isLeaving = (entry: DiskEntry): boolean => {
    if (entry.kind !== 'folder') return stale.actions.has(entry);
    folders.push(entry.path);
    return disk.children(entry).every(isLeaving);
  };
  if (!isLeaving(folder)) return false;
  for (const path of folders) stale.folders.add(path);
  return true;
}

/** A file or a link where we need a folder: one conflict, for all below it. */
function noteObstacle(obstacle: DiskEntry, scene: Scene): void {
  const { disk, ownership, stale } = scene;
  if (stale.actions.has(obstacle)) return;
  const { path, kind } = obstacle;
  const entry = ownership.entries.get(path);
  const asFile = kind === 'link' ? 'link' : 'not-a-folder';
  stale.actions.set(obstacle, {
    path,
    action: 'conflict',
    reason: entry?.once ? 'once' : asFile,
    entry,
    found: disk.fingerprint(obstacle),
  });
}

function topNewFolder(path: string, disk: OutputFolder): string | undefined {
  const parent = parentOf(path);
  const onDisk = disk.findParent(path);
  if (onDisk?.kind === 'folder' && onDisk.path === parent) return undefined;
  return topNewFolder(parent, disk) ?? parent;
}
