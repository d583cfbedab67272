import { mediaKind } from './media.static.js';
import {
  encodeForm,
  present,
  toFields,
  toSegment,
  toText,
  type Styles,
} from './styles.static.js';

/** Puts values into a path such as `/books/{id}`. None can change the route. */
export function fillPath(
  template: string,
  values: object | undefined,
  styles?: Styles,
): string {
  const given = new Map(
    present(values, styles).map((entry) => [entry[0], entry]),
  );
  return template.replace(
    /\{([^{}]+)\}/g,
    (_, variable: string, at: number) => {
      const entry =
        given.get(variable) ?? given.get(variable.replace(/^\+|\+$/, ''));
      const isReserved = variable.startsWith('+') || entry?.[2].allowReserved;
      const encode = isReserved
        ? encodeReserved
        : variable.endsWith('+')
          ? encodeSegments
          : encodeURIComponent;
      let text = entry ? toSegment(...entry, encode) : '';
      // Azure's scopes start with a slash, and a URL that starts with two names a host.
      if (at === 1 || (isReserved && template[at - 1] === '/'))
        text = text.replace(/^\/+/, '');

      // URL parsers resolve dots even when they are percent-encoded.
      const segments = text.split(isReserved ? /\/|%2f|%5c/i : '/');
      if (
        text === '' ||
        segments.some((segment) => /^(\.|%2e){1,2}$/i.test(segment))
      ) {
        throw new TypeError(
          `The path value "${variable}" of ${template} cannot be missing, empty, "." or "..", nor have such a part.`,
        );
      }
      return text;
    },
  );
}

/** For `allowReserved` and `{+name}`. What is percent-encoded already stays so. */
function encodeReserved(text: string): string {
  return text.replace(/%(?![\da-f]{2})|[^%:/@$&+,;=]+/gi, encodeURIComponent);
}

/** For `{name+}`, which is any text with slashes in it. */
function encodeSegments(text: string): string {
  return text.replace(/[^/]+/g, encodeURIComponent);
}

/** The encoded parts of a query: its parameters, or one value in a media type. */
export function queryFields(
  query: unknown,
  styles?: Styles,
  mediaType?: string,
): string[] {
  if (query === undefined || query === null) return [];
  if (!mediaType)
    return present(query, styles).flatMap((entry) => toFields(...entry));
  if (mediaKind(mediaType) !== 'form')
    return [encodeURIComponent(toText(query, mediaType))];
  return encodeForm(
    typeof query === 'object' ? query : new URLSearchParams(String(query)),
    styles,
  );
}

/** Appends a path and a query to a base URL, whose own path and query stay. */
export function buildUrl(
  baseUrl: string,
  path: string,
  fields: string[],
): string {
  const [base, baseQuery] = splitUrl(baseUrl);
  const [route, routeQuery] = splitUrl(path);
  const search = [baseQuery, routeQuery, ...fields].filter(Boolean).join('&');
  return base.replace(/\/+$/, '') + route + (search && `?${search}`);
}

/** Takes `user:password@` out of a URL, which `fetch` would refuse and quote. */
export function splitLogin(
  baseUrl: string,
): [url: string, login?: [string, string]] {
  if (!/^\w+:\/\/.*@/.test(baseUrl)) return [baseUrl];
  let url: URL;
  try {
    url = new URL(baseUrl);
  } catch {
    // The error of `URL` quotes the password.
    throw new TypeError(
      'baseUrl is not a valid URL. A password in it must be percent-encoded.',
    );
  }
  if (!url.username && !url.password) return [baseUrl];
  const decode = (text: string): string =>
    text.replace(/(%[\da-f]{2})+/gi, decodeURIComponent);
  const login: [string, string] = [decode(url.username), decode(url.password)];
  url.username = url.password = '';
  return [url.href, login];
}

function splitUrl(url: string): [path: string, query: string] {
  const [, path = '', query = ''] = /^([^?#]*)\??([^#]*)/.exec(url) ?? [];
  return [path, query];
}
