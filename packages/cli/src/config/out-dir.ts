import path from 'node:path';
import { containsPath, foldersUpward } from '../disk/ancestors';
import { realPath, statOf } from '../disk/follow-links';

/** What is wrong with a place for the output, if anything. Links are followed. */
export function outDirProblem(
  outDir: { readonly path: string; readonly typed: string },
  { root, projectDir }: { root: string; projectDir: string },
): string | undefined {
  const real = realPath(outDir.path);
  // An empty variable or a stray link must not turn the whole project into output.
  const isProject = real === root && /^\.[/\\]*$/.test(outDir.typed);
  if (!isProject && containsPath(real, root))
    return "contains the config, so it is the project's own folder";
  if (real === projectDir) return 'is projectDir too';
  if (!isProject && containsPath(real, projectDir))
    return 'contains projectDir';
  if (containsPath(projectDir, real)) return 'is inside projectDir';
  const existing = [...foldersUpward(real)].find((place) => statOf(place));
  if (existing !== undefined && !statOf(existing)?.isDirectory()) {
    return existing === real
      ? 'is a file'
      : `is below the file ${path.relative(root, existing)}`;
  }
  return undefined;
}
