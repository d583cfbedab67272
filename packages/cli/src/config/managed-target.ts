import { TscgenError } from '@tscgen/core';
import path from 'node:path';
import { realPath } from '../disk/follow-links';
import { checkKeys } from './keys';
import type { OutputTarget } from './output-target';

/** The target of a program that has no config. Its options obey the rules of the config's keys. */
export function managedTarget(
  outDir: string,
  options: Partial<
    Record<'name' | 'editable' | 'banner' | 'format' | 'verify', unknown>
  >,
): OutputTarget {
  const { name, editable, banner, format, verify } = options;
  const given = Object.entries({ name, editable, banner, format, verify });
  const keys = checkKeys({
    values: Object.fromEntries(
      given.filter(([, value]) => value !== undefined),
    ),
    invalid: (_, summary, hint) => new TscgenError('usage', summary, { hint }),
  });
  return {
    file: undefined,
    root: realPath(process.cwd()),
    outDir,
    name: keys.name,
    editable: [keys.editable ?? []].flat(),
    guarded: [path.join(realPath(outDir), '.git')],
    format: keys.format,
    banner: keys.banner || undefined,
  };
}
