import type { FileAction } from '../handoff/actions';
import type { Survey } from '../handoff/survey';
import type { ManifestEntries, ManifestEntry } from '../manifest/entry';
import { isGenerated, unwantedEntries } from '../manifest/ownership';
import type { StaleFiles } from './stale';

/** A file that was there first is recorded as adopted, until a run writes new content into it. */
export function noteAdoption(change: FileAction, survey: Survey): FileAction {
  const { path, action, entry } = change;
  const isAsFound = action === 'keep' || change.found === entry!.hash;
  if (!isAsFound || entry!.once || change.merged) return change;

  const { entries, pending } = survey.ownership;
  const claimed = pending.get(path);
  const last = claimed?.hash === entry!.hash ? claimed : entries.get(path);
  const isOurs =
    last && isGenerated(last)
      ? !last.adopted
      : survey.bases.get(path)?.stored !== undefined;
  return isOurs ? change : { ...change, entry: { ...entry, adopted: true } };
}

export interface FilesLeft {
  /** Those that stay listed, so that `--force` can still remove them. */
  readonly entries: ManifestEntries;
  readonly warnings: readonly string[];
}

/** The files that are no longer generated, and stay because they are a person's. */
export function filesLeft(
  { ownership, onDisk, prefix }: Survey,
  wanted: ManifestEntries,
  stale: StaleFiles,
): FilesLeft {
  const entries = new Map<string, ManifestEntry>();
  const warnings: string[] = [];
  for (const [path, entry] of new Map(unwantedEntries(ownership, wanted))) {
    const found = onDisk.get(path);
    if (found?.kind !== 'file' || stale.has(found.path)) continue;

    const { once, adopted, left, hash } = entry;
    const isListed = adopted && found.hash === hash;
    if (isListed) entries.set(path, { hash, adopted, left: true });
    if (once) {
      warnings.push(
        `${prefix}${path} is no longer generated. It stays, as a .once() file is yours; delete it if you don't need it.`,
      );
    } else if (adopted && !left) {
      const wayOut = isListed ? '; --force removes it' : '';
      warnings.push(
        `${prefix}${path} is no longer generated. It stays, as it was there before tscgen${wayOut}.`,
      );
    }
  }
  return { entries, warnings };
}

export function adoptedOnClean({
  ownership,
  onDisk,
  prefix,
}: Survey): string[] {
  return [...ownership.entries]
    .filter(([path, { adopted, left }]) => adopted && !left && onDisk.has(path))
    .map(([path]) => `${prefix}${path} stays, as it was there before tscgen.`);
}
