import { present, toFields, toSegment, type Styles } from './styles.static.js';

/** Puts values into a path such as `/books/{id}`. None can change the route. */
export function fillPath(
  template: string,
  values: object | undefined,
  styles?: Styles,
): string {
  const segments = new Map(
    present(values, styles).map(([name, value, style]) => [
      name,
      toSegment(name, value, style, encodeURIComponent),
    ]),
  );
  return template.replace(/\{([^{}]+)\}/g, (_, name: string) => {
    const text = segments.get(name) ?? '';
    // URL parsers resolve dots even when they are percent-encoded.
    if (text === '' || text === '.' || text === '..') {
      throw new TypeError(
        `The path value "${name}" of ${template} cannot be missing, empty, "." or "..".`,
      );
    }
    return text;
  });
}

/** Appends a path and a query to a base URL, whose own path and query stay. */
export function buildUrl(
  baseUrl: string | URL,
  path: string,
  query: object | undefined,
  styles?: Styles,
): string {
  const [base, baseQuery] = splitUrl(String(baseUrl));
  const [route, routeQuery] = splitUrl(path);
  const fields = present(query, styles).flatMap((entry) => toFields(...entry));
  const search = [baseQuery, routeQuery, ...fields].filter(Boolean).join('&');
  return base.replace(/\/+$/, '') + route + (search && `?${search}`);
}

function splitUrl(url: string): [path: string, query: string] {
  const [, path = '', query = ''] = /^([^?#]*)\??([^#]*)/.exec(url) ?? [];
  return [path, query];
}
