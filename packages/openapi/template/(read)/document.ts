import { resourceOf, splitReference } from './files/addresses.js';
import { publicUrl } from './files/download.js';
import { lookUp, type Failure } from './files/look-up.js';
import { isRemote, Sources } from './files/sources.js';
import { fetchLinked, surveyOf } from './files/survey.js';
import { Place } from './place.js';

/** What references lead to, by the schema or file that they start from. */
const targets = new WeakMap<object, Map<string, Place | Failure>>();

/** Reads a document's first file, and fetches those that it may refer to. */
export async function openDocument(
  spec: string | URL,
  remoteRefs = false,
): Promise<Place> {
  const sources = new Sources(spec, remoteRefs);
  const top = await sources.start();
  if (remoteRefs || isRemote(top.source.url)) await fetchLinked(sources);
  return top;
}

/** Where the file that holds a place was fetched from, with no credentials or query. */
export function documentUrl({ source }: Place): string | undefined {
  return isRemote(source.url) ? publicUrl(source.url) : undefined;
}

/**
 * Finds what a URI such as `books.yaml#/Book` names, starting from its place.
 * If it names nothing, there is a warning and the result does not exist.
 */
export function resolve(ref: Place): Place {
  const { base } = resourceOf(ref);
  const known = targets.get(base) ?? new Map<string, Place | Failure>();
  const uri = ref.text();
  const target = known.get(uri) ?? lookUp(ref);
  targets.set(base, known.set(uri, target));

  if (ref.key === '$dynamicRef') {
    const { dynamicAnchors } = surveyOf(ref.source.sources);
    if ((dynamicAnchors.get(splitReference(uri)[1]) ?? 0) > 1) {
      ref.warn('A $dynamicRef is read as a $ref: no other anchor replaces it.');
    }
  }
  if (target instanceof Place) return target;
  ref.warn(target.reason, target.note);
  return nothingAt(ref);
}

/** A place, then each place that its `$ref` leads to in turn. */
export function trail(start: Place): Place[] {
  const places = [start];
  for (let place = start; place.has('$ref'); places.push(place)) {
    const target = (place = resolve(place.get('$ref')));
    if (places.some(({ value }) => value === target.value)) {
      start.warn('A reference leads back to itself, so it stands for nothing.');
      place = nothingAt(start.get('$ref'));
    }
  }
  return places;
}

/** The definition of a parameter, body or response, here or behind a `$ref`. */
export function follow(place: Place): Place {
  return trail(place).at(-1)!;
}

/**
 * The fields of a map such as `paths` or `properties`, with those behind a
 * `$ref` among them. The specification has none there, but authors do.
 */
export function entriesOf(map: Place): Place[] {
  if (!map.has('$ref')) return map.fields();
  const isLink = ({ key, value }: Place): boolean =>
    key === '$ref' && typeof value === 'string';
  const entries = new Map<string, Place>();
  const seen = new Set<unknown>();
  const add = (place: Place): void => {
    if (seen.has(place.value)) return;
    seen.add(place.value);
    const fields = place.fields();
    for (const link of fields.filter(isLink)) add(resolve(link));
    for (const field of fields) {
      if (!isLink(field)) entries.set(field.key, field);
    }
  };
  add(map);
  return [...entries.values()];
}

/** The items of a list such as `parameters`. It, or a part of it, may be behind a `$ref`. */
export function itemsOf(list: Place): Place[] {
  return follow(list)
    .items()
    .flatMap((item) => {
      const target = follow(item);
      return Array.isArray(target.value) ? target.items() : [item];
    });
}

function nothingAt({ source, key, parent }: Place): Place {
  return new Place(undefined, source, key, parent);
}
