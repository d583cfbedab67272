import { hashContent } from '../disk/hash';
import type { FileAction } from '../handoff/actions';
import type { SurveyedEntry, Survey } from '../handoff/survey';
import type { WantedFile } from '../handoff/wanted';
import type { ManifestEntry } from '../manifest/entry';
import { lastEntries } from '../manifest/ownership';
import { mergeEdits } from './merge-edits';
import { isForced, type PlanOptions, takesMarkers } from './options';
import { hasOtherMode } from './plan-file';

/** A person's version of a file, and the path at which the last run generated it. */
export interface EditedFile {
  readonly found: SurveyedEntry;
  readonly content: Uint8Array;
  readonly generatedAt: string;
}

/**
 * What to do for an editable file. `plain` is what would be done if it were not,
 * and `edited` is set if there is anything to merge.
 */
export function planEditable(
  file: WantedFile,
  plain: FileAction,
  edited: EditedFile | undefined,
  survey: Survey,
  options: PlanOptions,
): FileAction {
  const replaced = plain.action === 'update' ? plain.found : undefined;
  const change = edited
    ? planMerge(file, plain, edited, survey, options)
    : withBefore(plain, survey, replaced, replaced);
  const isStored =
    survey.bases.get(file.path)?.stored?.hash === change.entry!.hash;
  return isStored ? change : { ...change, base: file.content };
}

function planMerge(
  file: WantedFile,
  plain: FileAction,
  { found, content: edited, generatedAt }: EditedFile,
  survey: Survey,
  options: PlanOptions,
): FileAction {
  const { path, entry, target, newFolder } = plain;
  const [recorded] = lastEntries(survey.ownership, generatedAt);
  const { content, refusal, base, hasNews } = mergeEdits(
    file,
    edited,
    generatedAt,
    survey,
    options.merger!,
  );
  const baseHash = base === undefined ? recorded?.hash : hashContent(base);
  const place = { path, entry, found: plain.found, target, newFolder };

  if (refusal) {
    const conflict: FileAction = {
      ...place,
      ...refusal,
      action: 'conflict',
      file,
    };
    if (content === undefined || !takesMarkers(path, options)) {
      return isForced(path, options)
        ? withBefore(conflict, survey, found.hash, baseHash)
        : conflict;
    }
    const marked: FileAction = {
      ...conflict,
      marked: true,
      file: { ...file, content },
    };
    // Whoever keeps their own side of every conflict must not be taken for a stale editor.
    return hasNews ? withBefore(marked, survey, found.hash, baseHash) : marked;
  }

  const isInPlace = plain.action === 'conflict';
  if (isInPlace && !hasNews && !hasOtherMode(file, found, options)) {
    const kept = withBefore({ path, entry, action: 'keep' }, survey);
    // A check asks only whether the merge would change the file.
    const hash =
      options.lenient && recorded?.editable ? recorded.hash : entry!.hash;
    return { ...kept, entry: { ...kept.entry, hash } };
  }
  const merged: FileAction = {
    ...place,
    action: plain.action === 'create' ? 'create' : 'update',
    merged: true,
    file: { ...file, content: content! },
  };
  return withBefore(merged, survey, hasNews ? found.hash : undefined, baseHash);
}

/** Notes the hashes that the file and its base have now, if this run moves both on. */
function withBefore(
  change: FileAction,
  { ownership }: Survey,
  file?: string,
  base?: string,
): FileAction {
  const entry: ManifestEntry = change.entry!;
  if (change.action === 'create') return change;
  const before =
    file !== undefined && base !== undefined && base !== entry.hash
      ? { file, base }
      : ownership.entries.get(change.path)?.before;
  return before ? { ...change, entry: { ...entry, before } } : change;
}
