import type { Part } from '@tscgen/builders/internal';
import type { EditPiece } from '../template/printed-edit';

const VALUE_ENTRY = Symbol.for('tscgen.valueEntry');

/** Notes, out of sight, whether a piece is a key with a value. Free code may as well be a type. */
export function noteValueEntry(piece: EditPiece, { place, node }: Part): void {
  if (place !== 'object' || node.kind !== 'entry') return;
  if (node.value.kind === 'code' || node.value.kind === 'raw') return;
  Object.defineProperty(piece, VALUE_ENTRY, { value: true });
}

/** Whether a piece was written as `key: value`, which its text can't tell from `key: Type`. */
export function isValueEntry(piece: EditPiece): boolean {
  return VALUE_ENTRY in piece;
}
