import { posix } from 'node:path';
import { isTscgenError, readData } from '@tscgen/core';
import { Place } from './place.js';

const REMOTE = /^([a-z][a-z\d+.-]+:|\/\/)/i;
const DOWNLOAD = 'Download that file, and name the copy by a relative path.';

const files = new Map<string, Place>();
/** For each file, what its references lead to. */
const targets = new Map<string, Map<string, Place>>();

/** Reads the document's first file, and checks that we can work from it. */
export function openDocument(path: string): Place {
  if (/^https?:/i.test(path)) {
    const summary = 'The document must be a file; nothing is fetched.';
    throw new Place(undefined, path).error(summary, DOWNLOAD, 'openapi-ref');
  }
  const root = openFile(path.replaceAll('\\', '/'));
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

function openFile(path: string): Place {
  const file = posix.normalize(path);
  if (!files.has(file)) files.set(file, new Place(readData(file), file));
  return files.get(file)!;
}

/** Finds what a URI such as `books.yaml#/Book` names, starting from its file. */
export function resolve(ref: Place): Place {
  if (!targets.has(ref.file)) targets.set(ref.file, new Map());
  const known = targets.get(ref.file)!;
  const uri = ref.text();
  if (!known.has(uri)) known.set(uri, lookUp(ref));
  return known.get(uri)!;
}

function lookUp(ref: Place): Place {
  const uri = ref.text();
  const refuse = (reason: string, hint: string): Error =>
    ref.error(`The reference "${uri}" ${reason}.`, hint, 'openapi-ref');

  if (REMOTE.test(uri)) throw refuse('is remote', DOWNLOAD);
  const [path = '', pointer = ''] = uri.split(/#(.*)/s).map(decode);
  if (!/^(\/|$)/.test(pointer)) {
    const hint =
      'Write it as "#/components/schemas/Name"; anchors are not read.';
    throw refuse('is not a JSON pointer', hint);
  }

  let place: Place;
  try {
    const folder = path.startsWith('/') ? '' : posix.dirname(ref.file);
    place = openFile(path ? posix.join(folder, path) : ref.file);
  } catch (error) {
    // An error with a line is about that file's content, and says so itself.
    if (!isTscgenError(error) || error.location?.line) throw error;
    const hint = `${error.summary} A path starts at the file that holds it.`;
    throw refuse('names a file that cannot be read', hint);
  }
  for (const escaped of pointer.split('/').slice(1)) {
    const key = escaped.replaceAll('~1', '/').replaceAll('~0', '~');
    if (!place.has(key)) {
      const hint = `Correct it, or add "${key}" under ${place.id}.`;
      throw refuse('leads nowhere', hint);
    }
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
      const summary = 'This reference leads back to itself.';
      const hint = 'Make one of the references in the loop a definition.';
      throw start.error(summary, hint, 'openapi-ref');
    }
  }
  return places;
}

/** The definition of a parameter, body or response, here or behind a `$ref`. */
export function follow(place: Place): Place {
  return trail(place).at(-1)!;
}

/** Authors leave a lone `%` unescaped, and mean it as it stands. */
function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
