import type { OutputFile } from '@tscgen/core';
import type { FileEdits } from '@tscgen/core/internal';

/** All that the templates make: whole files, and edits to hand-written ones. */
export interface Rendered {
  readonly files: readonly OutputFile[];
  readonly edits: readonly FileEdits[];
  /** Of data that was not read as it is written. */
  readonly warnings?: readonly string[] | undefined;
}
