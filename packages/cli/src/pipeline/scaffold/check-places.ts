import { TscgenError } from '@tscgen/core';
import type { ScaffoldConfig } from '../../config/scaffold-config';
import { guardFor } from '../../disk/guarded';

/** Refuses a path in `.git`, in tscgen's records, or in what tscgen would later run. */
export function checkPlaces(
  wanted: readonly { readonly path: string }[],
  { root, guarded }: ScaffoldConfig,
): void {
  const guardedPlaceOf = guardFor(root, guarded);
  for (const { path } of wanted) {
    const place =
      guardedPlaceOf(path) ?? /(?<=^|\/)\.tscgen[^/]*/i.exec(path)?.[0];
    if (place === undefined) continue;
    throw new TscgenError(
      'invalid-path',
      `A scaffold may not write ${path}, as that would change ${place}.`,
      {
        hint: "Give another answer, or move the template. The config, the templates, the scaffolds, .git and tscgen's records are never written.",
      },
    );
  }
}
