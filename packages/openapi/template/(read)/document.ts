import { posix } from 'node:path';
import { isTscgenError, readData } from '@tscgen/core';
import { Place } from './place.js';
import { Warnings } from './warnings.js';

const REMOTE = /^([a-z][a-z\d+.-]+:|\/\/)/i;

/** One file of a document. */
export interface Source {
  name: string;
  document: Document;
  /** What its references lead to. */
  targets: Map<string, Place>;
}

/** All that belongs to one reading. */
class Document {
  readonly warnings = new Warnings();
  private readonly files = new Map<string, Place>();

  open(path: string): Place {
    const name = posix.normalize(path);
    if (!this.files.has(name)) {
      const source = { name, document: this, targets: new Map() };
      this.files.set(name, new Place(readData(name), source));
    }
    return this.files.get(name)!;
  }
}

/** Reads the document's first file, and checks that we can work from it. */
export function openDocument(path: string): Place {
  const root = new Document().open(path.replaceAll('\\', '/'));
  const version = root.get('openapi').value;
  // Unquoted in YAML, 3.0 is the number 3.
  if (/^3(\.[01](\..*)?)?$/.test(String(version))) return root;

  let summary = 'This is not an OpenAPI document: it has no "openapi" field.';
  let hint = 'Point vars.spec at the file that starts with "openapi: 3.x".';
  if (root.has('swagger')) {
    summary = 'This is Swagger 2.0; only OpenAPI 3.0 and 3.1 are supported.';
    hint = 'Convert it first, for example with the swagger2openapi package.';
  } else if (version !== undefined) {
    summary = `This is OpenAPI ${version}; only 3.0 and 3.1 are supported.`;
    hint = 'Export the document as OpenAPI 3.1.';
  }
  throw root.error(summary, hint, 'openapi-version');
}

/**
 * Finds what a URI such as `books.yaml#/Book` names, starting from its file.
 * If it names nothing, there is a warning and the result does not exist.
 */
export function resolve(ref: Place): Place {
  const { targets } = ref.source;
  const uri = ref.text();
  const target = targets.get(uri) ?? lookUp(ref);
  if (target) return targets.set(uri, target).get(uri)!;
  ref.warn('A reference leads nowhere; what it stands for is unknown.');
  return nothingAt(ref);
}

function lookUp(ref: Place): Place | undefined {
  const uri = ref.text();
  const [path = '', pointer = ''] = uri.split(/#(.*)/s).map(decode);
  if (!uri || REMOTE.test(uri) || !/^(\/|$)/.test(pointer)) return undefined;

  let place: Place;
  try {
    const folder = path.startsWith('/') ? '' : posix.dirname(ref.file);
    place = ref.source.document.open(
      path ? posix.join(folder, path) : ref.file,
    );
  } catch (error) {
    if (!isTscgenError(error) || error.location?.line) throw error;
    return undefined;
  }
  for (const escaped of pointer.split('/').slice(1)) {
    const key = escaped.replaceAll('~1', '/').replaceAll('~0', '~');
    if (!place.has(key)) return undefined;
    place = place.get(key);
  }
  return place;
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
  if (!map.has('$ref')) return map.fields();
  add(map);
  return [...entries.values()];
}

function nothingAt({ source, key, parent }: Place): Place {
  return new Place(undefined, source, key, parent);
}

/** Authors leave a lone `%` unescaped, and mean it as it stands. */
function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
