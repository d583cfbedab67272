// Which splices could be a whole item between braces, as in `{ a, ${b} }`.
import type { ListKind } from '../nodes/code';
import type { Token } from './reader';

/**
 * For each token, the kind of list that it stands in: an object's members, the
 * names of an `export`, or whatever is around the text. Type arguments are none.
 */
export function listsAround(
  tokens: readonly Token[],
): (ListKind | undefined)[] {
  const open: { kind: ListKind | undefined; angles: number }[] = [
    { kind: 'outer', angles: 0 },
  ];
  return tokens.map(({ text, depth, opensObject }, at) => {
    // A closing bracket is at the depth of the one that opened it.
    open.length = depth + 1;
    const around = (open[depth] ??= { kind: undefined, angles: 0 });
    if (text === '<') around.angles++;
    if (text === '>' && around.angles > 0) around.angles--;
    if (text === '{') {
      const before = tokens
        .slice(Math.max(0, at - 2), at)
        .map((one) => one.text);
      const isExport = /(?:^| )export(?: type)?$/.test(before.join(' '));
      const kind = isExport ? 'exports' : opensObject ? 'object' : undefined;
      open.push({ kind, angles: 0 });
    }
    return around.angles === 0 ? around.kind : undefined;
  });
}
