import { TscgenError } from '@tscgen/core';

export const MANIFEST_NAME = '.tscgen-manifest.json';
const VERSION = 1;

/** One line of the manifest. It depends on the inputs alone, not on history. */
export interface ManifestEntry {
  /** Absent for a `.once()` file, which is not ours. */
  readonly hash?: string;
  readonly once?: true;
  readonly template?: string;
  readonly params?: Readonly<Record<string, string | number>>;
  /** A hash of what the formatter was given: the text, and its own settings. */
  readonly formatted?: string;
}

export type ManifestEntries = ReadonlyMap<string, ManifestEntry>;

/** A manifest, both as data and as it is stored. */
export interface Manifest {
  readonly entries: ManifestEntries;
  readonly bytes: Buffer;
}

/** Blank lines separate the entries, as git can't merge changes to adjacent lines. */
export function printManifest(entries: ManifestEntries): Buffer {
  const lines = [...entries.keys()]
    .sort()
    .map(
      (path) =>
        `    ${JSON.stringify(path)}: ${JSON.stringify(entries.get(path))}`,
    );
  const files = lines.length === 0 ? '{}' : `{\n${lines.join(',\n\n')}\n  }`;
  return Buffer.from(`{\n  "version": ${VERSION},\n  "files": ${files}\n}\n`);
}

/** The entries, or `undefined` if the text is not a manifest. Throws if its format is newer than ours. */
export function parseManifest(
  text: string,
  file: string,
): ManifestEntries | undefined {
  const data = parseJson(text);
  // A later format need not be JSON that we can read, but it starts like ours.
  const version = isRecord(data)
    ? data.version
    : Number(/^\s*\{\s*"version":\s*(\d+)/.exec(text)?.[1]);
  if (typeof version === 'number' && version > VERSION) {
    throw new TscgenError(
      'manifest-too-new',
      `The manifest has format version ${version}, and this tscgen reads version ${VERSION}.`,
      { location: { file }, hint: 'Update tscgen: a newer one wrote it.' },
    );
  }
  if (version !== VERSION || !isRecord(data) || !isRecord(data.files)) return;

  const entries = new Map<string, ManifestEntry>();
  for (const [path, entry] of Object.entries(data.files)) {
    if (!isEntry(entry)) return;
    entries.set(path, entry);
  }
  return entries;
}

/** Whether two manifests say the same of each file's content and origin. */
export function describeSameFiles(
  a: ManifestEntries,
  b: ManifestEntries,
): boolean {
  const facts = (entry: ManifestEntry | undefined): string =>
    JSON.stringify([entry?.hash, entry?.once, entry?.template, entry?.params]);
  if (a.size !== b.size) return false;
  for (const [path, entry] of a) {
    if (facts(entry) !== facts(b.get(path))) return false;
  }
  return true;
}

function isEntry(value: unknown): value is ManifestEntry {
  return (
    isRecord(value) &&
    (value.once === true || typeof value.hash === 'string') &&
    (value.template === undefined || typeof value.template === 'string') &&
    (value.params === undefined || isRecord(value.params))
  );
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
