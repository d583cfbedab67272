import type { OutputFile } from '@tscgen/core';

/** A file as it should be on disk, after the banner and the formatter. */
export interface WantedFile extends OutputFile {
  /** See `ManifestEntry.formatted`. */
  readonly formatted?: string;
}
