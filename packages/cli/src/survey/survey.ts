import { foldersAbove } from '../disk/folders-above';
import { type DiskEntry, OutputFolder } from '../disk/output-folder';
import type { SurveyedEntry, Survey } from '../handoff/survey';
import type { WantedFolder } from '../handoff/wanted';
import { readOwnership, unwantedEntries } from '../manifest/ownership';
import { compareFile } from './compare-file';

/**
 * Reads all that the plan needs from the output folder, and decides nothing. It
 * opens only files that are wanted, recorded or in the way. `root` is the folder
 * that the files' origins start from.
 */
export function survey(
  outDir: string,
  wanted: WantedFolder,
  root: string,
): Survey {
  const disk = new OutputFolder(outDir);
  const { entries } = wanted.manifest;
  const ownership = readOwnership(disk, wanted.manifest);
  const onDisk = new Map<string, SurveyedEntry>();
  const withHash = (entry: DiskEntry): SurveyedEntry =>
    entry.kind === 'folder'
      ? entry
      : { ...entry, hash: disk.fingerprint(entry) };

  const unwanted = unwantedEntries(ownership, entries).map(([path]) => path);
  for (const path of unwanted) {
    const entry = disk.find(path);
    if (entry) onDisk.set(path, withHash(entry));
  }
  const listed = new Set([...onDisk.values()].map(({ path }) => path));

  for (const path of foldersAbove(unwanted)) {
    const entry = disk.find(path);
    if (entry?.kind === 'folder') onDisk.set(path, entry);
  }
  for (const path of foldersAbove(entries.keys())) {
    const entry = disk.find(path);
    if (entry) onDisk.set(path, withHash(entry));
  }

  for (const file of wanted.files) {
    const { path } = file;
    const entry = disk.find(path);
    if (!entry) continue;
    if (entry.kind === 'folder') {
      onDisk.set(path, { ...entry, contents: contentsOf(entry, disk, listed) });
    } else if (file.once) {
      onDisk.set(path, entry);
    } else if (entry.kind === 'link') {
      onDisk.set(path, withHash(entry));
    } else {
      const hash = entries.get(path)!.hash!;
      onDisk.set(path, compareFile(disk, entry, { file, hash, root }));
    }
  }
  return { ownership, onDisk };
}

/** Stops at the first file that is not `listed`, as a person's folder may be huge. */
function contentsOf(
  folder: DiskEntry,
  disk: OutputFolder,
  listed: ReadonlySet<string>,
): DiskEntry[] {
  const contents: DiskEntry[] = [];
  const visit = (entry: DiskEntry): boolean => {
    contents.push(entry);
    return entry.kind === 'folder'
      ? disk.children(entry).every(visit)
      : listed.has(entry.path);
  };
  disk.children(folder).every(visit);
  return contents;
}
