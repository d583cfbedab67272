import { isAbsolute, join, relative, resolve } from 'node:path';
import { TscgenError } from '@tscgen/core';
import { nearest } from '@tscgen/core/internal';
import { loadConfig } from '../config/load-config';
import { realPath } from '../disk/follow-links';
import { OutputFolder } from '../disk/output-folder';
import { describeParams } from '../handoff/origin';
import { MANIFEST_NAME } from '../manifest/manifest';
import {
  type Ownership,
  readOwnership,
  recordedHashes,
} from '../manifest/ownership';
import type { Reporter } from '../report/reporter';
import { displayPath } from '../report/wording';
import type { Flags } from './commands';

const STATUSES = {
  unchanged: 'unchanged since it was generated',
  edited: 'edited since it was generated',
  missing: 'missing; the next run creates it',
  once: 'written once, and now yours to change',
};

/** Answers from the manifest alone, so it works while the templates are broken. */
export function runExplain(
  file: string,
  flags: Flags,
  reporter: Reporter,
): number {
  const { outDir, root } = loadConfig(flags);
  const disk = new OutputFolder(outDir);
  const ownership = readOwnership(disk);
  const entries = new Map([...ownership.pending, ...ownership.entries]);

  const candidates = pathsMeant(file, outDir);
  const path = candidates.find((candidate) => entries.has(candidate));
  if (path === undefined)
    throw notGenerated(file, candidates, outDir, ownership);

  const { template, params, once } = entries.get(path)!;
  const onDisk = disk.find(path);
  let status: keyof typeof STATUSES = 'edited';
  if (!onDisk) status = 'missing';
  else if (once) status = 'once';
  else if (recordedHashes(ownership, path).includes(disk.fingerprint(onDisk)))
    status = 'unchanged';

  return reporter.answer({ outDir, path, status, template, params }, [
    displayPath(join(outDir, path)),
    ...(template
      ? [`  template  ${displayPath(resolve(root, template))}`]
      : []),
    ...(params ? [`  params    ${describeParams(params)}`] : []),
    `  status    ${STATUSES[status]}`,
  ]);
}

/** The argument read from the working directory, and then from `outDir`. */
function pathsMeant(file: string, outDir: string): string[] {
  const given = file.replaceAll('\\', '/');
  return [
    relative(outDir, resolve(given)),
    relative(realPath(outDir), realPath(resolve(given))),
    relative(outDir, resolve(outDir, given)),
  ]
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => !isAbsolute(path) && !path.startsWith('../'));
}

function notGenerated(
  file: string,
  [path]: readonly string[],
  outDir: string,
  { state, entries }: Ownership,
): TscgenError {
  const folder = displayPath(outDir);
  const [closest] = path === undefined ? [] : nearest(path, entries.keys());
  let hint = `${folder}/${MANIFEST_NAME} lists the files that were.`;
  if (closest !== undefined) hint = `Did you mean ${folder}/${closest}?`;
  if (state !== 'read') {
    hint = `${folder}/${MANIFEST_NAME} is ${state}; tscgen generate writes it.`;
  }
  return new TscgenError(
    'not-generated',
    'There is no record that this file was generated.',
    { location: { file }, hint },
  );
}
