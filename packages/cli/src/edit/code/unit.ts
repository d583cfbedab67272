import type { EditImport, EditPiece } from '@tscgen/core/internal';
import type { RecordedUse } from '../../manifest/edit-record';
import { skipTrailingComments } from '../list/comments';
import { endWithSeparator, type ListEntry } from '../list/list';
import type { Span } from '../splice';
import type { Source } from './source';
import { variablesIn, type SyntaxNode } from './tree';

/** One item, member or statement of a piece, parsed apart from the file. */
export interface Unit {
  readonly source: Source;
  readonly node: SyntaxNode;
  readonly entry: ListEntry;
  /** With its comments. */
  readonly span: Span;
  /** Those of its piece's imports that it uses. */
  readonly imports: readonly EditImport[];
}

/** Shares out the comments and imports of a piece among its entries. */
export function unitsOf(
  source: Source,
  piece: Span,
  nodes: readonly SyntaxNode[],
  entries: readonly ListEntry[],
  imports: readonly EditImport[],
): Unit[] {
  const byLocal = new Map(imports.map((each) => [each.local, each]));
  let { start } = piece;
  return nodes.map((node, index) => {
    const entry = entries[index]!;
    const end =
      index === nodes.length - 1
        ? piece.end
        : skipTrailingComments(source, endWithSeparator(entry));
    const span = { start, end };
    start = end;
    const names = new Set(variablesIn(node).map(({ name }) => String(name)));
    const used = [...names].sort().flatMap((name) => byLocal.get(name) ?? []);
    return { source, node, entry, span, imports: used };
  });
}

export function codeOf({ source, span }: Unit): string {
  return source.text.slice(span.start, span.end).trim();
}

/** The field of a record that says what its code's imported names stand for. */
export function usesField(imports: readonly EditImport[]): {
  uses?: RecordedUse[];
} {
  if (imports.length === 0) return {};
  return {
    uses: imports.map((each) => [each.local, each.imported, each.specifier]),
  };
}

export function recordedPiece(
  text: string,
  uses: readonly RecordedUse[] = [],
): EditPiece {
  const imports = uses.map(([local, imported, specifier]) => ({
    local,
    imported,
    specifier,
    isType: false,
  }));
  return { text, imports };
}
