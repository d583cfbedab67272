import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText, foldCase } from '@tscgen/core/internal';
import type { OutputFolder } from '../disk/output-folder';
import {
  type Manifest,
  MANIFEST_NAME,
  type ManifestEntries,
  type ManifestEntry,
  parseManifest,
} from './manifest';

/** A run puts its manifest under such a name before it changes any file. */
export const PENDING_PREFIX = '.tscgen-pending-';

/** What earlier runs wrote, according to their manifests. */
export interface Ownership {
  readonly state: 'missing' | 'unreadable' | 'read';
  /** The manifest of the last run that finished. */
  readonly entries: ManifestEntries;
  readonly wasInterrupted: boolean;
  /** Files that interrupted runs may or may not have got to. */
  readonly pending: ManifestEntries;
  /**
   * The hashes that interrupted runs meant to write, by folded path: a run may
   * have stopped in the middle of a rename that changes only letter case.
   */
  readonly claims: ReadonlyMap<string, readonly string[]>;
}

/** The hashes of all contents at this path that came from us. */
export function recordedHashes(
  { entries, claims }: Ownership,
  path: string,
): readonly string[] {
  const claimed = (claims.size > 0 && claims.get(foldCase(path))) || [];
  const entry = entries.get(path);
  return entry && !entry.once ? [entry.hash!, ...claimed] : claimed;
}

/** The files that earlier runs wrote, or were about to, and that are not in `wanted`. */
export function unwantedEntries(
  { entries, pending }: Ownership,
  wanted: ManifestEntries,
): [path: string, entry: ManifestEntry][] {
  return [...entries, ...pending].filter(
    ([path, entry]) => !wanted.has(path) && !entry.once,
  );
}

/** If the manifest on disk has the bytes of `expected`, it needs no parsing. */
export function readOwnership(
  disk: OutputFolder,
  expected?: Manifest,
): Ownership {
  const read = (name: string): ManifestEntries | undefined => {
    const file = join(disk.root, name);
    let text: string;
    try {
      const bytes = readFileSync(file);
      if (expected?.bytes.equals(bytes)) return expected.entries;
      text = decodeText(bytes, file);
    } catch {
      return undefined;
    }
    return parseManifest(text, file);
  };

  const exists = disk.bookkeeping.includes(MANIFEST_NAME);
  const entries = exists ? read(MANIFEST_NAME) : undefined;
  const pending = new Map<string, ManifestEntry>();
  const claims = new Map<string, string[]>();
  const unfinished = disk.bookkeeping.filter((name) =>
    name.startsWith(PENDING_PREFIX),
  );
  for (const name of unfinished) {
    for (const [path, entry] of read(name) ?? []) {
      pending.set(path, entry);
      if (entry.once) continue;
      const folded = foldCase(path);
      claims.set(folded, [...(claims.get(folded) ?? []), entry.hash!]);
    }
  }

  return {
    state: entries ? 'read' : exists ? 'unreadable' : 'missing',
    entries: entries ?? new Map(),
    wasInterrupted: unfinished.length > 0,
    pending,
    claims,
  };
}
