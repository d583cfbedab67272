import { withoutInstallPath } from '@tscgen/core/internal';
import { isMap } from '../values/is-map';
import type { EditRecord } from './edit-record';

/** What the manifest says of one path. */
export interface ManifestEntry {
  /** Of the file as it was generated. Absent for a `.once()` file, which is not ours. */
  readonly hash?: string;
  readonly once?: true;
  /** People may edit the file, and its base is stored. */
  readonly editable?: true;
  readonly template?: string;
  readonly params?: Readonly<Record<string, string | number>>;
  /** A hash of what the formatter was given: the text, and its own settings. */
  readonly formatted?: string;
  /** The hashes of an editable file and of its base, just before the last merge. */
  readonly before?: { readonly file: string; readonly base: string };
  /** The file was there first, and we have never written it. */
  readonly adopted?: true;
  /** An adopted file that is no longer generated. It is listed only for `--force`. */
  readonly left?: true;
}

export type ManifestEntries = ReadonlyMap<string, ManifestEntry>;

/** What we have inserted into each hand-written file. */
export type EditRecords = ReadonlyMap<string, readonly EditRecord[]>;

/** A manifest as it was read. After a merge in git, a path may be listed more than once. */
export interface StoredManifest {
  readonly format: 1 | 2;
  /** The config that wrote it, from `outDir`: one for each side of a merge, and none in format 1. */
  readonly configs: readonly string[];
  readonly entries: Iterable<readonly [path: string, entry: ManifestEntry]>;
  readonly edits?: readonly (readonly [path: string, record: EditRecord])[];
  readonly hasMarkers: boolean;
}

/** Whether two manifests say the same of each generated file's content and origin. */
export function describeSameFiles(
  a: ManifestEntries,
  b: ManifestEntries,
): boolean {
  for (const [path, entry] of a) {
    if (factsOf(entry) !== factsOf(b.get(path))) return false;
  }
  for (const [path, entry] of b) {
    if (!entry.left && !a.has(path)) return false;
  }
  return true;
}

export function describeSameEdits(a: EditRecords, b: EditRecords): boolean {
  return (
    a.size === b.size &&
    [...a].every(
      ([path, records]) =>
        JSON.stringify(records) === JSON.stringify(b.get(path)),
    )
  );
}

function factsOf(entry: ManifestEntry | undefined): string | undefined {
  if (!entry || entry.left) return undefined;
  const { hash, once, editable, adopted, template, params } = entry;
  // Format 1 has the whole path of an installed template.
  const label = template && withoutInstallPath(template);
  return JSON.stringify([hash, once, editable, adopted, label, params]);
}

export function isEntry(value: unknown): value is ManifestEntry {
  return (
    isMap(value) &&
    (value.once === true || typeof value.hash === 'string') &&
    (value.template === undefined || typeof value.template === 'string') &&
    (value.params === undefined || isMap(value.params))
  );
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
