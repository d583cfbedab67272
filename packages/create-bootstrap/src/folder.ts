import { TscgenError } from '@tscgen/core';
import { readdirSync } from 'node:fs';
import { basename, resolve } from 'node:path';

const NAMES_SHOWN = 5;

/** Why a project can't be made in this folder, if it can't. */
export function folderProblem(folder: string): TscgenError | undefined {
  const location = { file: resolve(folder) };
  let names: string[];
  try {
    names = readdirSync(folder).filter((name) => name !== '.git');
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    if (code === 'ENOENT') return undefined;
    return new TscgenError(
      'folder-in-use',
      code === 'ENOTDIR'
        ? 'A file stands where the folder should go.'
        : `The folder can't be read: ${message}.`,
      { location, hint: 'Choose another folder.', cause },
    );
  }
  if (names.length === 0) return undefined;
  const shown = names.sort().slice(0, NAMES_SHOWN).join(', ');
  const more = names.length - NAMES_SHOWN;
  return new TscgenError('folder-in-use', 'The folder is not empty.', {
    location,
    details: [`It holds ${shown}${more > 0 ? ` and ${more} more` : ''}.`],
    hint: 'Choose a new or empty folder. To add tscgen to a project, install @tscgen/cli there and run "tscgen init".',
  });
}

/** The valid npm name that is closest to the folder's name. */
export function packageNameOf(folder: string): string {
  const name = basename(resolve(folder))
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^a-z\d._]+/g, '-')
    .slice(0, 214)
    .replace(/^[._-]+|[._-]+$/g, '');
  return /^(node_modules|favicon\.ico|)$/.test(name) ? 'tscgen-app' : name;
}
