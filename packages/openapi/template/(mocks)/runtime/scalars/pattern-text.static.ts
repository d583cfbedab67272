import type { Random } from '../random.static.js';
import { remember } from '../shape.static.js';
import { parsePattern, sequence, type Piece } from './pattern.static.js';

/**
 * A text that is likely to match, of about this length. Anchors and look-arounds
 * are left to the caller's check. `isWild` lets in more than letters and digits.
 */
export function textFor(
  source: string,
  length: number,
  isWild: boolean,
  random: Random,
): string {
  const { root, flags, sought } = parsePattern(source);
  const groups = new Map<string, string>();
  const membersOf = (atom: string): string[] =>
    charactersOf(`${flags}/${atom}`);

  function write(piece: Piece, wanted: number): string {
    const size = clamp(wanted, piece.least, piece.most);
    switch (piece.kind) {
      case 'character':
        // Without the `u` flag, `\p{L}` is no class but plain text.
        return character(membersOf(piece.source)) ?? piece.source.slice(1);
      case 'backreference':
        return groups.get(piece.name) ?? '';
      case 'sequence':
        return writeAll(piece, piece.pieces, size);
      case 'choice': {
        const able = piece.pieces.filter(
          (p) => p.least <= size && size <= p.most,
        );
        const isFree = able.length === 0 || random.chance(0.5);
        const text = write(random.pick(isFree ? piece.pieces : able), size);
        for (const name of piece.names) groups.set(name, text);
        return text;
      }
      case 'repeat': {
        const { piece: inner, from, to } = piece;
        const fewest = clamp(
          size && Math.ceil(size / inner.most || 1),
          from,
          to,
        );
        const most = clamp(Math.floor(size / (inner.least || 1)), fewest, to);
        const count = random.between(fewest, Math.min(most, fewest + 2));
        const pieces = Array.from({ length: count }, () => inner);
        return writeAll(sequence(pieces), pieces, size);
      }
    }
  }

  /** Shares a length out, so that what is left is always within reach of the rest. */
  function writeAll(whole: Piece, pieces: Piece[], size: number): string {
    const reach = (piece: Piece): number => Math.min(piece.most, size);
    let restLeast = whole.least;
    let restMost = pieces.reduce((sum, piece) => sum + reach(piece), 0);
    let left = size;
    let text = '';
    for (const piece of pieces) {
      restLeast -= piece.least;
      restMost -= reach(piece);
      const low = clamp(left - restMost, piece.least, piece.most);
      const high = clamp(left - restLeast, low, piece.most);
      const part = write(piece, random.between(low, high));
      left -= [...part].length;
      text += part;
    }
    return text;
  }

  function character(members: string[]): string | undefined {
    const asked =
      sought.length > 0 && random.chance(0.7) && membersOf(random.pick(sought));
    const liked = members.filter((one) =>
      asked ? asked.includes(one) : isWild || /[a-z\d]/.test(one),
    );
    return random.pick(liked.length > 0 ? liked : members);
  }

  return write(root, length);
}

/** Some characters that an atom matches, given as `flags/atom`: printable ASCII, if it can. */
const charactersOf = remember((key: string): string[] => {
  const slash = key.indexOf('/');
  const atom = new RegExp(`^(?:${key.slice(slash + 1)})$`, key.slice(0, slash));
  const found: string[] = [];
  for (const [from, to] of [
    [0x20, 0x7e],
    [0xa1, 0xd7ff],
    [0, 0xa0],
    [0xe000, 0x10ffff],
  ] as const) {
    for (let code = from; code <= to && found.length < 95; code++) {
      const one = String.fromCodePoint(code);
      if (atom.test(one)) found.push(one);
    }
    if (found.length > 0) break;
  }
  return found;
});

function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(value, high));
}
