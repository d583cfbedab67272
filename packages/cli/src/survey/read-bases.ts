import { hashContent } from '../disk/hash';
import type { OutputFolder } from '../disk/output-folder';
import type { SurveyedBase, SurveyedEntry } from '../handoff/survey';
import { openBookkeeping, pendingFolders } from '../manifest/bookkeeping';
import type { ManifestEntries } from '../manifest/entry';
import { baseName, BASES } from '../manifest/layout';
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
  for (const path of editablePaths(wanted, ownership.entries)) {
    const [content] = read(BASES, path);
    const stored = content && { content, hash: hashContent(content) };
    const hashes = lastEntries(ownership, path).map(({ hash }) => hash);
    const recovered = unfinished
      .flatMap((folder) => read(folder, path))
      .find((copy) => hashes.includes(hashContent(copy)));
    bases.set(path, { stored, recovered });

    const isNeeded =
      onDisk.get(path)?.content && !hashes.includes(wanted.get(path)?.hash);
    if (isNeeded && hashes.length > 0 && !stored && !recovered) lost.push(path);
  }
  if (lost.length === 0) return bases;

  const versions = versionsInGit(disk.root, lost);
  for (const path of lost) {
    const recovered = lastEntries(ownership, path)
      .map(({ hash }) => versions.get(hash!))
      .find(Boolean);
    bases.set(path, { recovered });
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
