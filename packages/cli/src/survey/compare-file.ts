import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { hashContent, toBuffer } from '../disk/hash';
import type { DiskEntry, OutputFolder } from '../disk/output-folder';
import type { SurveyedEntry } from '../handoff/survey';
import type { WantedFile } from '../handoff/wanted';

interface ExpectedFile {
  readonly file: WantedFile;
  /** The hash of the file's content. */
  readonly hash: string;
  /** The folder that its origin starts from. */
  readonly root: string;
}

/** How a plain file on disk differs from the one that is wanted there. */
export function compareFile(
  disk: OutputFolder,
  entry: DiskEntry,
  { file, hash, root }: ExpectedFile,
): SurveyedEntry {
  const { path, kind } = entry;
  const absolute = disk.absolute(path);
  const mode = file.mode === undefined ? undefined : modeOf(absolute);
  const bytes = disk.peek(entry);
  if (hasContent(bytes, file.content)) return { path, kind, mode, hash };

  const actual = hashContent(bytes);
  if (actual !== hash) return { path, kind, mode, hash: actual };

  const { copied, template } = file.origin;
  const source = copied && template && resolve(root, template);
  return {
    path,
    kind,
    mode,
    hash,
    hasOtherLineEndings: true,
    isOlderThanSource: !!source && modifiedAt(source) > modifiedAt(absolute),
  };
}

/**
 * Text is compared as text where it can be, which spares encoding it. A byte that
 * is not UTF-8 reads as U+FFFD, so text with that character is compared as bytes.
 */
function hasContent(bytes: Buffer, content: WantedFile['content']): boolean {
  const isSameText =
    typeof content === 'string' &&
    !content.includes('\uFFFD') &&
    bytes.toString() === content;
  return isSameText || bytes.equals(toBuffer(content));
}

function modeOf(file: string): number | undefined {
  if (process.platform === 'win32') return undefined;
  return statSync(file, { throwIfNoEntry: false })?.mode ?? 0;
}

function modifiedAt(file: string): number {
  return statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}
