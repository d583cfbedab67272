import path from 'node:path';
import type { OutputFile } from '@tscgen/core';
import type { Config } from '../../config/load-config';
import { writesIntoProject } from '../../config/output-target';
import { containsPath } from '../../disk/ancestors';
import { realPath } from '../../disk/follow-links';
import { OutputFolder } from '../../disk/output-folder';
import { BOOKKEEPING } from '../../manifest/layout';
import { isGenerated } from '../../manifest/ownership';
import { readRecords } from '../../manifest/read-records';

/**
 * Tells whether a path, free of links, is output and so no input. That is all of
 * `outDir`, unless it is the project: then it is only what we write or wrote.
 */
export function ownOutput(
  config: Config,
  files: readonly OutputFile[] = [],
): (real: string) => boolean {
  const outDir = realPath(config.outDir);
  if (!writesIntoProject(config)) return (real) => containsPath(outDir, real);

  const { entries } = readRecords(new OutputFolder(outDir), config).ownership;
  const own = new Set(
    [
      ...[...entries].flatMap(([file, entry]) =>
        isGenerated(entry) ? file : [],
      ),
      ...files.flatMap((file) => (file.once ? [] : file.path)),
    ].map((file) => path.join(outDir, file)),
  );
  const bookkeeping = path.join(outDir, BOOKKEEPING);
  return (real) => own.has(real) || real.startsWith(bookkeeping);
}
