import type { PlacedTrace } from '@tscgen/builders/internal';
import type { AbsentValue } from '../link/link-module';
import type { EditPiece } from '../template/printed-edit';
import type { OutputFile } from '../template/template';

/** A file's code before any printer, and where each piece of free code went in it. */
export interface PrintedCode {
  readonly text: string;
  /** In the order of the text. Empty if only builders made it. */
  readonly traces: readonly PlacedTrace[];
  readonly absentValues: readonly AbsentValue[];
}

/** The command may have another copy of core than the templates. */
const FREE_CODE = Symbol.for('tscgen.freeCode');

/** Keeps the record out of sight, so that files are equal if their contents are. */
export function recordFreeCode(
  file: OutputFile | EditPiece,
  code: PrintedCode,
): void {
  Object.defineProperty(file, FREE_CODE, { value: code });
}

/** Nothing, unless the file or the piece holds `code` or raw text. */
export function freeCodeOf(
  file: OutputFile | EditPiece,
): PrintedCode | undefined {
  return (file as { [FREE_CODE]?: PrintedCode })[FREE_CODE];
}
