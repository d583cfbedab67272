// The names of our own files in `outDir`. Their endings keep compilers,
// linters and formatters away, and match no common line of a `.gitignore`.
import { hashContent } from '../disk/hash';

export const BOOKKEEPING = '.tscgen';

/** These are in the `BOOKKEEPING` folder. */
export const BASES = 'bases';
export const DISCARDED = 'discarded';
/** A run renames all that it has staged to such a folder before it changes any file. */
export const PENDING = /^pending-(\d+)$/;
export const MANIFEST = /^manifest(?:\.(.+))?\.txt$/;
/** In a pending folder. */
export const STEPS = 'steps.txt';

/** These are at the top of `outDir`. */
export const FORMAT_1_MANIFEST = '.tscgen-manifest.json';
export const FORMAT_1_PENDING = '.tscgen-pending-';

/** In lower case, so that a name means the same file on every disk. */
export function manifestName(generator: string | undefined): string {
  return generator === undefined
    ? 'manifest.txt'
    : `manifest.${generator.toLowerCase()}.txt`;
}

export function manifestPath(generator: string | undefined): string {
  return `${BOOKKEEPING}/${manifestName(generator)}`;
}

/**
 * `pets/pets.service.ts` gives `pets-pets-service-ts-1f0c….base`. Bases lie in one
 * folder, so that no change of a path's shape, case or length can make two collide.
 */
export function baseName(path: string): string {
  const words = path.replace(/[^a-z0-9]+/gi, '-').slice(-60);
  const label = words.replace(/^-|-$/g, '') || 'file';
  return `${label}-${hashContent(path).slice(0, 12)}.base`;
}

export function basePath(path: string): string {
  return `${BOOKKEEPING}/${BASES}/${baseName(path)}`;
}
