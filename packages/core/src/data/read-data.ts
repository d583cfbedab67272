import { TscgenError } from '@tscgen/builders';
import { checkArguments } from '@tscgen/builders/internal';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { projectIn } from '../context/project';
import { currentFrame } from '../context/store';
import { errorCode } from '../disk/error-code';
import { describe, describeThrown } from '../messages/describe';
import { decodeText } from './decode';
import { parseJson } from './parse-json';
import { parseYaml } from './parse-yaml';

const LARGEST_FILE = 256 * 1024 * 1024;

/**
 * Reads a JSON, JSONC or YAML file; watch mode follows it. A relative path
 * starts at the config's folder, or else at the working directory. `Data` is
 * your claim about the content: it is not checked.
 *
 * @example
 * const rows = readData<{ name: string }[]>('data/rows.yaml');
 */
export function readData<Data = unknown>(path: string | URL): Data {
  checkArguments(
    'readData',
    arguments,
    1,
    'For several files, write paths.map(readData).',
  );
  const { root, onRead } = projectIn(currentFrame());
  const file = absolute(path, root);
  onRead?.(file);
  return parseData(decodeText(readBytes(file), file), file) as Data;
}

/** Parses by the file's extension. */
export function parseData(text: string, file: string): unknown {
  // On a large file, the search takes a fraction of the pattern's time.
  const plain = text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
  const source = { file, text: plain };
  if (/\.jsonc?$/i.test(file)) return parseJson(source);
  if (/\.ya?ml$/i.test(file)) return parseYaml(source);
  throw new TscgenError(
    'data-unreadable',
    'The format of this file is not known.',
    {
      location: { file },
      hint: 'End its name in .json, .jsonc, .yaml or .yml, or read it with node:fs.',
    },
  );
}

function absolute(path: string | URL, root: string): string {
  if (path instanceof URL) return fileURLToPath(path);
  if (typeof path !== 'string' || path === '') {
    throw new TscgenError(
      'data-unreadable',
      `readData() takes a path, not ${describe(path)}.`,
      { hint: 'If it comes from Vars, set it under vars or with --set.' },
    );
  }
  const asWritten = resolve(root, path);
  return path.includes('\\') && !existsSync(asWritten)
    ? resolve(root, path.replaceAll('\\', '/'))
    : asWritten;
}

function readBytes(file: string): Uint8Array {
  try {
    if (statSync(file).size <= LARGEST_FILE) return readFileSync(file);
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
    'A data file may be 256 MiB at most.',
    {
      location: { file },
      hint: 'Split it into several files.',
    },
  );
}
