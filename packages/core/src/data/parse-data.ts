import { TscgenError } from '@tscgen/builders';
import type { Warning } from '../context/warnings';
import { Findings } from './findings';
import { parseJson } from './parse-json';
import { parseYaml, type YamlOptions } from './yaml/parse-yaml';

export interface ParseOptions extends YamlOptions {
  /** Told of all that differs from the text, such as a rounded integer. */
  readonly onWarning?: ((warning: Warning) => void) | undefined;
  /** By default, the file's extension gives it. */
  readonly format?: DataFormat | undefined;
}

export type DataFormat = 'json' | 'yaml';

export function formatOf(file: string): DataFormat | undefined {
  if (/\.jsonc?$/i.test(file)) return 'json';
  return /\.ya?ml$/i.test(file) ? 'yaml' : undefined;
}

export function parseData(
  text: string,
  file: string,
  options: ParseOptions = {},
): unknown {
  const { format = formatOf(file), onWarning } = options;
  if (!format) throw unknownFormat(file);
  // On a large file, the search takes a fraction of the pattern's time.
  const plain = text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
  const source = { file, text: plain };
  const findings = new Findings(source);
  const data =
    format === 'yaml'
      ? parseYaml(source, findings, options)
      : parseJson(source, onWarning && findings, options);
  if (onWarning) for (const warning of findings.warnings()) onWarning(warning);
  return format === 'json' && options.documents ? [data] : data;
}

function unknownFormat(file: string): TscgenError {
  return new TscgenError(
    'data-unreadable',
    'The format of this file is not known.',
    {
      location: { file },
      hint: 'End its name in .json, .jsonc, .yaml or .yml, or read it with readText().',
    },
  );
}
