import type { Source } from '../../outline/source';
import { groupBy } from '../../values/group-by';
import type { Owner } from './census';

/** A file, with its declarations and members. */
export interface OwnedSource {
  readonly source: Source;
  readonly owners: readonly Owner[];
}

/** Returns a function that gives the innermost owner of an offset. The offsets that it is given must not fall. */
export function ownerFinder(
  owners: readonly Owner[],
): (offset: number) => Owner | undefined {
  const open: Owner[] = [];
  let next = 0;
  return (offset) => {
    while (next < owners.length && owners[next]!.start <= offset)
      open.push(owners[next++]!);
    while (open.length > 0 && open[open.length - 1]!.end <= offset) open.pop();
    return open[open.length - 1];
  };
}

/** The things under each key. A key is the name of their owner, a line break, and their own name. */
export function groupByOwner<T extends { start: number; name: string }>(
  things: readonly T[],
  owners: readonly Owner[],
): Map<string, T[]> {
  const ownerAt = ownerFinder(owners);
  return groupBy(
    things.toSorted((a, b) => a.start - b.start),
    ({ start, name }) => `${ownerAt(start)?.within ?? ''}\n${name}`,
  );
}
