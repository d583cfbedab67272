import { join, relative, sep } from 'node:path';
import type { ScaffoldConfig } from '../../config/scaffold-config';
import { realPath } from '../../disk/follow-links';
import { OutputFolder } from '../../disk/output-folder';
import type { ScaffoldChange } from '../../handoff/scaffold';
import { isGenerated } from '../../manifest/ownership';
import { readRecords } from '../../manifest/read-records';

/** A warning for each change at a path that the generator owns, and would take back. */
export function generatorWarnings(
  changes: readonly ScaffoldChange[],
  config: ScaffoldConfig,
): string[] {
  const { root, generatorOutDir } = config;
  if (generatorOutDir === undefined) return [];
  const outDir = realPath(generatorOutDir);
  const { ownership, neighbours } = readRecords(new OutputFolder(outDir), {
    ...config,
    outDir,
  });
  const records = [ownership, ...neighbours.map((other) => other.ownership)];
  return changes.flatMap(({ path, action }) => {
    if (action !== 'create' && action !== 'update') return [];
    const output = relative(outDir, join(root, path)).replaceAll(sep, '/');
    const entry = records
      .map(({ entries }) => entries.get(output))
      .find((one) => one?.hash !== undefined);
    if (!entry || !isGenerated(entry) || entry.editable) return [];
    return `${path} is generated, so tscgen generate will report this change as a conflict, and --force would discard it. Make the change in its template, or mark the file as editable.`;
  });
}
