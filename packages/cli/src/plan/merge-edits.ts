import { type FileContent, hashContent } from '../disk/hash';
import { encodeLike, readEditable } from '../disk/text-file';
import type { FileAction } from '../handoff/actions';
import type { Survey } from '../handoff/survey';
import type { Merger } from '../handoff/text-tools';
import type { WantedFile } from '../handoff/wanted';
import { basePath } from '../manifest/layout';
import { lastEntries } from '../manifest/ownership';
import { catchUp } from './catch-up';
import { trustedBase } from './trust-base';

type Refusal = Pick<FileAction, 'reason' | 'detail' | 'remedy' | 'overlaps'>;

export interface MergedEdits {
  /** The merged file. With a refusal, the file with conflict markers, if there can be one. */
  readonly content?: FileContent;
  readonly refusal?: Refusal;
  readonly base?: FileContent;
  /** Whether `content` holds a change of the generator's that no marker points to. */
  readonly hasNews?: boolean;
}

/** Joins a person's file with the new output. `path` is where the last run generated it. */
export function mergeEdits(
  file: WantedFile,
  content: Uint8Array,
  path: string,
  survey: Survey,
  merger: Merger,
): MergedEdits {
  const { firstMarkerLine, keepYourSide, markDifferences, mergeText } = merger;
  const edited = readEditable(content);
  const generated = readEditable(file.content)?.text;
  const line = edited && firstMarkerLine(edited.text, generated ?? '');
  if (line !== undefined) {
    return {
      refusal: { reason: 'markers', detail: `The first is on line ${line}.` },
    };
  }

  const base = trustedBase(path, file.content, survey, merger);
  const stale = base !== undefined && wentBack(file, content, path, survey);
  const before = base === undefined ? undefined : readEditable(base)?.text;
  if (!edited || generated === undefined) {
    if (base === undefined || stale)
      return { refusal: stale || withoutBase(path, survey) };
    if (hashContent(base) === hashContent(file.content))
      return { base, content };
    const detail = 'Both changed it, and only text can be merged.';
    return { base, refusal: { reason: 'overlap', detail } };
  }

  const encoded = (text: string, outcome: MergedEdits): MergedEdits => {
    const bytes = encodeLike(text, edited);
    if (bytes !== undefined || outcome.refusal)
      return { base, ...outcome, content: bytes };
    const detail = "Its encoding can't hold the new text. Save it as UTF-8.";
    return { base, refusal: { reason: 'overlap', detail } };
  };
  if (stale)
    return encoded(markDifferences(edited.text, generated), { refusal: stale });

  const sides = { path: file.path, edited: edited.text, generated };
  const result =
    before === undefined ? undefined : mergeText({ ...sides, base: before });
  if (result?.kind === 'conflict') {
    return encoded(result.marked, {
      hasNews: keepYourSide(result.marked) !== edited.text,
      refusal: { reason: 'overlap', overlaps: result.conflicts },
    });
  }
  const text =
    catchUp(
      { ...sides, edited: result?.text ?? edited.text },
      survey.bases.get(path) ?? {},
      merger,
    ) ?? result?.text;
  return text === undefined
    ? encoded(markDifferences(edited.text, generated), {
        refusal: withoutBase(path, survey),
      })
    : encoded(text, { hasNews: text !== edited.text });
}

function withoutBase(
  path: string,
  { ownership, bases, prefix }: Survey,
): Refusal {
  const [recorded] = lastEntries(ownership, path);
  if (!recorded) {
    const detail =
      'Nothing tells what in it was generated, so there is no base to merge from.';
    const isLost = ownership.state !== 'read' && bases.get(path)?.stored;
    return {
      reason: 'foreign',
      detail,
      remedy: isLost ? 'manifest' : 'markers',
    };
  }
  if (bases.get(path)?.branches) {
    const detail =
      "Git has joined two branches that both regenerated it, and it can't be merged from the base of either.";
    return { reason: 'edited', detail, remedy: 'markers' };
  }
  if (recorded.editable) {
    const state = bases.get(path)?.stored
      ? 'has been changed too, as by a search and replace'
      : 'is missing';
    const detail = `Its base, ${prefix}${basePath(path)}, ${state}.`;
    return { reason: 'edited', detail, remedy: 'base' };
  }
  return {
    reason: 'edited',
    detail:
      "It became editable after it was edited, so it has no base. The output has changed since, and git's history does not hold the old one.",
    remedy: 'markers',
  };
}

/** An editor that never saw the last merge would silently undo the generator's changes. */
function wentBack(
  file: WantedFile,
  content: Uint8Array,
  path: string,
  { ownership }: Survey,
): Refusal | undefined {
  const isStale = lastEntries(ownership, path).some(
    ({ before }) =>
      before?.file === hashContent(content) &&
      before.base !== hashContent(file.content),
  );
  if (!isStale) return undefined;
  return {
    reason: 'edited',
    detail:
      "It is again as it was before the last merge, and so lacks the generator's changes. An editor may have saved an old copy.",
    remedy: 'markers',
  };
}
