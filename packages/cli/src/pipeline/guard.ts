import { resolve } from 'node:path';
import { type OutputFile, TscgenError } from '@tscgen/core';
import type { OutputTarget } from '../config/output-target';
import { guardFor } from '../disk/guarded';

/** Where the output folder is the project, refuses a file that would touch the generator itself or `.git`. */
export function checkGuarded(
  files: readonly Pick<OutputFile, 'path' | 'origin'>[],
  { outDir, root, guarded }: OutputTarget,
): void {
  const placeOf = guardFor(outDir, guarded);
  for (const { path, origin } of files) {
    const place = placeOf(path);
    if (place === undefined) continue;
    throw new TscgenError(
      'invalid-path',
      `The output path '${path}' would change ${place}, which is never written.`,
      {
        location:
          origin.template === undefined
            ? undefined
            : { file: resolve(root, origin.template) },
        hint: 'Choose another name. The config, the templates and .git are safe from every run.',
      },
    );
  }
}
