import type { EditPiece } from '@tscgen/core/internal';
import { isDeclarationFile } from '../../disk/file-names';
import { toLf } from '../lines';
import { commentsWithin } from '../list/comments';
import type { ListEntry } from '../list/list';
import { firstFrom, type Span } from '../splice';
import {
  containerKindOf,
  containerOf,
  type Container,
  type ContainerKind,
} from './container';
import { tryParse, type Source, type SyntaxFault } from './source';
import { child, type SyntaxNode } from './tree';
import { unitsOf, type Unit } from './unit';

/** The start of a member that was given as data, as `{ B: 'b' }` is, which an enum spells with `=`. */
const DATA_KEY =
  /^((?:\s|\/\*(?:[^*]|\*(?!\/))*\*\/|\/\/.*\n)*(?:[\p{ID_Continue}$]+|'[^']*'|"[^"]*")):/u;

/** The code before and after a piece that lets it be parsed. Statements stand between two others. */
function wrapperFor(file: string, kind: ContainerKind): [string, string] {
  const declare = isDeclarationFile(file) ? 'declare ' : '';
  switch (kind) {
    case 'array':
      return ['_ = [', ']'];
    case 'object':
      return ['_ = {', '}'];
    case 'interface':
      return ['interface _ {', '}'];
    case 'enum':
      return [`${declare}enum _ {`, '}'];
    case 'class':
      return [`${declare}class _ extends _ {`, '}'];
    case 'module':
      return [`${declare}var _;`, `${declare}var _;`];
  }
}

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
  if (pieces.length === 1) {
    // Only now is it safe to guess that a separator stands before a comment, and not in a string.
    const [{ text, imports }] = pieces as [EditPiece];
    const bare = text.replace(/[,;](?=\s*\/[/*].*$)/, '');
    const retried =
      kind === 'module'
        ? parsed
        : parseTogether(file, kind, [{ text: bare, imports }]);
    return Array.isArray(retried) ? retried : [parsed];
  }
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
  const [opener, closer] = wrapperFor(file, kind);
  let text = '';
  const spans = pieces.map((piece) => {
    text += `${opener}\n`;
    const start = text.length;
    const code = withoutCloser(toLf(piece.text), kind);
    text += kind === 'enum' ? code.replace(DATA_KEY, '$1 =') : code;
    const span = { start, end: text.length };
    text += `\n${closer}\n`;
    return span;
  });
  const source = tryParse(file, text);
  if (!('program' in source)) return source;

  const fault = (message: string): SyntaxFault => ({ message, offset: 0 });
  const module = containerOf(source, source.program);
  const result: Unit[][] = [];
  for (const [index, span] of spans.entries()) {
    const found =
      kind === 'module'
        ? statementsIn(module, span)
        : entriesIn(source, module, span);
    if (!found) return fault('It is not complete in itself.');
    const nodes = found.nodes.filter((node) => node !== null);
    if (nodes.length < found.nodes.length) return fault('It has a hole.');
    if (nodes.length === 0 && commentsWithin(source, span).length > 0) {
      return fault('It is only a comment.');
    }
    result.push(
      unitsOf(source, span, nodes, found.entries, pieces[index]!.imports),
    );
  }
  return result;
}

interface Entries {
  readonly nodes: readonly (SyntaxNode | null)[];
  readonly entries: readonly ListEntry[];
}

/** Gives nothing if the last statement runs on into the wrapper. */
function statementsIn(
  { nodes, list }: Container,
  piece: Span,
): Entries | undefined {
  const first = firstFrom(list.entries, piece.start);
  const end = firstFrom(list.entries, piece.end);
  if (list.entries[end]?.start !== piece.end + 1) return undefined;
  return {
    nodes: nodes.slice(first, end),
    entries: list.entries.slice(first, end),
  };
}

/** Gives nothing if the piece closes its wrapper, as `1], [2` would. */
function entriesIn(
  source: Source,
  { nodes, list }: Container,
  piece: Span,
): Entries | undefined {
  const wrapper = nodes[firstFrom(list.entries, piece.start) - 1] ?? undefined;
  const body =
    child(child(wrapper, 'expression'), 'right') ?? child(wrapper, 'body');
  if (!body || !containerKindOf(body) || body.end !== piece.end + '\n}'.length)
    return undefined;
  const container = containerOf(source, body);
  return { nodes: container.nodes, entries: container.list.entries };
}

/** A member may come with the separator of another kind of container. */
function withoutCloser(text: string, kind: ContainerKind): string {
  if (kind === 'module' || kind === 'interface') return text;
  if (/\/\/[^\n'"`]*$/.test(text)) return text;
  return text.trimEnd().replace(kind === 'class' ? /,$/ : /;$/, '');
}
