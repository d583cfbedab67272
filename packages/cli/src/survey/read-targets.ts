import { foldersAbove } from '../disk/folders-above';
import { hashContent } from '../disk/hash';
import type { OutputFolder } from '../disk/output-folder';
import { readEditable } from '../disk/text-file';
import type { SurveyedEntry } from '../handoff/survey';

/** What is at each path that has edits, with its content. Where a link leads the way, that link. */
export function readTargets(
  disk: OutputFolder,
  paths: Iterable<string>,
): Map<string, SurveyedEntry> {
  const targets = new Map<string, SurveyedEntry>();
  for (const path of paths) {
    const entry = disk.find(path) ?? linkAbove(disk, path);
    if (entry?.kind === 'file') {
      const content = disk.read(entry);
      targets.set(path, { ...entry, content, hash: hashContent(content) });
    } else if (entry) {
      targets.set(path, entry);
    }
  }
  return targets;
}

function linkAbove(
  disk: OutputFolder,
  path: string,
): SurveyedEntry | undefined {
  return [...foldersAbove([path])]
    .map((folder) => disk.find(folder))
    .find((entry) => entry?.kind === 'link');
}

/** The text of a file that has edits, if it is there and is text. */
export function readTargetText(
  disk: OutputFolder,
  path: string,
): string | undefined {
  const entry = disk.find(path);
  return entry?.kind === 'file'
    ? readEditable(disk.read(entry))?.text
    : undefined;
}
