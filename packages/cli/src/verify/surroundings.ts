import type { EditPiece, PrintedEdit } from '@tscgen/core/internal';
import { findRegion, markersIn } from '../edit/region/markers';

/** The text before a piece, and the text after it. */
export type Surrounding = readonly [before: string, after: string];

const MODULE: Surrounding = ['', ''];
const LIST: Surrounding = ['[\n', '\n];'];
const BODIES: readonly Surrounding[] = [
  ['({\n', '\n});'],
  ['abstract class _ {\n', '\n}'],
  ['class _ {\n', '\n}'],
  ['interface _ {\n', '\n}'],
  ['enum _ {\n', '\n}'],
];

/** A region may lie anywhere. */
const ANYWHERE: readonly Surrounding[] = [
  MODULE,
  LIST,
  ...BODIES,
  ['async function* _() {\n', '\n}'],
  ['async function* _() { switch (_) {\n', '\n} }'],
  ['<>\n', '\n</>;'],
  ['<_\n', '\n/>;'],
  ['type _ = _\n', '\n;'],
  ['_\n', '\n;'],
];

/** The pieces of an edit, and each kind of place that they may be meant for. */
export function piecesOf(edit: PrintedEdit): {
  pieces: readonly EditPiece[];
  surroundings: readonly Surrounding[];
} {
  switch (edit.kind) {
    case 'addToList':
      return { pieces: edit.items, surroundings: [LIST] };
    case 'addMember':
      return { pieces: edit.members, surroundings: BODIES };
    case 'addStatement':
      return { pieces: edit.statements, surroundings: [MODULE] };
    case 'region':
      return { pieces: [edit.content], surroundings: ANYWHERE };
    case 'setKey':
    case 'text':
      return { pieces: [], surroundings: [] };
  }
}

/** The real text around a region's lines, if the file has its two comments. */
export function aroundRegion(
  path: string,
  text: string,
  name: string,
): Surrounding | undefined {
  const region = findRegion(path, text, markersIn(text), name);
  if (region instanceof Error) return undefined;
  return [text.slice(0, region.start), `\n${text.slice(region.end)}`];
}
