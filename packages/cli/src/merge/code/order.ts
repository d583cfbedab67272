import { anyOf, type Entry } from './entries';

type Author = 'edited' | 'generated';

/**
 * Puts a list's entries in the generator's order, or in the person's if they
 * moved any. What only the other side has comes after all that it came after
 * there, since it may depend on any of those.
 */
export function orderEntries(entries: readonly Entry[]): Entry[] {
  const inOrderOf = (side: Author): Entry[] =>
    entries
      .filter(({ versions }) => versions[side])
      .sort((a, b) => a.versions[side]!.index - b.versions[side]!.index);
  const oldPlaces = inOrderOf('edited').flatMap(
    ({ versions }) => versions.base?.index ?? [],
  );
  const wasMoved = oldPlaces.some(
    (place, at) => place < (oldPlaces[at - 1] ?? 0),
  );
  const leader: Author = wasMoved ? 'edited' : 'generated';
  const follower: Author = wasMoved ? 'generated' : 'edited';

  const frame = inOrderOf(leader);
  const places = new Map(frame.map((entry, at) => [entry, at]));
  const insertions: Entry[][] = [];
  const firstOther = frame.findIndex((entry) => rankOf(entry) > IMPORT);
  const importsEnd = firstOther < 0 ? frame.length : firstOther;
  let next = 0;
  for (const entry of inOrderOf(follower)) {
    const place = places.get(entry);
    if (place !== undefined) {
      next = Math.max(next, place + 1);
      continue;
    }
    // Where both added at one place, the generator's come first. Imports and directives keep to the top.
    const goesFirst = (other: Entry | undefined): boolean =>
      other !== undefined &&
      (rankOf(other) < rankOf(entry)
        ? next < importsEnd || !other.versions[follower]
        : rankOf(other) === rankOf(entry) &&
          !wasMoved &&
          !other.versions.edited);
    while (goesFirst(frame[next])) next++;
    (insertions[next] ??= []).push(entry);
  }
  const ordered = frame.flatMap((entry, at) => [
    ...(insertions[at] ?? []),
    entry,
  ]);
  return withOverloadsTogether(ordered.concat(insertions[frame.length] ?? []));
}

const IMPORT = 1;

function rankOf({ versions }: Entry): number {
  const { node } = anyOf(versions);
  if (typeof node.directive === 'string') return 0;
  if (node.type === 'ImportDeclaration') return IMPORT;
  return node.type === 'RestElement' ? 3 : 2;
}

/** A function's overloads must stand right before its body, whatever was added between them. */
function withOverloadsTogether(entries: Entry[]): Entry[] {
  const itemOf = ({ versions }: Entry): ReturnType<typeof anyOf> =>
    anyOf(versions);
  const signatures = entries.filter((entry) => itemOf(entry).isSignature);
  if (signatures.length === 0) return entries;
  const overloads = new Map<string | undefined, Entry[]>();
  for (const { claims, isSignature, noun } of entries.map(itemOf)) {
    if (!isSignature && (noun === 'function' || noun === 'method'))
      overloads.set(claims[0], []);
  }
  for (const entry of signatures)
    overloads.get(itemOf(entry).claims[0])?.push(entry);
  return entries.flatMap((entry) => {
    const { claims, isSignature } = itemOf(entry);
    const group = overloads.get(claims[0]);
    if (!group) return entry;
    return isSignature ? [] : [...group.splice(0), entry];
  });
}
