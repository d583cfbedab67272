import { foldCase } from '@tscgen/core/internal';
import type { ManifestEntries, ManifestEntry } from './entry';

/** What earlier runs of one generator wrote, according to their manifests. */
export interface Ownership {
  readonly state: 'missing' | 'unreadable' | 'read';
  /** The manifest of the last run that finished, with the steps that later ones completed. */
  readonly entries: ManifestEntries;
  /** A run was interrupted, or git has merged the manifest, so it must be written again. */
  readonly isUnsettled: boolean;
  /** Files that interrupted runs may or may not have got to. */
  readonly pending: ManifestEntries;
  /**
   * Further hashes that came from us, by folded path: a run may have stopped in
   * the middle of a rename that changes only letter case.
   */
  readonly claims: ReadonlyMap<string, readonly string[]>;
  /** The entries of both branches, for each path where a merge in git left two. */
  readonly rivals: ReadonlyMap<string, readonly ManifestEntry[]>;
  /** The manifests that the next one replaces, from `outDir`. */
  readonly sources: readonly string[];
  /** The record was written when the generator had another `name`, or none. */
  readonly isRenamed?: boolean;
  /** Set if another config wrote the record. */
  readonly otherWriter?: string;
}

/** The hashes of all contents at this path that came from us. */
export function recordedHashes(
  { entries, claims }: Ownership,
  path: string,
): readonly string[] {
  const claimed = (claims.size > 0 && claims.get(foldCase(path))) || [];
  const entry = entries.get(path);
  return entry && isGenerated(entry) ? [entry.hash!, ...claimed] : claimed;
}

/** What the last run generated at this path: one entry, or one for each branch. */
export function lastEntries(
  { entries, rivals }: Ownership,
  path: string,
): ManifestEntry[] {
  const entry = entries.get(path);
  return (rivals.get(path) ?? (entry ? [entry] : [])).filter(isGenerated);
}

/** The files that earlier runs recorded, or were about to, and that are not in `wanted`. */
export function unwantedEntries(
  { entries, pending }: Ownership,
  wanted: ManifestEntries,
): [path: string, entry: ManifestEntry][] {
  if (entries === wanted && pending.size === 0) return [];
  return [...entries, ...pending].filter(([path]) => !wanted.has(path));
}

export function isGenerated({ once, left }: ManifestEntry): boolean {
  return !once && !left;
}
