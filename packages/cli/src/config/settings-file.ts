import { isTscgenError, TscgenError } from '@tscgen/core';
import { decodeText, parseData, type Warning } from '@tscgen/core/internal';
import { readFileSync } from 'node:fs';
import { positionAfter } from '../disk/position';
import { isMap } from '../values/is-map';
import { findProperty, hasOnlyComments, parseJsonTree } from './json-tree';

/** A config or tsconfig: its top-level keys, and a way to report an error at one of them. */
export interface SettingsFile {
  readonly file: string;
  readonly values: Readonly<Record<string, unknown>>;
  invalid(key: string, summary: string, hint: string): TscgenError;
}

type Format = 'yaml' | 'json';
type OnWarning = (warning: Warning) => void;

export function readSettingsFile(
  file: string,
  format: Format,
  onWarning?: OnWarning,
): SettingsFile {
  const { text, values } = parse(file, format, onWarning);
  const locateKey = format === 'json' ? locateJsonKey : locateYamlKey;
  const invalid: SettingsFile['invalid'] = (key, summary, hint) =>
    new TscgenError('config-invalid', summary, {
      location: { file, ...locateKey(text, key) },
      hint,
    });
  if (isMap(values)) return { file, values, invalid };
  throw new TscgenError(
    'config-invalid',
    'The file must hold keys with their values.',
    {
      location: { file },
      hint:
        format === 'yaml'
          ? 'Write a line for each, with a space after the colon: "projectDir: template".'
          : 'Write an object: { "compilerOptions": {} }.',
    },
  );
}

function parse(
  file: string,
  format: Format,
  onWarning: OnWarning | undefined,
): { text: string; values: unknown } {
  try {
    const text = decodeText(readFileSync(file), file);
    return { text, values: parseValues(text, file, format, onWarning) ?? {} };
  } catch (error) {
    const known = isTscgenError(error) ? error : undefined;
    throw new TscgenError(
      'config-invalid',
      known?.summary ?? `The file can't be read: ${(error as Error).message}.`,
      {
        location: { ...known?.location, file },
        details: known?.details,
        hint: known?.hint ?? 'Check its permissions.',
      },
    );
  }
}

function parseValues(
  text: string,
  file: string,
  format: Format,
  onWarning: OnWarning | undefined,
): unknown {
  try {
    return parseData(text, file, { format, onWarning, asWritten: true });
  } catch (error) {
    // The compiler takes a tsconfig of nothing but comments.
    if (hasOnlyComments(text)) return {};
    throw error;
  }
}

function locateJsonKey(
  text: string,
  key: string,
): { line: number; column: number } | undefined {
  const property = findProperty(parseJsonTree(text), key);
  return property && positionAfter(text.slice(0, property.key.offset));
}

/** The least indented line that sets a key, which is the outermost. */
function locateYamlKey(
  text: string,
  key: string,
): { line: number; column: number } | undefined {
  return text
    .split(/\r\n?|\n/)
    .flatMap((content, index) => {
      const [, indent = '', name] =
        /^(\s*)["']?(.*?)["']?\s*:/.exec(content) ?? [];
      return name === key ? { line: index + 1, column: indent.length + 1 } : [];
    })
    .sort((a, b) => a.column - b.column)[0];
}
