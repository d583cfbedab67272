import { TscgenError } from '@tscgen/builders';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { projectIn } from '../context/project';
import { currentFrame } from '../context/store';
import { errorCode } from '../disk/error-code';
import { describe, describeThrown } from '../messages/describe';

export interface SizeLimit {
  readonly what: string;
  readonly mebibytes: number;
}

export const ANY_FILE: SizeLimit = { what: 'A data file', mebibytes: 256 };
export const YAML_FILE: SizeLimit = { what: 'A YAML file', mebibytes: 64 };

/** The absolute path of an input. Watch mode follows it from now on, even if it is missing. */
export function findInput(caller: string, path: string | URL): string {
  const { root, onRead } = projectIn(currentFrame());
  const file = absolute(caller, path, root);
  onRead?.(file);
  return file;
}

function absolute(caller: string, path: string | URL, root: string): string {
  if (path instanceof URL && path.protocol === 'file:')
    return fileURLToPath(path);
  if (typeof path !== 'string' || path === '') {
    const isUrl = path instanceof URL;
    throw new TscgenError(
      'data-unreadable',
      `${caller}() takes a path, not ${describe(isUrl ? path.href : path)}.`,
      {
        hint: isUrl
          ? 'Save the file in the project, or use fetch().'
          : 'If it comes from Vars, set it under vars or with --set.',
      },
    );
  }
  const asWritten = resolve(root, path);
  return path.includes('\\') && !existsSync(asWritten)
    ? resolve(root, path.replaceAll('\\', '/'))
    : asWritten;
}

export function readInput(
  file: string,
  { what, mebibytes }: SizeLimit = ANY_FILE,
): Uint8Array {
  try {
    if (statSync(file).size <= mebibytes * 2 ** 20) return readFileSync(file);
  } catch (error) {
    const isMissing = errorCode(error) === 'ENOENT';
    throw new TscgenError(
      'data-unreadable',
      isMissing
        ? 'The data file does not exist.'
        : `The data file can't be read: ${describeThrown(error)}.`,
      {
        location: { file },
        hint: "Check the path. A relative one starts at the config's folder, or else at the working directory.",
      },
    );
  }
  throw new TscgenError(
    'data-too-large',
    `${what} may be ${mebibytes} MiB at most.`,
    { location: { file }, hint: 'Split it into several files.' },
  );
}
