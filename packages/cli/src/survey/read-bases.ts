import { hashContent } from '../disk/hash';
import type { OutputFolder } from '../disk/output-folder';
import { readEditable } from '../disk/text-file';
import type { SurveyedBase, SurveyedEntry } from '../handoff/survey';
import { openBookkeeping, pendingFolders } from '../manifest/bookkeeping';
import type { ManifestEntries } from '../manifest/entry';
import { sidesOf } from '../manifest/git-conflict';
import { baseName, basePath, BASES } from '../manifest/layout';
import { lastEntries, type Ownership } from '../manifest/ownership';
import { versionsInGit } from '../tools/git-history';

/** The base of each file that is editable now or was so in the last run. */
export function readBases(
  disk: OutputFolder,
  wanted: ManifestEntries,
  ownership: Ownership,
  onDisk: ReadonlyMap<string, SurveyedEntry>,
): Map<string, SurveyedBase> {
  const own = openBookkeeping(disk);
  const unfinished = pendingFolders(own.namesIn(''));
  const read = (folder: string, path: string): Buffer[] => {
    const entry = own.find(`${folder}/${baseName(path)}`);
    return entry?.kind === 'file' ? [own.read(entry)] : [];
  };

  const bases = new Map<string, SurveyedBase>();
  const lost: string[] = [];
  const merged: string[] = [];
  for (const path of editablePaths(wanted, ownership.entries)) {
    const [content] = read(BASES, path);
    const stored = content && { content, hash: hashContent(content) };
    const hashes = lastEntries(ownership, path).map(({ hash }) => hash);
    const recovered = unfinished
      .flatMap((folder) => read(folder, path))
      .find((copy) => hashes.includes(hashContent(copy)));
    bases.set(path, { stored, recovered });

    if (!onDisk.get(path)?.content) continue;
    if (new Set(hashes).size > 1) merged.push(path);
    const isNeeded =
      hashes.length > 0 && !hashes.includes(wanted.get(path)?.hash);
    if (isNeeded && !stored && !recovered) lost.push(path);
  }
  if (lost.length + merged.length === 0) return bases;

  const versions = versionsInGit(disk.root, [...lost, ...merged.map(basePath)]);
  const inGit = (path: string): Buffer[] =>
    lastEntries(ownership, path).flatMap(
      ({ hash }) => versions.get(hash!) ?? [],
    );
  for (const path of lost) bases.set(path, { recovered: inGit(path)[0] });
  const onBranches = versionsInGit(disk.root, merged, { withMerges: false });
  for (const path of merged) {
    const base = bases.get(path)!;
    const sides = sidesOf(readEditable(base.stored?.content ?? '')?.text ?? '');
    const isOneSide = onBranches.has(onDisk.get(path)!.hash!);
    const branches = sides ?? (isOneSide ? inGit(path) : undefined);
    bases.set(path, { ...base, branches });
  }
  return bases;
}

function editablePaths(...manifests: ManifestEntries[]): Set<string> {
  const paths = new Set<string>();
  for (const entries of new Set(manifests)) {
    for (const [path, { editable }] of entries) if (editable) paths.add(path);
  }
  return paths;
}
