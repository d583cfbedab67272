import { relative, sep } from 'node:path';
import { foldCase } from '@tscgen/core/internal';
import type { OutputTarget } from '../config/output-target';
import { foldersAbove } from '../disk/folders-above';
import { guardFor } from '../disk/guarded';
import { hashContent } from '../disk/hash';
import { type DiskEntry, OutputFolder } from '../disk/output-folder';
import type { SurveyedEntry, Survey } from '../handoff/survey';
import type { WantedFolder } from '../handoff/wanted';
import { openBookkeeping } from '../manifest/bookkeeping';
import { baseName, BASES, manifestPath } from '../manifest/layout';
import {
  isGenerated,
  recordedHashes,
  unwantedEntries,
} from '../manifest/ownership';
import { type Neighbour, readRecords } from '../manifest/read-records';
import { describeWriter } from '../manifest/whose';
import { compareFile } from './compare-file';
import { readBases } from './read-bases';

/**
 * Reads all that the plan needs from the output folder, and decides nothing. It
 * opens only files that are wanted, recorded or in the way.
 */
export function survey(target: OutputTarget, wanted: WantedFolder): Survey {
  const { outDir, root } = target;
  const disk = new OutputFolder(outDir);
  const { entries } = wanted.manifest;
  const { ownership, neighbours } = readRecords(disk, target, wanted.manifest);
  const onDisk = new Map<string, SurveyedEntry>();
  const withHash = (entry: DiskEntry): SurveyedEntry =>
    entry.kind === 'folder'
      ? entry
      : { ...entry, hash: disk.fingerprint(entry) };
  const keepIfChanged = (path: string, found: SurveyedEntry): SurveyedEntry => {
    const isKnown =
      found.kind !== 'file' ||
      found.hash === entries.get(path)?.hash ||
      recordedHashes(ownership, path).includes(found.hash!);
    if (isKnown) return found;
    // The hash is taken again, so that it is of these very bytes.
    const content = disk.read(found);
    return { ...found, content, hash: hashContent(content) };
  };

  const isGuarded = guardFor(outDir, target.guarded);
  const unwanted = unwantedEntries(ownership, entries).filter(
    ([path]) => !isGuarded(path),
  );
  const listed = new Set<string>();
  for (const [path, recorded] of unwanted) {
    const entry = disk.find(path);
    if (!entry) continue;
    onDisk.set(
      path,
      recorded.once ? entry : keepIfChanged(path, withHash(entry)),
    );
    if (isGenerated(recorded)) listed.add(entry.path);
  }

  for (const path of foldersAbove(unwanted.map(([path]) => path))) {
    const entry = disk.find(path);
    if (entry?.kind === 'folder') onDisk.set(path, entry);
  }
  for (const path of foldersAbove(entries.keys())) {
    const entry = disk.find(path);
    if (entry) onDisk.set(path, withHash(entry));
  }

  for (const file of wanted.files) {
    const { path } = file;
    const entry = disk.find(path);
    if (!entry) continue;
    if (entry.kind === 'folder') {
      onDisk.set(path, { ...entry, contents: contentsOf(entry, disk, listed) });
    } else if (file.once) {
      onDisk.set(path, entry);
    } else if (entry.kind === 'link') {
      onDisk.set(path, withHash(entry));
    } else {
      const hash = entries.get(path)!.hash!;
      const found = compareFile(disk, entry, { file, hash, root });
      onDisk.set(path, keepIfChanged(path, found));
    }
  }

  const folder = relative(root, outDir).replaceAll(sep, '/');
  return {
    generator: describeWriter(target, target.name, wanted.manifest.config),
    prefix: folder && `${folder}/`,
    manifestPath: manifestPath(target.name),
    ownership,
    onDisk,
    bases: readBases(disk, entries, ownership, onDisk),
    baseNames: ownBaseNames(disk, neighbours),
    neighbours: pathsOf(neighbours),
  };
}

function pathsOf(neighbours: readonly Neighbour[]): Survey['neighbours'] {
  const owners = new Map<string, string>();
  for (const { label, ownership } of neighbours) {
    for (const [path, { left }] of [
      ...ownership.entries,
      ...ownership.pending,
    ]) {
      if (!left) owners.set(foldCase(path), label);
    }
  }
  return owners;
}

function ownBaseNames(
  disk: OutputFolder,
  neighbours: readonly Neighbour[],
): string[] {
  const names = new Set(openBookkeeping(disk).namesIn(BASES));
  for (const { ownership } of neighbours) {
    // Any of the bases may belong to a generator whose record can't be read.
    if (ownership.state === 'unreadable') return [];
    for (const [path, { editable }] of ownership.entries) {
      if (editable) names.delete(baseName(path));
    }
  }
  return [...names].filter((name) => name.endsWith('.base'));
}

/** Stops at the first file that is not `listed`, as a person's folder may be huge. */
function contentsOf(
  folder: DiskEntry,
  disk: OutputFolder,
  listed: ReadonlySet<string>,
): DiskEntry[] {
  const contents: DiskEntry[] = [];
  const visit = (entry: DiskEntry): boolean => {
    contents.push(entry);
    return entry.kind === 'folder'
      ? disk.children(entry).every(visit)
      : listed.has(entry.path);
  };
  disk.children(folder).every(visit);
  return contents;
}
