import { hashContent } from '../disk/hash';
import { readEditable } from '../disk/text-file';
import type { FileAction } from '../handoff/actions';
import type { SurveyedEntry } from '../handoff/survey';
import type { WantedFile } from '../handoff/wanted';
import { sidesOf } from '../manifest/git-conflict';
import {
  lastEntries,
  type Ownership,
  recordedHashes,
} from '../manifest/ownership';

/** Why a file is neither as it is wanted nor as it was recorded, as far as we can tell. */
export function causeOfConflict(
  { path, content, editable }: WantedFile,
  found: SurveyedEntry,
  ownership: Ownership,
): Pick<FileAction, 'reason' | 'detail' | 'remedy'> {
  if (found.kind === 'link') return { reason: 'link' };
  const claims = new Set(lastEntries(ownership, path).map(({ hash }) => hash));
  if (claims.size === 0) {
    return ownership.state === 'read'
      ? { reason: 'foreign' }
      : { reason: 'foreign', remedy: 'manifest' };
  }
  // The merge gives its own causes.
  if (editable) return { reason: 'edited' };
  if (claims.size > 1) return { reason: 'edited', remedy: 'git-merge' };
  const text = found.content && readEditable(found.content)?.text;
  const wanted = readEditable(content)?.text;
  return text && wanted && withoutLayout(text) === withoutLayout(wanted)
    ? { reason: 'edited', detail: 'Only its layout differs.', remedy: 'format' }
    : { reason: 'edited' };
}

/** Drops all that a formatter adds or takes away. It serves a hint, never a verdict. */
function withoutLayout(text: string): string {
  return text.replace(/[\s'"\\;,()|]+/g, '');
}

/** Whether a file holds git's conflict between two generated versions, and no line of a person's. */
export function isOnlyGitsConflict(
  { path, content, editable }: WantedFile,
  found: SurveyedEntry,
  ownership: Ownership,
): boolean {
  if (!found.content || !ownership.rivals.has(path)) return false;
  const sides = sidesOf(readEditable(found.content)?.text ?? '');
  if (!sides) return false;
  const recorded = recordedHashes(ownership, path);
  if (sides.every((side) => recorded.includes(hashContent(side)))) return true;
  // Where git has also merged some lines cleanly, a side is a mix of both versions.
  // In an editable file, a line that is missing from it may be a person's choice.
  if (editable) return false;
  const lines = new Set(readEditable(content)?.text.split(/\r?\n/));
  return sides.every((side) =>
    side.split(/\r?\n/).every((line) => lines.has(line)),
  );
}
