import { TscgenError } from '@tscgen/core';
import { existsSync, readFileSync } from 'node:fs';
import { readSettingsFile } from '../../config/settings-file';
import { isMap } from '../../values/is-map';
import { addEntry } from './json-edit';

/** A project's `package.json`, or the one that it would get. */
export interface PackageFile {
  readonly exists: boolean;
  readonly text: string;
  readonly isModule: boolean;
  readonly scripts: Readonly<Record<string, unknown>>;
}

const NEW = '{\n  "private": true,\n  "type": "module"\n}\n';

export function readPackageFile(file: string): PackageFile {
  if (!existsSync(file)) {
    return { exists: false, text: NEW, isModule: true, scripts: {} };
  }
  const { values, invalid } = readSettingsFile(file, 'json');
  const { type, scripts = {}, devDependencies = {} } = values;
  const notAnObject = (key: string): TscgenError =>
    invalid(key, `${key} must be an object.`, 'Write it as {}.');
  if (!isMap(scripts)) throw notAnObject('scripts');
  if (!isMap(devDependencies)) throw notAnObject('devDependencies');
  return {
    exists: true,
    text: readPlainJson(file),
    isModule: type === 'module',
    scripts,
  };
}

/** What npm reads, which is also what can be written back byte for byte. */
function readPlainJson(file: string): string {
  try {
    const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
    const text = decoder.decode(readFileSync(file));
    if (isMap(JSON.parse(text.replace(/^\uFEFF/, '')))) return text;
  } catch {
    // The error below covers every cause.
  }
  throw new TscgenError('config-invalid', 'The file is not plain JSON.', {
    location: { file },
    hint: 'Save it as one object in UTF-8, with no comments or trailing commas.',
  });
}

/**
 * Adds the scripts that are missing. A name that another tool has gets the
 * prefix `tscgen:`. `names` says what each script is called in the end.
 */
export function addScripts(
  { text, scripts }: PackageFile,
  wanted: Readonly<Record<string, string>>,
): { text: string; names: Record<string, string>; added: string[] } {
  const names: Record<string, string> = {};
  const added: string[] = [];
  for (const [usual, command] of Object.entries(wanted)) {
    const isTaken = usual in scripts && !/tscgen/.test(String(scripts[usual]));
    const name = (names[usual] = isTaken ? `tscgen:${usual}` : usual);
    if (name in scripts) continue;
    text = addEntry(text, 'scripts', name, command);
    added.push(name);
  }
  return { text, names, added };
}
