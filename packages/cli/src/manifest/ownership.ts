import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText } from '@tscgen/core/internal';
import type { OutputFolder } from '../disk/output-folder';
import { foldName } from '../disk/relative-path';
import {
  type ManifestEntries,
  type ManifestEntry,
  MANIFEST_NAME,
  parseManifest,
} from './manifest';

/** A run puts its manifest under such a name before it changes any file. */
export const PENDING_PREFIX = '.tscgen-pending-';

/** What earlier runs wrote, by their own account. */
export interface Ownership {
  readonly state: 'missing' | 'unreadable' | 'read';
  /** The manifest of the last run that finished. */
  readonly entries: ManifestEntries;
  readonly wasInterrupted: boolean;
  /** Files that interrupted runs may or may not have got to. */
  readonly pending: ManifestEntries;
  /** Whether this content at this path came from us. */
  wrote(path: string, hash: string): boolean;
}

/** A manifest and its entries, which spare parsing it if it's the one on disk. */
interface Expected {
  readonly bytes: Buffer;
  readonly entries: ManifestEntries;
}

export function readOwnership(
  disk: OutputFolder,
  expected?: Expected,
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
  // Folded, for a run that was interrupted in a rename of letter case alone.
  const claims = new Set<string>();
  const unfinished = disk.bookkeeping.filter((name) =>
    name.startsWith(PENDING_PREFIX),
  );
  for (const name of unfinished) {
    for (const [path, entry] of read(name) ?? []) {
      pending.set(path, entry);
      if (!entry.once) claims.add(`${entry.hash} ${foldName(path)}`);
    }
  }

  return {
    state: entries ? 'read' : exists ? 'unreadable' : 'missing',
    entries: entries ?? new Map(),
    wasInterrupted: unfinished.length > 0,
    pending,
    wrote(path, hash) {
      const entry = entries?.get(path);
      if (entry?.hash === hash && !entry.once) return true;
      return claims.has(`${hash} ${foldName(path)}`);
    },
  };
}
