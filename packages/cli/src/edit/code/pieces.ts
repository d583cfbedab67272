import type { EditImport, EditPiece } from '@tscgen/core/internal';
import type { RecordedUse } from '../../manifest/edit-record';
import { toLf } from '../lines';
import { commentsWithin, skipTrailingComments } from '../list/comments';
import { endWithSeparator, type ListEntry } from '../list/list';
import type { Span } from '../splice';
import { containerOf, type ContainerKind } from './container';
import { tryParse, type Source, type SyntaxFault } from './source';
import { child, children, variablesIn, type SyntaxNode } from './tree';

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

const OPENERS: Record<ContainerKind, string> = {
  array: '_ = [',
  object: '_ = {',
  enum: 'enum _ {',
  interface: 'interface _ {',
  class: 'class _ extends _ {',
  module: 'debugger;',
};

/**
 * The units of each piece, or its fault. All are parsed at once, and only a
 * fault makes us halve the list to find its piece.
 */
export function parsePieces(
  file: string,
  kind: ContainerKind,
  pieces: readonly EditPiece[],
): (Unit[] | SyntaxFault)[] {
  if (pieces.length === 0) return [];
  const parsed = parseTogether(file, kind, pieces);
  if (Array.isArray(parsed)) return parsed;
  if (pieces.length === 1) return [parsed];
  const half = pieces.length >> 1;
  return [
    ...parsePieces(file, kind, pieces.slice(0, half)),
    ...parsePieces(file, kind, pieces.slice(half)),
  ];
}

function parseTogether(
  file: string,
  kind: ContainerKind,
  pieces: readonly EditPiece[],
): Unit[][] | SyntaxFault {
  const closer = kind === 'module' ? '' : kind === 'array' ? ']' : '}';
  let text = '';
  const spans = pieces.map((piece) => {
    text += `${OPENERS[kind]}\n`;
    const start = text.length;
    text += withoutCloser(toLf(piece.text), kind);
    const span = { start, end: text.length };
    text += `\n${closer}\n`;
    return span;
  });
  const source = tryParse(file, `${text}debugger;`);
  if (!('program' in source)) return source;

  const escapes = { message: 'It is not complete in itself.', offset: 0 };
  const module = containerOf(source, source.program);
  const result: Unit[][] = [];
  let next = 0;
  for (const [index, span] of spans.entries()) {
    const wrapper = module.nodes[next++];
    if (wrapper?.start !== span.start - OPENERS[kind].length - 1)
      return escapes;
    const first = next;
    while ((module.nodes[next]?.end ?? Infinity) <= span.end) next++;
    let nodes = module.nodes.slice(first, next);
    let entries: readonly ListEntry[] = module.list.entries.slice(first, next);
    if (kind !== 'module') {
      const body =
        child(child(wrapper, 'expression'), 'right') ?? child(wrapper, 'body');
      if (!/^(Array|Object)Expression$|Body$/.test(body?.type ?? ''))
        return escapes;
      if (body!.end !== span.end + 2) return escapes;
      const container = containerOf(source, body!);
      nodes = [...container.nodes];
      entries = container.list.entries;
    }
    if (nodes.includes(null)) return { message: 'It has a hole.', offset: 0 };
    if (nodes.length === 0 && commentsWithin(source, span).length > 0) {
      return { message: 'It is only a comment.', offset: 0 };
    }
    const { imports } = pieces[index]!;
    result.push(unitsOf(source, span, nodes as SyntaxNode[], entries, imports));
  }
  const rest = children(source.program, 'body').at(-1);
  return rest?.start === text.length ? result : escapes;
}

/** A member may come with the separator of another kind of container. */
function withoutCloser(text: string, kind: ContainerKind): string {
  if (kind === 'module' || kind === 'interface') return text;
  if (/\/\/[^\n'"`]*$/.test(text)) return text;
  return text.trimEnd().replace(kind === 'class' ? /,$/ : /;$/, '');
}

function unitsOf(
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
