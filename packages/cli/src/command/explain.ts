import { join, resolve } from 'node:path';
import { TscgenError } from '@tscgen/core';
import { nearest } from '@tscgen/core/internal';
import { type Config, loadConfig } from '../config/load-config';
import { hashContent } from '../disk/hash';
import { type DiskEntry, OutputFolder } from '../disk/output-folder';
import { pathsMeant } from '../disk/paths-meant';
import { describeParams } from '../handoff/origin';
import { openBookkeeping } from '../manifest/bookkeeping';
import type { ManifestEntries } from '../manifest/entry';
import { baseName, BASES, manifestPath } from '../manifest/layout';
import { type Ownership, recordedHashes } from '../manifest/ownership';
import { readRecords } from '../manifest/read-records';
import type { Reporter } from '../report/reporter';
import { displayPath } from '../report/wording';
import type { Flags } from './commands';

const STATUSES = {
  unchanged: 'unchanged since it was generated',
  edited: 'edited since it was generated',
  missing: 'missing; the next run creates it',
  once: 'written once, and now yours to change',
};

/** Answers from the records alone, so it works while the templates are broken. */
export async function runExplain(
  file: string,
  flags: Flags,
  reporter: Reporter,
): Promise<number> {
  const config = loadConfig(flags);
  const { outDir, root } = config;
  const disk = new OutputFolder(outDir);
  const { ownership, neighbours } = readRecords(disk, config);
  const entries = entriesOf(ownership);

  const candidates = pathsMeant(file, outDir);
  const path = candidates.find((candidate) => entries.has(candidate));
  if (path === undefined) {
    const owner = neighbours.find((other) =>
      candidates.some((candidate) => entriesOf(other.ownership).has(candidate)),
    );
    throw new TscgenError(
      'not-generated',
      owner
        ? `This file comes from another generator, ${owner.label}.`
        : 'There is no record that this file was generated.',
      {
        location: { file },
        hint: owner
          ? "Name that generator's config with -c."
          : whereToLook(candidates, config, ownership),
      },
    );
  }

  const { template, params, once, editable, hash } = entries.get(path)!;
  const onDisk = disk.find(path);
  let status: keyof typeof STATUSES = 'edited';
  if (!onDisk) status = 'missing';
  else if (once) status = 'once';
  else if (recordedHashes(ownership, path).includes(disk.fingerprint(onDisk)))
    status = 'unchanged';

  const hasEdits = editable && status === 'edited' && onDisk?.kind === 'file';
  const edits = hasEdits
    ? await handEdits(disk, onDisk, path, hash!)
    : undefined;
  const diff = edits?.join('\n');
  reporter.answer({ outDir, path, status, template, params, editable, diff }, [
    displayPath(join(outDir, path)),
    ...(template
      ? [`  template  ${displayPath(resolve(root, template))}`]
      : []),
    ...(params ? [`  params    ${describeParams(params)}`] : []),
    `  status    ${STATUSES[status]}${editable ? ' (editable)' : ''}`,
    ...(hasEdits
      ? [
          `  edits     ${edits ? 'against the text that was generated:' : 'unknown, as there is no sound base to compare with'}`,
        ]
      : []),
  ]);
  await reporter.diff(edits ?? []);
  return 0;
}

function entriesOf({ pending, entries }: Ownership): ManifestEntries {
  return new Map([...pending, ...entries].filter(([, { left }]) => !left));
}

/** The diff from a file's base to the file, if the base is the recorded one. */
async function handEdits(
  disk: OutputFolder,
  file: DiskEntry,
  path: string,
  hash: string,
): Promise<string[] | undefined> {
  const own = openBookkeeping(disk);
  const stored = own.find(`${BASES}/${baseName(path)}`);
  const base = stored?.kind === 'file' ? own.read(stored) : undefined;
  if (!base || hashContent(base) !== hash) return undefined;
  const { diffTexts, toText } = await import('../report/diff');
  const [before, after] = [toText(base), toText(disk.read(file))];
  if (before === undefined || after === undefined) return ['(binary)'];
  return diffTexts(before, after);
}

function whereToLook(
  [path]: readonly string[],
  { outDir, name }: Config,
  { state, entries, sources }: Ownership,
): string {
  const manifest = displayPath(join(outDir, sources[0] ?? manifestPath(name)));
  if (state !== 'read')
    return `${manifest} is ${state}; tscgen generate writes it.`;
  const [closest] = path === undefined ? [] : nearest(path, entries.keys());
  return closest === undefined
    ? `${manifest} lists the files that were.`
    : `Did you mean ${displayPath(join(outDir, closest))}?`;
}
