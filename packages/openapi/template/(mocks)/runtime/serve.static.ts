import { HttpHandler } from 'msw';
import { pickReply, toResponse, type Reply } from './reply.static.js';

/** What the document says about an operation, as far as answering it goes. */
export interface Endpoint {
  name: string;
  method: string;
  /** `{}` stands for one segment or a part of one, and `{+}` may hold slashes too. */
  path: string;
  /** What tells it from another operation that has the same method and path. */
  signs?: Sign[];
  replies: Reply[];
}

/** A request must have this field, and if there is a value, with that value. */
export interface Sign {
  in: 'query' | 'headers';
  name: string;
  value?: string;
}

/** One handler for each endpoint. MSW takes the first that matches. */
export function serve(
  baseUrl: string | URL,
  endpoints: Endpoint[],
): HttpHandler[] {
  const base = basePattern(String(baseUrl));
  return endpoints.map(({ name, method, path, signs, replies }) => {
    // In a string, MSW would give `:`, `*` and `(` a meaning.
    const pattern = new RegExp(`^${base}${pathPattern(path)}$`);
    const hasSigns = ({ request }: { request: Request }): boolean =>
      pattern.test(request.url.replace(/[?#].*/s, '')) &&
      signs!.every((sign) => shows(request, sign));
    return new HttpHandler(method, signs ? hasSigns : pattern, ({ request }) =>
      toResponse(name, pickReply(replies, request.headers.get('accept'))),
    );
  });
}

/** A relative URL starts at the page, or where there is none, at any origin. */
function basePattern(baseUrl: string): string {
  const page = (globalThis as { location?: { href: string } }).location?.href;
  const hasPage = page?.startsWith('http');
  const { origin, pathname } = new URL(
    baseUrl,
    hasPage ? page : 'http://localhost',
  );
  const isKnown = hasPage || /^[a-z][\w+.-]*:/i.test(baseUrl);
  // The client appends a path to an empty base, so that one starts at the root.
  const path = baseUrl === '' ? '' : pathname.replace(/\/+$/, '');
  return (isKnown ? escape(origin) : '[^/]+//[^/]+') + escape(path);
}

function pathPattern(path: string): string {
  // The parser encodes the path as it does a request's, and the braces with it.
  return escape(new URL(`http://localhost${path}`).pathname)
    .replace(/%7B%7D/g, '[^/]+')
    .replace(/%7B\\\+%7D/g, '.+');
}

function escape(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

function shows({ url, headers }: Request, sign: Sign): boolean {
  const fields = sign.in === 'query' ? new URL(url).searchParams : headers;
  const value = fields.get(sign.name);
  return value !== null && (sign.value ?? value) === value;
}
