import { parentOf } from '@tscgen/core/internal';
import { hasCrlf } from '../disk/hash';
import type { FileAction } from '../handoff/actions';
import type { SurveyedEntry, Survey } from '../handoff/survey';
import type { WantedFile } from '../handoff/wanted';
import type { ManifestEntry } from '../manifest/manifest';
import { recordedHashes } from '../manifest/ownership';
import { decide } from './decide';
import type { PlanOptions } from './options';

/** What to do for one wanted file. `found` is what will be at its path once stale files are gone. */
export function planFile(
  file: WantedFile,
  entry: ManifestEntry,
  found: SurveyedEntry | undefined,
  { ownership, onDisk }: Survey,
  options: PlanOptions,
): FileAction {
  const { path } = file;
  if (!found) {
    const newFolder = topNewFolder(path, onDisk);
    return { path, action: 'create', entry, file, newFolder };
  }
  if (found.kind === 'folder') {
    return { path, action: 'conflict', reason: 'folder', entry, file };
  }
  if (file.once) return { path, action: 'keep', entry };

  const action = decide({
    wanted: entry.hash,
    recorded: recordedHashes(ownership, path),
    onDisk: found.hash,
  });
  if (action === 'keep' && !needsRewrite(file, found, options)) {
    return { path, action, entry };
  }
  const replace = { path, entry, file, found: found.hash, target: found.path };
  if (action !== 'conflict') return { ...replace, action: 'update' };
  if (found.kind === 'link') return { ...replace, action, reason: 'link' };
  const recorded = ownership.entries.get(path);
  const reason = recorded && !recorded.once ? 'edited' : 'foreign';
  return { ...replace, action, reason };
}

/** Whether a file with the wanted hash has a mode or line endings to correct. */
function needsRewrite(
  { content, mode, origin }: WantedFile,
  found: SurveyedEntry,
  { force, lenient }: PlanOptions,
): boolean {
  if (found.hasOtherLineEndings && !lenient) {
    // CRLF on disk is put down to a git checkout, unless something speaks against that.
    if (force || hasCrlf(content) || found.isOlderThanSource) return true;
  }
  if (mode === undefined || found.mode === undefined) return false;
  // Git keeps only the executable bit; the rest of a source's mode is someone's umask.
  const bits = lenient || origin.copied ? 0o100 : 0o777;
  return (found.mode & bits) !== (mode & bits);
}

/** The topmost of a path's folders that the disk lacks under that exact spelling. */
function topNewFolder(
  path: string,
  onDisk: Survey['onDisk'],
): string | undefined {
  const parent = parentOf(path);
  if (parent === '') return undefined;
  const found = onDisk.get(parent);
  if (found?.kind === 'folder' && found.path === parent) return undefined;
  return topNewFolder(parent, onDisk) ?? parent;
}
