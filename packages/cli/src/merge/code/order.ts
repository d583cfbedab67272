import { childOf } from '../../outline/syntax';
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
  for (const [index, slot] of others.entries()) {
    const { base } = slot.versions;
    const place =
      places.get(slot) ?? (base && placesOfRemoved.get(base.index - 1));
    if (place !== undefined) next = Math.max(next, place + 1);
    if (places.has(slot) || !slot.entry) continue;
    // An item that replaces an old one, or follows one that was replaced, keeps that place.
    const previous = others[index - 1];
    const yields =
      author === 'generated' ||
      (previous !== undefined && !previous.entry && !places.has(previous)) ||
      leadsToRemoved(frame, next);
    while (next < frame.length && goesFirst(frame[next]!, slot, author, yields))
      next++;
    (insertions[next] ??= []).push(slot);
  }
  return frame
    .flatMap((slot, at) => [...(insertions[at] ?? []), slot])
    .concat(insertions[frame.length] ?? []);
}

/** Whether the first old slot from an index on was removed. */
function leadsToRemoved(frame: readonly Slot[], from: number): boolean {
  let at = from;
  while (at < frame.length && !frame[at]!.versions.base) at++;
  return at < frame.length && !frame[at]!.entry;
}

/**
 * Where both added at one place, the person's come first, and so stay right after
 * what they followed. Directives and imports keep to the top, and what must be last to the end.
 */
function goesFirst(
  framed: Slot,
  inserted: Slot,
  author: Author,
  yields: boolean,
): boolean {
  const { versions } = framed;
  if (rankOf(framed) !== rankOf(inserted))
    return rankOf(framed) < rankOf(inserted) && !versions[author];
  return yields && !versions[author] && !versions.base;
}

function rankOf({ versions }: Slot): number {
  const { node } = anyOf(versions);
  if (typeof node.directive === 'string') return 0;
  if (node.type === 'ImportDeclaration') return 1;
  if (node.type === 'RestElement') return 4;
  const parameter = childOf(node, 'parameter');
  return parameter?.optional || parameter?.right ? 3 : 2;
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
