import { foldCase } from '@tscgen/core/internal';
import type { OutputFolder } from '../disk/output-folder';
import { findManifests, type FoundManifest } from './bookkeeping';
import type { ManifestEntries, ManifestEntry } from './entry';
import type { Manifest } from './manifest';
import { isGenerated, type Ownership } from './ownership';
import {
  belongsTo,
  describeWriter,
  type Generator,
  otherWriterOf,
} from './whose';

/** Another generator that writes into the same folder. */
export interface Neighbour {
  /** Its name and config, for a message. */
  readonly label: string;
  readonly ownership: Ownership;
}

export interface Records {
  readonly ownership: Ownership;
  readonly neighbours: readonly Neighbour[];
}

/** Reads every manifest in the folder. `wanted` is the one that this run would write. */
export function readRecords(
  disk: OutputFolder,
  generator: Generator,
  wanted?: Manifest,
): Records {
  const all = findManifests(disk, wanted);
  const ours = all.filter((one) => belongsTo(generator, one, wanted?.entries));
  const theirs = all.filter((found) => !ours.includes(found));
  const otherWriter = ours
    .map((found) => otherWriterOf(generator, found))
    .find(Boolean);

  const names = new Set(theirs.map(({ name }) => name));
  const neighbours = [...names].map((name) => {
    const manifests = theirs.filter((found) => found.name === name);
    const config = manifests[0]?.stored?.configs[0];
    const label = describeWriter(generator, name, config);
    return { label, ownership: combine(manifests) };
  });
  const isRenamed = ours.some(
    ({ name }) => name !== generator.name?.toLowerCase(),
  );
  return {
    ownership: { ...combine(ours), isRenamed, otherWriter },
    neighbours,
  };
}

/** One generator's manifests as one record. Where they disagree, each has a claim. */
function combine(manifests: readonly FoundManifest[]): Ownership {
  const finished = manifests.filter(({ steps }) => !steps);
  const pending = new Map<string, ManifestEntry>();
  const claims = new Map<string, string[]>();
  const rivals = new Map<string, ManifestEntry[]>();
  const claim = (path: string, entry: ManifestEntry): void => {
    if (!isGenerated(entry)) return;
    const folded = foldCase(path);
    claims.set(folded, [...(claims.get(folded) ?? []), entry.hash!]);
  };

  const entries = new Map<string, ManifestEntry>();
  const listed = manifests.length === 1 && finished[0]?.stored?.entries;
  // The wanted manifest's own map is passed on as it is, which spares comparing the two.
  const known = listed instanceof Map ? (listed as ManifestEntries) : undefined;

  for (const { stored } of known ? [] : finished) {
    const earlier = new Set(entries.keys());
    for (const [path, entry] of stored?.entries ?? []) {
      const first = entries.get(path);
      if (!first || isSafer(entry, first)) entries.set(path, entry);
      if (!first) continue;
      claim(path, first);
      claim(path, entry);
      if (earlier.has(path)) continue;
      rivals.set(path, [...(rivals.get(path) ?? [first]), entry]);
    }
  }

  for (const { stored, steps } of manifests) {
    if (!steps) continue;
    const stepped = new Set(steps.map(({ path }) => path));
    for (const [path, entry] of stored?.entries ?? []) {
      if (stepped.has(path)) continue;
      pending.set(path, entry);
      claim(path, entry);
    }
    for (const { path, entry } of steps.filter(({ isDone }) => isDone)) {
      rivals.delete(path);
      if (entry) entries.set(path, entry);
      else entries.delete(path);
    }
  }

  const isRead = finished.some(({ stored }) => stored);
  return {
    state: isRead ? 'read' : finished.length > 0 ? 'unreadable' : 'missing',
    entries: known ?? entries,
    isUnsettled:
      manifests.length > 1 ||
      rivals.size > 0 ||
      manifests.some(({ steps, stored }) => steps || stored?.hasMarkers),
    pending,
    claims,
    rivals,
    sources: manifests.map(({ path }) => path),
  };
}

/** Of two entries for one file, the one that says that it is a person's counts. */
function isSafer(entry: ManifestEntry, other: ManifestEntry): boolean {
  return !other.once && Boolean(entry.once ?? entry.adopted);
}
