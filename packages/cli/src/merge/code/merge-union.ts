import type { Part } from '../../outline/parts';
import { excerpt, textOf, type Excerpt } from '../../outline/source';
import { childrenOf, firstFrom } from '../../outline/syntax';
import { listSides, mapSides, type Sides } from '../sides';
import { meaningAt } from './merge-leaf';

/** Merges a union type to which both sides only added members. Any other change, or a comment in it, gives nothing. */
export function mergeUnion(parts: Sides<Part>): string | undefined {
  if (listSides(parts).some((part) => !isBareUnion(part))) return undefined;
  const members = mapSides(parts, ({ node, source }) =>
    childrenOf(node, 'types').map(({ start, end }) =>
      excerpt(source, start, end),
    ),
  );
  const old = members.base.map(keyOf);
  const yours = additionsTo(old, members.edited);
  const theirs = additionsTo(old, members.generated);
  if (!yours || !theirs) return undefined;

  const own = new Set(members.edited.map(keyOf));
  const kept = members.edited.filter((one) => old.includes(keyOf(one)));
  const merged = yours.flatMap((added, at) => [
    ...added,
    ...theirs[at]!.filter((one) => !own.has(keyOf(one))),
    ...kept.slice(at, at + 1),
  ]);
  const { base, edited, generated } = mapSides(members, (list, side) => {
    const { text } = parts[side].source;
    const opening = text.slice(parts[side].start, list[0]!.start);
    return { opening, bar: text.slice(list[0]!.end, list[1]!.start) };
  });
  const { opening, bar } = edited.bar === base.bar ? generated : edited;
  return opening + merged.map(textOf).join(bar);
}

/** The signs that bracket a whole union fall within its first and last members. */
function keyOf(member: Excerpt): string {
  return meaningAt(member).replace(/^(?:‹ )+|(?:› )+$/g, '');
}

function isBareUnion({ node, source, start, end }: Part): boolean {
  const comment = source.comments[firstFrom(source.comments, start)];
  return (
    node?.type === 'TSUnionType' &&
    childrenOf(node, 'types').length > 1 &&
    !(comment && comment.start < end)
  );
}

/** The new members before each old one, and after the last. It gives nothing unless all old ones are there in order. */
function additionsTo(
  old: readonly string[],
  members: readonly Excerpt[],
): Excerpt[][] | undefined {
  const added: Excerpt[][] = [[]];
  for (const member of members) {
    const meaning = keyOf(member);
    if (meaning === old[added.length - 1]) added.push([]);
    else if (old.includes(meaning)) return undefined;
    else added.at(-1)!.push(member);
  }
  return added.length > old.length ? added : undefined;
}
