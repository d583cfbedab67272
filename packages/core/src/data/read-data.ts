import { checkArguments } from '@tscgen/builders/internal';
import { report } from '../context/warn';
import { decodeText } from './decode';
import { ANY_FILE, findInput, readInput, YAML_FILE } from './input-file';
import { formatOf, parseData } from './parse-data';
import { readOptionsIn, type ReadOptions } from './read-options';

/** Reads the list of a YAML file's documents. `Data` is your claim about that list. */
export function readData<Data = unknown[]>(
  path: string | URL,
  options: ReadOptions & { readonly documents: true },
): Data;
/** Reads a JSON, JSONC or YAML file. With `bigint`, integers past 2^53 keep their digits. */
export function readData<Data = unknown>(
  path: string | URL,
  options: ReadOptions | undefined,
): Data;
/**
 * Reads a JSON, JSONC or YAML file; watch mode follows it. A relative path
 * starts at the config's folder, or else at the working directory. `Data` is
 * your claim about the content: it is not checked.
 *
 * @example
 * const rows = readData<{ name: string }[]>('data/rows.yaml');
 */
export function readData<Data = unknown>(path: string | URL): Data;
export function readData(path: string | URL): unknown {
  const options = readOptionsIn(arguments);
  const file = findInput('readData', path);
  const limit = formatOf(file) === 'yaml' ? YAML_FILE : ANY_FILE;
  const text = decodeText(readInput(file, limit), file);
  return parseData(text, file, { ...options, onWarning: report });
}

/**
 * Reads any text file, which is found, decoded and watched as by `readData`.
 * The text has no byte-order mark, and its lines end in `\n`.
 *
 * @example
 * const schema = readText('schema.graphql');
 */
export function readText(path: string | URL): string {
  const hint = 'It finds the encoding itself. For bytes, use readBytes().';
  checkArguments('readText', arguments, 1, hint);
  const file = findInput('readText', path);
  return decodeText(readInput(file), file).replace(/\r\n?/g, '\n');
}

/**
 * The absolute path that `readData` would read, which watch mode follows from now
 * on. It serves a library that opens the file itself.
 *
 * @example
 * const database = new DatabaseSync(inputPath('shop.db'));
 */
export function inputPath(path: string | URL): string {
  const hint = 'For several files, write paths.map(inputPath).';
  checkArguments('inputPath', arguments, 1, hint);
  return findInput('inputPath', path);
}

/** Reads a file's bytes as they are. It is found and watched as by `readData`. */
export function readBytes(path: string | URL): Uint8Array {
  const hint = 'For several files, write paths.map(readBytes).';
  checkArguments('readBytes', arguments, 1, hint);
  // A small Buffer is a view of a pool, so its `buffer` holds other bytes too.
  return new Uint8Array(readInput(findInput('readBytes', path)));
}
