import { foldersAbove } from '../disk/folders-above';
import type { FileAction } from '../handoff/actions';
import type { Survey } from '../handoff/survey';
import type { ManifestEntries } from '../manifest/entry';
import type { StaleFiles } from './stale';

/** One conflict for each file or link that stands where a folder is needed. */
export function planObstacles(
  { ownership, onDisk }: Survey,
  wanted: ManifestEntries,
  stale: StaleFiles,
): FileAction[] {
  return [...foldersAbove(wanted.keys())].flatMap((folder): FileAction[] => {
    const found = onDisk.get(folder);
    if (!found || found.kind === 'folder' || stale.has(found.path)) return [];
    const { path, kind, hash } = found;
    const entry = ownership.entries.get(path);
    const byKind = kind === 'link' ? 'link' : 'not-a-folder';
    const reason = entry?.once ? 'once' : byKind;
    return [{ path, action: 'conflict', reason, entry, found: hash }];
  });
}
