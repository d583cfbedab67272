import { TscgenError } from '@tscgen/core';
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { foldersUpward } from '../disk/ancestors';
import { statOf } from '../disk/follow-links';
import { resolveTyped } from './typed-path';

/** The config that was named, as a file or its folder, or else the nearest one upward. */
export function findConfig(cwd: string, named: string | undefined): string {
  if (named === undefined) {
    for (const folder of foldersUpward(cwd)) {
      const file = configIn(folder);
      if (file) return file;
    }
    throw new TscgenError(
      'config-missing',
      'There is no tscgen.yaml in this folder or any above it.',
      {
        details: [cwd],
        hint: 'Run "tscgen init" to make one, or name one with -c.',
      },
    );
  }
  const place = resolveTyped(cwd, named);
  const stats = statOf(place);
  const file = stats?.isDirectory() ? configIn(place) : stats && place;
  if (file) return file;
  throw new TscgenError('config-missing', 'There is no config at this path.', {
    location: { file: place },
    hint: 'Check the path, which starts at the working directory.',
  });
}

function configIn(folder: string): string | undefined {
  const names = namesIn(folder).filter((name) => /^tscgen\.ya?ml$/i.test(name));
  if (names.length < 2) return names[0] && path.join(folder, names[0]);
  throw new TscgenError(
    'config-invalid',
    'There are two configs in one folder.',
    {
      details: names.sort().map((name) => path.join(folder, name)),
      hint: 'Remove one, or choose with -c.',
    },
  );
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    // We may lack permission to list a folder above the project.
    return [];
  }
}
