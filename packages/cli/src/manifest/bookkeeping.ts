import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { TscgenError } from '@tscgen/core';
import { decodeText } from '@tscgen/core/internal';
import { OutputFolder } from '../disk/output-folder';
import { isMap } from '../values/is-map';
import { type EditRecord, isEditRecord } from './edit-record';
import {
  isEntry,
  type ManifestEntry,
  parseJson,
  type StoredManifest,
} from './entry';
import { parseFormat1 } from './format-1';
import {
  BOOKKEEPING,
  FORMAT_1_MANIFEST,
  FORMAT_1_PENDING,
  MANIFEST,
  PENDING,
  STEPS,
} from './layout';
import { type Manifest, parseManifest } from './manifest';

/**
 * A change whose record must agree with the file exactly, as a base must. It has
 * happened once its staged file has left the pending folder, which is one rename.
 */
export interface Step {
  readonly path: string;
  /** From the pending folder. Absent if only the record changes. */
  readonly staged?: string;
  /** The path's entry from then on. Absent if it is forgotten. */
  readonly entry?: ManifestEntry;
  /** For a hand-written file, what is recorded of its edits from then on. */
  readonly edits?: readonly EditRecord[];
}

/** One manifest in the output folder, of any generator, finished or not. */
export interface FoundManifest {
  /** From `outDir`. */
  readonly path: string;
  /** The generator's name, in lower case. */
  readonly name: string | undefined;
  /** Absent if it can't be read. */
  readonly stored: StoredManifest | undefined;
  /** Present for the manifest of a run that was interrupted. */
  readonly steps?: readonly (Step & { readonly isDone: boolean })[];
}

/** The `.tscgen` folder, which need not exist. */
export function openBookkeeping(disk: OutputFolder): OutputFolder {
  const file = join(disk.root, BOOKKEEPING);
  if (disk.bookkeeping.includes(BOOKKEEPING)) {
    const stats = lstatSync(file, { throwIfNoEntry: false });
    if (stats && !stats.isDirectory()) {
      throw new TscgenError(
        'read-failed',
        'A file or a symlink stands where tscgen keeps its records.',
        { location: { file }, hint: 'Move it away, then run again.' },
      );
    }
  }
  return new OutputFolder(file);
}

/**
 * Finished manifests first, the current format before the old, and then
 * interrupted runs from the oldest. One with the bytes of `expected` is not parsed.
 */
export function findManifests(
  disk: OutputFolder,
  expected?: Manifest,
): FoundManifest[] {
  const own = openBookkeeping(disk);
  const read = (
    path: string,
    parse: typeof parseManifest,
  ): StoredManifest | undefined => {
    const file = join(disk.root, path);
    let text: string;
    try {
      const bytes = readFileSync(file);
      if (expected?.bytes.equals(bytes)) {
        const { config, entries } = expected;
        return { format: 2, configs: [config], entries, hasMarkers: false };
      }
      text = decodeText(bytes, file);
    } catch {
      return undefined;
    }
    return parse(text, file);
  };

  const manifestsIn = (folder: string): FoundManifest[] =>
    own.namesIn(folder).flatMap((name) => {
      const match = MANIFEST.exec(name);
      if (!match) return [];
      const path = [BOOKKEEPING, folder, name].filter(Boolean).join('/');
      return { path, name: match[1], stored: read(path, parseManifest) };
    });
  const inFormat1 = (isWanted: (name: string) => boolean): FoundManifest[] =>
    disk.bookkeeping.filter(isWanted).map((path) => ({
      path,
      name: undefined,
      stored: read(path, parseFormat1),
    }));

  return [
    ...manifestsIn(''),
    ...inFormat1((name) => name === FORMAT_1_MANIFEST),
    ...inFormat1((name) => name.startsWith(FORMAT_1_PENDING)).map((found) => ({
      ...found,
      steps: [],
    })),
    ...pendingFolders(own.namesIn('')).flatMap((folder) =>
      manifestsIn(folder).map((found) => ({
        ...found,
        steps: readSteps(own, folder),
      })),
    ),
  ];
}

/** Those of the names that are pending folders, from the oldest. */
export function pendingFolders(names: readonly string[]): string[] {
  return names
    .filter((name) => PENDING.test(name))
    .sort((a, b) => runNumber(a) - runNumber(b));
}

export function runNumber(pendingFolder: string): number {
  return Number(PENDING.exec(pendingFolder)![1]);
}

function readSteps(own: OutputFolder, folder: string): FoundManifest['steps'] {
  const file = own.find(`${folder}/${STEPS}`);
  const data = file?.kind === 'file' && parseJson(own.peek(file).toString());
  return (Array.isArray(data) ? data : []).filter(isStep).map((step) => ({
    ...step,
    isDone: step.staged === undefined || !own.find(`${folder}/${step.staged}`),
  }));
}

function isStep(value: unknown): value is Step {
  return (
    isMap(value) &&
    typeof value.path === 'string' &&
    (value.entry === undefined || isEntry(value.entry)) &&
    (value.edits === undefined ||
      (Array.isArray(value.edits) && value.edits.every(isEditRecord)))
  );
}
