import path from 'node:path';
import { foldCase } from '@tscgen/core/internal';
import { realPath } from './follow-links';

/**
 * Tells which of the guarded places, or `.git`, a write to an output path would
 * touch. Letter case counts for nothing, so that the answer holds on every disk.
 */
export function guardFor(
  outDir: string,
  guarded: readonly string[],
): (output: string) => string | undefined {
  if (guarded.length === 0) return () => undefined;
  const places = guarded.map((place) =>
    path.relative(realPath(outDir), place).replaceAll(path.sep, '/'),
  );
  return (output) => {
    const folded = `${foldCase(output)}/`;
    // Windows opens `.git` under these spellings too.
    if (/(^|\/)(\.git[. ]*|git~1)\//.test(folded)) return '.git';
    return places.find((place) => {
      const other = `${foldCase(place)}/`;
      return folded.startsWith(other) || other.startsWith(folded);
    });
  };
}
