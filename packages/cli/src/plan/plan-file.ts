import { foldCase, parentOf } from '@tscgen/core/internal';
import { hasCrlf } from '../disk/hash';
import type { FileAction } from '../handoff/actions';
import type { SurveyedEntry, Survey } from '../handoff/survey';
import type { WantedFile } from '../handoff/wanted';
import type { ManifestEntry } from '../manifest/entry';
import { recordedHashes } from '../manifest/ownership';
import { causeOfConflict, isOnlyGitsConflict } from './causes';
import { decide } from './decide';
import { isForced, type PlanOptions } from './options';

/** What to do for one wanted file. `found` is what will be at its path once stale files are gone. */
export function planFile(
  file: WantedFile,
  entry: ManifestEntry,
  found: SurveyedEntry | undefined,
  { ownership, onDisk, neighbours, generator }: Survey,
  options: PlanOptions,
): FileAction {
  const { path } = file;
  const owner = neighbours.size > 0 && neighbours.get(foldCase(path));
  if (owner) {
    const detail = `Both ${owner} and ${generator} want it.`;
    return {
      path,
      action: 'conflict',
      reason: 'other-generator',
      detail,
      remedy: 'one-owner',
      entry,
      file,
    };
  }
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
  if (action !== 'conflict' || isOnlyGitsConflict(file, found, ownership)) {
    return { ...replace, action: 'update' };
  }
  return { ...replace, action, ...causeOfConflict(file, found, ownership) };
}

/** Whether a file with the wanted hash has a mode or line endings to correct. */
function needsRewrite(
  file: WantedFile,
  found: SurveyedEntry,
  options: PlanOptions,
): boolean {
  if (found.hasOtherLineEndings && !options.lenient) {
    // CRLF on disk is put down to a git checkout, unless something speaks against that.
    const isMeant = hasCrlf(file.content) || found.isOlderThanSource;
    if (isMeant || isForced(file.path, options)) return true;
  }
  return hasOtherMode(file, found, options);
}

export function hasOtherMode(
  { mode, origin }: WantedFile,
  found: SurveyedEntry,
  { lenient }: PlanOptions,
): boolean {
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
