import { entriesOf, follow, trail } from '../document.js';
import type { Place } from '../place.js';
import { locationOf } from '../upgrade/parameter.js';
import { byKey, rewrite } from '../upgrade/rewrite.js';

const METHOD = /^(get|put|post|delete|options|head|patch|trace|query)$/i;
const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;
const QUERY_TEMPLATE = /\{[?&]([^{}]*)\}/g;

/** Azure keeps here the paths that differ only in their query. */
const AZURE_PATHS = 'x-ms-paths';

/** Where an operation is: its method, and the path item that holds it. */
export interface Route {
  method: string;
  place: Place;
  item: Place;
}

/** Each operation of the document, in its order. */
export function routesOf(root: Place): Route[] {
  const maps = [root.get('paths'), root.get(AZURE_PATHS)];
  return maps.flatMap(withoutExtensions).flatMap((entry) => {
    // A path item may have fields of its own beside a $ref.
    const fields = trail(entry)
      .reverse()
      .flatMap((place) => place.fields());
    const item = entry.has('$ref') ? rewrite(entry, byKey(fields)) : entry;
    const usual = item.isObject ? item.fields() : [];
    const methods = [
      ...usual
        .filter(({ key }) => METHOD.test(key))
        .map((field) => [field.key.toUpperCase(), field] as const),
      ...entriesOf(item.get('additionalOperations')).map(
        (field) => [field.key, field] as const,
      ),
    ];
    return methods.flatMap(([method, field]) => {
      const place = follow(field);
      const isKnown = place.isObject || !field.exists;
      if (isKnown && TOKEN.test(method)) return { method, place, item };
      field.warn('This is not an operation, and is left out.');
      return [];
    });
  });
}

/** The fields of a map, less those such as `x-internal`. */
export function withoutExtensions(map: Place): Place[] {
  return entriesOf(map).filter(({ key }) => !/^x-/i.test(key));
}

export function variablesOf(path: string): string[] {
  return Array.from(path.matchAll(/\{([^{}]+)\}/g), ([, name]) => name!);
}

/** A path as OpenAPI would have it, from `pets`, `/pets/:id` or `/pets{?limit}`. */
export function pathOf(item: Place, parameters: Place[]): string {
  const written = item.key
    .trim()
    .replace(QUERY_TEMPLATE, '')
    .replace(/^\/?/, '/');
  const path =
    item.parent?.key === AZURE_PATHS
      ? withoutRepeats(written, parameters)
      : written;
  const isDeclared = (name: string): boolean =>
    !path.includes(`{${name}}`) &&
    parameters
      .map(follow)
      .some((p) => locationOf(p) === 'path' && p.get('name').value === name);
  return path.replace(/(?<=\/):(\w+)/g, (text, name: string) =>
    isDeclared(name) ? `{${name}}` : text,
  );
}

/** Leaves out the fields of a path's query that a parameter sends anyway. */
function withoutRepeats(path: string, parameters: Place[]): string {
  const names = parameters
    .map(follow)
    .filter((p) => locationOf(p) === 'query')
    .map((p) => p.get('name').text());
  return path.replace(/\?(.*)/s, (_, query: string) => {
    const kept = query
      .split('&')
      .filter((field) => !names.includes(field.split('=')[0]!));
    return kept.length > 0 ? `?${kept.join('&')}` : '';
  });
}

/** The query parameters that a path such as `/pets{?limit,page}` names. */
export function templateParameters(item: Place): Place[] {
  return [...item.key.matchAll(QUERY_TEMPLATE)]
    .flatMap(([, list]) => list!.match(/[^\s,*]+/g) ?? [])
    .map((name) => rewrite(item, { name, in: 'query' }));
}
