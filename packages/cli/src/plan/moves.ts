import { foldCase, parentOf } from '@tscgen/core/internal';
import { readEditable } from '../disk/text-file';
import type { FileAction } from '../handoff/actions';
import type { Survey } from '../handoff/survey';
import type { Merger } from '../handoff/text-tools';
import type { WantedFile } from '../handoff/wanted';
import type { ManifestEntries, ManifestEntry } from '../manifest/entry';
import { groupBy } from '../values/group-by';
import type { EditedFile } from './plan-editable';
import { trustedBase } from './trust-base';

/** The old path of each editable file that has moved, by its new one. */
export function findMoves(
  wanted: ManifestEntries,
  { ownership }: Survey,
): Map<string, string> {
  const moves = new Map<string, string>();
  const gone = [
    ...(ownership.entries === wanted ? [] : ownership.entries),
  ].filter(
    ([path, { editable, adopted }]) =>
      editable && !adopted && !wanted.has(path),
  );
  if (gone.length === 0 || ownership.otherWriter !== undefined) return moves;

  const before = pathsByOrigin(ownership.entries);
  const after = pathsByOrigin(wanted);
  for (const [from, entry] of gone) {
    const origin = originOf(entry);
    const [to, another] = after.get(origin) ?? [];
    const isClear = another === undefined && before.get(origin)!.length === 1;
    if (to === undefined || !isClear || entry.template === undefined) continue;
    if (wanted.get(to)!.editable) moves.set(to, from);
  }
  return moves;
}

function pathsByOrigin(entries: ManifestEntries): Map<string, string[]> {
  return groupBy(entries.keys(), (path) => originOf(entries.get(path)!));
}

function originOf({ template, params = {} }: ManifestEntry): string {
  return JSON.stringify([template, Object.entries(params).sort()]);
}

/** The person's version of a file that has moved, if its edits may follow. */
export function editsToFollow(
  file: WantedFile,
  plain: FileAction,
  from: string,
  survey: Survey,
  merger: Merger,
): EditedFile | undefined {
  const old = survey.onDisk.get(from);
  // With no file at the old path, the person may have moved it themselves.
  const isFree = old ? plain.action !== 'conflict' : plain.reason === 'foreign';
  const found = old ?? survey.onDisk.get(file.path);
  if (!isFree || !found?.content) return undefined;
  // The old file goes only once the new one is in place, so it must not be in its way.
  const [a, b] = [`${foldCase(from)}/`, `${foldCase(file.path)}/`];
  if (old && (a.startsWith(b) || b.startsWith(a))) return undefined;

  const base = trustedBase(from, file.content, survey, merger);
  if (base === undefined) return undefined;
  const before = readEditable(base)?.text ?? '';
  const after = readEditable(file.content)?.text ?? '';
  return merger.keepsNames(file.path, before, after)
    ? { found, content: found.content, generatedAt: from }
    : undefined;
}

/** A relative path that a person wrote leads elsewhere from another folder. */
export function moveWarnings(
  { path, movedFrom, file }: FileAction,
  generated: WantedFile,
  { prefix }: Survey,
): string[] {
  if (!file || movedFrom === undefined) return [];
  if (parentOf(movedFrom) === parentOf(path)) return [];
  const pathsIn = ({ content }: typeof file): string[] =>
    readEditable(content)?.text.match(/(?<=["'`(])\.\.?\/[^"'`)\s]*/g) ?? [];
  const known = new Set(pathsIn(generated));
  const written = new Set(pathsIn(file).filter((one) => !known.has(one)));
  if (written.size === 0) return [];
  return [
    `${prefix}${path} has moved from ${prefix}${movedFrom}, with your edits. Check the relative paths that you wrote in it: ${[...written].join(', ')}.`,
  ];
}
