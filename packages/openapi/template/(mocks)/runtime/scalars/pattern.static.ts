import { remember, toRegExp } from '../shape.static.js';

/** A piece of a regular expression, with the lengths of text that it can match. */
export type Piece = { least: number; most: number } & (
  | { kind: 'character'; source: string }
  | { kind: 'sequence'; pieces: Piece[] }
  | { kind: 'choice'; pieces: Piece[]; names: string[] }
  | { kind: 'repeat'; piece: Piece; from: number; to: number }
  | { kind: 'backreference'; name: string }
);

export interface Pattern {
  root: Piece;
  flags: string;
  /** The characters and classes that look-aheads ask for. */
  sought: string[];
}

const NOTHING: Piece = { kind: 'sequence', pieces: [], least: 0, most: 0 };

// A class or an escape stays one token: the engine itself says what it matches.
const TOKENS =
  /\[(?:\\.|[^\]\\])*\]|\((?:\?(?:<?[=!]|<[^>]+>|[a-z-]*:))?|(?:[*+?]|\{\d+(?:,\d*)?\})\??|\\(?:[pPu]\{[^}]+\}|u[dD][89abAB]..\\u....|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|k<[^>]+>|\d+|.)|./gsu;

/** Reads a pattern that is known to be valid. */
export const parsePattern = remember((source: string): Pattern => {
  const tokens = (source.match(TOKENS) ?? []).reverse();
  const sought: string[] = [];
  let groups = 0;

  function readChoice(names: string[], isSought: boolean): Piece {
    const pieces = [readSequence(isSought)];
    while (tokens.pop() === '|') pieces.push(readSequence(isSought));
    const least = Math.min(...pieces.map((piece) => piece.least));
    const most = Math.max(...pieces.map((piece) => piece.most));
    return { kind: 'choice', pieces, names, least, most };
  }

  function readSequence(isSought: boolean): Piece {
    const pieces: Piece[] = [];
    while (!/^[|)]$/.test(tokens[tokens.length - 1] ?? ')')) {
      const token = tokens.pop()!;
      const counts = countsOf(token);
      pieces.push(
        counts
          ? repeat(pieces.pop() ?? NOTHING, ...counts)
          : readAtom(token, isSought),
      );
    }
    return sequence(pieces);
  }

  function readAtom(token: string, isSought: boolean): Piece {
    if (/^(\^|\$|\\[bB])$/.test(token)) return NOTHING;
    if (/^\(\?<?[=!]/.test(token)) {
      readChoice([], token.endsWith('='));
      return NOTHING;
    }
    if (token.startsWith('(')) {
      const names = token.endsWith(':')
        ? []
        : [String(++groups), token.slice(3, -1)];
      return readChoice(names, isSought);
    }
    const name = /^\\(?:k<)?((?<=<)[^>]+|[1-9]\d*)/.exec(token)?.[1];
    if (name) return { kind: 'backreference', name, least: 0, most: Infinity };
    if (isSought && token !== '.') sought.push(token);
    return { kind: 'character', source: token, least: 1, most: 1 };
  }

  return { root: readChoice([], false), flags: toRegExp(source).flags, sought };
});

export function sequence(pieces: Piece[]): Piece {
  const total = (key: 'least' | 'most'): number =>
    pieces.reduce((sum, piece) => sum + piece[key], 0);
  return {
    kind: 'sequence',
    pieces,
    least: total('least'),
    most: total('most'),
  };
}

function repeat(piece: Piece, from: number, to: number): Piece {
  const most = to === 0 || piece.most === 0 ? 0 : piece.most * to;
  return { kind: 'repeat', piece, from, to, least: piece.least * from, most };
}

function countsOf(token: string): [from: number, to: number] | undefined {
  if (/^[*+?]/.test(token)) {
    return [token[0] === '+' ? 1 : 0, token[0] === '?' ? 1 : Infinity];
  }
  const [, from, to = from] = /^\{(\d+)(?:,(\d*))?\}/.exec(token) ?? [];
  return from ? [Number(from), to ? Number(to) : Infinity] : undefined;
}
