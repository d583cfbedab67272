import { TscgenError } from '@tscgen/core';
import { isMap } from '../values/is-map';
import { type EditRecord, isEditRecord } from './edit-record';
import {
  type EditRecords,
  isEntry,
  type ManifestEntries,
  type ManifestEntry,
  parseJson,
  type StoredManifest,
} from './entry';
import { sidesOf } from './git-conflict';

const VERSION = 2;

/** A manifest, both as data and as it is stored. */
export interface Manifest {
  /** The config that writes it, from `outDir`. */
  readonly config: string;
  readonly entries: ManifestEntries;
  readonly edits: EditRecords;
  readonly bytes: Buffer;
}

/**
 * Each line is JSON of its own, so that any mix of two branches' lines can be
 * read. Blank lines separate them, as git can't merge changes to adjacent lines.
 */
export function printManifest(
  config: string,
  entries: ManifestEntries,
  edits: EditRecords = new Map(),
): Manifest {
  const lines = [JSON.stringify({ version: VERSION, config })];
  for (const path of [...entries.keys()].sort()) {
    const fields = JSON.stringify(entries.get(path)).slice(1);
    lines.push(`{"path":${JSON.stringify(path)},${fields}`);
  }
  for (const path of [...edits.keys()].sort()) {
    for (const edit of edits.get(path)!)
      lines.push(JSON.stringify({ path, edit }));
  }
  return {
    config,
    entries,
    edits,
    bytes: Buffer.from(`${lines.join('\n\n')}\n`),
  };
}

/** Nothing if the text is not a manifest. Throws if its format is newer than ours. */
export function parseManifest(
  text: string,
  file: string,
): StoredManifest | undefined {
  refuseNewer(text, VERSION, file);
  const sides = sidesOf(text);
  const lines = (sides ?? [text]).flatMap((side) => side.split(/[\r\n]+/));
  const configs: string[] = [];
  const entries: [string, ManifestEntry][] = [];
  const edits: [string, EditRecord][] = [];
  for (const line of sides ? new Set(lines) : lines) {
    if (line.trim() === '') continue;
    const data = parseJson(line);
    if (!isMap(data)) return undefined;
    const { path, ...fields } = data;
    if (typeof path === 'string') {
      if (isEditRecord(fields.edit)) edits.push([path, fields.edit]);
      else if (isEntry(fields)) entries.push([path, fields]);
      else return undefined;
      continue;
    }
    refuseNewer(data.version, VERSION, file);
    if (data.version !== VERSION || typeof data.config !== 'string') return;
    configs.push(data.config);
  }
  if (configs.length === 0) return undefined;
  return {
    format: 2,
    configs,
    entries,
    edits,
    hasMarkers: sides !== undefined,
  };
}

/** `found` is a version, or a whole text: a later format may not be readable, but it starts like ours. */
export function refuseNewer(found: unknown, known: number, file: string): void {
  const version =
    typeof found === 'string'
      ? Number(/^\s*\{\s*"version":\s*(\d+)/.exec(found)?.[1])
      : found;
  if (typeof version !== 'number' || !(version > known)) return;
  throw new TscgenError(
    'manifest-too-new',
    `The manifest has format version ${version}, and this tscgen reads version ${known} there.`,
    { location: { file }, hint: 'Update tscgen: a newer one wrote it.' },
  );
}
