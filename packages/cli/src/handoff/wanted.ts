import type { OutputFile } from '@tscgen/core';
import type { Manifest } from '../manifest/manifest';

/** A file as it should be on disk, after the banner and the formatter. */
export interface WantedFile extends OutputFile {
  /** See `ManifestEntry.formatted`. */
  readonly formatted?: string;
}

/** The output folder as it should be after the run. */
export interface WantedFolder {
  readonly files: readonly WantedFile[];
  /** It has an entry for each of the files, with nothing that depends on earlier runs. */
  readonly manifest: Manifest;
}
