import { createRequire } from 'node:module';
import type { OutputFile } from '@tscgen/core';
import type Picomatch from 'picomatch';

interface MarkedFiles {
  readonly files: readonly OutputFile[];
  readonly warnings: readonly string[];
}

/** Marks the files that the config's `editable` globs take in. A glob that starts with `!` takes files out again. */
export function markEditable(
  files: readonly OutputFile[],
  globs: readonly string[],
): MarkedFiles {
  if (globs.length === 0) return { files, warnings: [] };
  const tests = globs.map((glob) => {
    const isExcluding = /^!(?!\()/.test(glob);
    return {
      glob,
      isExcluding,
      fits: matcherOf(glob.slice(isExcluding ? 1 : 0)),
    };
  });
  const isEditable = (path: string): boolean => {
    const fitting = tests.filter(({ fits }) => fits(path));
    return (
      fitting.length > 0 && !fitting.some(({ isExcluding }) => isExcluding)
    );
  };
  return {
    files: files.map((file) =>
      !file.once && isEditable(file.path) ? { ...file, editable: true } : file,
    ),
    warnings: tests
      .filter(({ fits }) => !files.some(({ path }) => fits(path)))
      .map(
        ({ glob }) =>
          `No generated file fits '${glob}' under editable. These globs start at outDir.`,
      ),
  };
}

/** A folder stands for all below it, and a path such as `[id]/page.tsx` for itself. */
function matcherOf(typed: string): (path: string) => boolean {
  // An import would load this package on every run.
  const picomatch = createRequire(import.meta.url)(
    'picomatch',
  ) as typeof Picomatch;
  const glob = typed.replace(/\\(?![[\]()])/g, '/').replace(/^\.?\/|\/$/g, '');
  if (glob === '' || glob === '.') return () => true;
  const fits = picomatch([glob, `${glob}/**`], { dot: true });
  return (path) => fits(path) || `${path}/`.startsWith(`${glob}/`);
}
