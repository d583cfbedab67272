import { stripVTControlCharacters } from 'node:util';
import { type Origin, TscgenError } from '@tscgen/core';
import type { OutputTarget } from '../config/output-target';
import { describeOrigin } from '../handoff/origin';
import type { GeneratedPaths } from './find-config';

export interface UnformattedFile {
  /** Where it will be written; an absolute path. */
  readonly file: string;
  readonly text: string;
  readonly origin: Origin;
}

/** Where a formatter is to work. */
export interface FormatterPlace {
  readonly target: OutputTarget;
  /** The absolute paths of the files that it may be given. */
  readonly files: readonly string[];
  readonly generated: GeneratedPaths;
}

export interface Formatter {
  /**
   * All that decides the result apart from the text. It is the same on every machine, and
   * `undefined` for a file that the formatter can't read.
   */
  settingsFor(file: string): string | undefined;
  /** The formatted texts, in order. */
  format(
    sources: readonly UnformattedFile[],
    onFile: () => void,
  ): Promise<string[]>;
}

export function formatterFailed(
  name: string,
  cause: unknown,
  source?: UnformattedFile,
): TscgenError {
  const message = cause instanceof Error ? cause.message : String(cause);
  const lines = stripVTControlCharacters(message).trim().split(/\r?\n/);
  const origin = source && describeOrigin(source.origin);
  return new TscgenError('format-failed', `${name} failed.`, {
    location: source && { file: source.file },
    details: [...(origin ? [`from ${origin}`] : []), ...lines.slice(0, 40)],
    hint: source
      ? 'Fix the template. To see the text as it is, run without `format`.'
      : `Fix ${name}'s config, or take \`format\` out of tscgen's.`,
  });
}
