import { anyOf, type Entry, type Versions } from './entries';

type Author = 'edited' | 'generated';

/** An entry, or an item that one side removed. That still holds a place, for whatever replaced it. */
interface Slot {
  readonly versions: Versions;
  readonly entry?: Entry;
}

/**
 * Puts a list's entries in the generator's order, or in the person's if they
 * moved any. What only the other side has comes after all that it came after
 * there, since it may depend on any of those.
 */
export function orderEntries(
  entries: readonly Entry[],
  removed: readonly Versions[] = [],
): Entry[] {
  const kept = entries.map((entry): Slot => ({
    versions: entry.versions,
    entry,
  }));
  const slots = kept.concat(removed.map((versions) => ({ versions })));
  const yours = inOrderOf(slots, 'edited');
  const theirs = inOrderOf(slots, 'generated');
  const orderBy = (counts: (slot: Slot) => boolean): Slot[] => {
    const oldPlaces = yours
      .filter((slot) => slot.entry && counts(slot))
      .flatMap(({ versions }) => versions.base?.index ?? []);
    const wasMoved = oldPlaces.some(
      (place, at) => place < (oldPlaces[at - 1] ?? 0),
    );
    return wasMoved
      ? interleave(yours, theirs, 'generated')
      : interleave(theirs, yours, 'edited');
  };
  // A person who sorts the imports has said nothing about the order of the rest.
  const isImport = ({ versions }: Slot): boolean =>
    anyOf(versions).node.type === 'ImportDeclaration';
  const imports = kept.some(isImport)
    ? orderBy(isImport).filter(isImport).reverse()
    : [];
  const ordered = orderBy((slot) => !isImport(slot)).map((slot) =>
    isImport(slot) ? imports.pop()! : slot,
  );
  return withOverloadsTogether(ordered.flatMap(({ entry }) => entry ?? []));
}

function inOrderOf(slots: readonly Slot[], side: Author): Slot[] {
  return slots
    .filter(({ versions }) => versions[side])
    .sort((a, b) => a.versions[side]!.index - b.versions[side]!.index);
}

/** Fits the slots that only `others` has into the frame. */
function interleave(
  frame: readonly Slot[],
  others: readonly Slot[],
  author: Author,
): Slot[] {
  const places = new Map(frame.map((slot, at) => [slot, at]));
  const placesOfRemoved = new Map(
    frame.flatMap(({ versions, entry }, at) =>
      entry ? [] : [[versions.base!.index, at]],
    ),
  );
  const insertions: Slot[][] = [];
  let next = 0;
  for (const slot of others) {
    const { base } = slot.versions;
    const place =
      places.get(slot) ?? (base && placesOfRemoved.get(base.index - 1));
    if (place !== undefined) next = Math.max(next, place + 1);
    if (places.has(slot) || !slot.entry) continue;
    while (next < frame.length && goesFirst(frame[next]!, slot, author)) next++;
    (insertions[next] ??= []).push(slot);
  }
  return frame
    .flatMap((slot, at) => [...(insertions[at] ?? []), slot])
    .concat(insertions[frame.length] ?? []);
}

/** Where both added at one place, the generator's come first. Directives and imports keep to the top. */
function goesFirst(framed: Slot, inserted: Slot, author: Author): boolean {
  const { versions } = framed;
  if (rankOf(framed) !== rankOf(inserted))
    return rankOf(framed) < rankOf(inserted) && !versions[author];
  return author === 'edited' && !versions.edited && !versions.base;
}

function rankOf({ versions }: Slot): number {
  const { node } = anyOf(versions);
  if (typeof node.directive === 'string') return 0;
  if (node.type === 'ImportDeclaration') return 1;
  return node.type === 'RestElement' ? 3 : 2;
}

/** A function's overloads must stand right before its body, whatever was added between them. */
function withOverloadsTogether(entries: Entry[]): Entry[] {
  const signatures = entries.filter(
    ({ versions }) => anyOf(versions).isSignature,
  );
  if (signatures.length === 0) return entries;
  const overloads = new Map<string | undefined, Entry[]>();
  for (const { versions } of entries) {
    const { claims, isSignature, noun } = anyOf(versions);
    if (!isSignature && (noun === 'function' || noun === 'method'))
      overloads.set(claims[0], []);
  }
  for (const entry of signatures)
    overloads.get(anyOf(entry.versions).claims[0])?.push(entry);
  return entries.flatMap((entry) => {
    const { claims, isSignature } = anyOf(entry.versions);
    const group = overloads.get(claims[0]);
    if (!group) return entry;
    return isSignature ? [] : [...group.splice(0), entry];
  });
}
