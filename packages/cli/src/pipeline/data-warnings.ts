import {
  decodeText,
  describeWarnings,
  parseData,
  type Project,
  type Warning,
} from '@tscgen/core/internal';
import { readFileSync } from 'node:fs';
import type { Hooks } from '../load/hooks/install';

/** These are inputs of a run whether or not a template imports them. */
const SETTINGS = /(?:^|[\\/])(?:package|[jt]sconfig[^\\/]*)\.json$/i;

/** Gathers the warnings about the data that templates read or import. */
export class DataWarnings {
  private readonly found: Warning[] = [];
  private readonly read = new Set<string>();

  constructor(private readonly hooks: Hooks) {}

  /** What core is to call. */
  readonly listeners: Pick<Project, 'onRead' | 'onWarning'> = {
    onRead: (file) => {
      this.read.add(file);
      this.hooks.onRead(file);
    },
    onWarning: (warning) => this.found.push(warning),
  };

  /** The lines to report, after the config's own, once the templates have run. */
  lines({
    root,
    warnings,
  }: {
    root: string;
    warnings: readonly Warning[];
  }): string[] {
    // Node or another thread may have parsed an imported file, so it is read again.
    const imported = this.hooks
      .inputs()
      .filter((file) => /\.json$/i.test(file) && !SETTINGS.test(file))
      .filter((file) => !this.read.has(file))
      .sort();
    return describeWarnings(
      [...warnings, ...this.found, ...imported.flatMap(warningsOf)],
      root,
    );
  }
}

function warningsOf(file: string): Warning[] {
  const warnings: Warning[] = [];
  try {
    const text = decodeText(readFileSync(file), file);
    parseData(text, file, { onWarning: (warning) => warnings.push(warning) });
  } catch {
    // The file was only looked for, or its import has already failed.
  }
  return warnings;
}
