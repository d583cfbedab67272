import type { ApiClient } from '../client.static.js';
import { encodeBody } from './request-body.static.js';
import { readBody, type Reading } from './response-body.static.js';
import { present, toFields, toSegment, type Styles } from './styles.static.js';
import { buildUrl, fillPath } from './url.static.js';

/** What the document says about an operation, as far as sending it goes. */
export interface Route extends Reading {
  method: string;
  path: string;
  accept?: string;
  contentType?: string;
  /** By `path`, `query`, `headers`, `cookies`, or a body's media type. */
  styles?: Record<string, Styles>;
}

/** What any call may be given. */
export interface CallOptions {
  /** These win over the client's headers. */
  headers?: { [name: string]: unknown };
  signal?: AbortSignal | undefined;
}

interface CallValues extends CallOptions {
  path?: object;
  query?: object;
  cookies?: object;
  body?: unknown;
  accept?: string | undefined;
  contentType?: string;
}

/** Makes one request. Every operation is a typed call of this function. */
export async function send<Result>(
  client: ApiClient,
  given: CallValues = {},
  route: Route,
): Promise<Result> {
  const { method, styles = {}, codec } = route;
  const values = codec ? codec.encode(given) : given;
  const path = fillPath(route.path, values.path, styles['path']);
  const url = buildUrl(client.baseUrl, path, values.query, styles['query']);
  const headers = await buildHeaders(client, route, values);
  const init: RequestInit = { method, headers, signal: values.signal ?? null };

  const type = values.contentType ?? route.contentType;
  if (type !== undefined && values.body !== undefined) {
    const { body, contentType } = encodeBody(values.body, type, styles[type]);
    init.body = body;
    headers.set('content-type', contentType);
  }

  // Browsers refuse a fetch that is called as a method of another object.
  const request = client.fetch ?? fetch;
  const response = await request(url, init);
  const { ok, status } = response;
  const data = await readBody(response, route, values.accept, (error) => error);
  return { ok, status, data, response } as Result;
}

async function buildHeaders(
  client: ApiClient,
  { accept, styles = {} }: Route,
  values: CallValues,
): Promise<Headers> {
  const headers = new Headers(accept ? { accept } : {});
  const shared = await (typeof client.headers === 'function'
    ? client.headers()
    : client.headers);
  if (shared instanceof Headers) {
    shared.forEach((value, name) => headers.set(name, value));
  }
  if (values.accept) headers.set('accept', values.accept);
  const own = present(values.headers, styles['headers']);
  for (const [name, value, style] of [...present(shared), ...own]) {
    headers.set(name, toSegment(name, value, style, String));
  }
  const cookies = present(values.cookies, styles['cookies']).flatMap((entry) =>
    toFields(...entry),
  );
  if (cookies.length > 0) {
    const all = [headers.get('cookie'), ...cookies];
    headers.set('cookie', all.filter(Boolean).join('; '));
  }
  return headers;
}
