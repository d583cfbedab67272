import path from 'node:path';
import { holds, upward } from '../disk/ancestors';
import { realPath, statOf } from '../disk/follow-links';

/** What is wrong with a place for the output, if anything. Links are followed. */
export function faultOfOutDir(
  outDir: string,
  { root, projectDir }: { root: string; projectDir: string },
): string | undefined {
  const real = realPath(outDir);
  if (holds(real, root)) return "holds the config, so it is the project's own";
  if (real === projectDir) return 'is projectDir too';
  if (holds(real, projectDir)) return 'holds projectDir';
  if (holds(projectDir, real)) return 'lies in projectDir';
  const existing = [...upward(real)].find((place) => statOf(place));
  if (existing !== undefined && !statOf(existing)?.isDirectory()) {
    return existing === real
      ? 'is a file'
      : `lies under the file ${path.relative(root, existing)}`;
  }
  return undefined;
}
