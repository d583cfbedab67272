import { TscgenError } from '@tscgen/core';
import { nearest } from '@tscgen/core/internal';
import { pathsMeant } from '../disk/paths-meant';
import type { Survey } from '../handoff/survey';
import type { WantedFolder } from '../handoff/wanted';

/** The paths to force, from `outDir`. One that means nothing to this run is an error, as it may be a slip. */
export function resolveForcePaths(
  typed: readonly string[],
  { outDir, cwd }: { outDir: string; cwd: string | undefined },
  wanted: WantedFolder,
  { ownership }: Survey,
): string[] {
  if (typed.length === 0) return [];
  const known = [
    ...wanted.manifest.entries.keys(),
    ...ownership.entries.keys(),
  ];
  return typed.map((one) => {
    const candidates = one === '' ? [] : pathsMeant(one, outDir, cwd);
    const path = candidates.find(
      (folder) =>
        folder === '' ||
        known.some((file) => `${file}/`.startsWith(`${folder}/`)),
    );
    if (path !== undefined) return path;
    const [closest] = nearest(candidates[0] ?? one, known);
    throw new TscgenError(
      'usage',
      `--force names '${one}', which is no file or folder of the output.`,
      {
        hint:
          closest === undefined
            ? 'Run without --force to list the conflicts.'
            : `Did you mean ${closest}?`,
      },
    );
  });
}
