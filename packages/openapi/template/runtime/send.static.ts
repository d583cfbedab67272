import type { Scheme } from './auth.static.js';
import type { Client } from './client.static.js';
import { encodeBody } from './request-body.static.js';
import { buildHead } from './request.static.js';
import { readBody, type Reading } from './response-body.static.js';
import {
  isPassing,
  mergeRetry,
  sleep,
  waitAfter,
  withTimeout,
  type Retry,
} from './retry.static.js';
import { conceal } from './secrets.static.js';
import type { Styles } from './styles.static.js';
import {
  discard,
  RedirectError,
  withKeysKept,
  withMiddleware,
  type Fetch,
} from './transport.static.js';

/** What the document says about an operation, as far as sending it goes. */
export interface Route extends Reading {
  method: string;
  path: string;
  /** Its own server, for a client that was given no `baseUrl`. */
  server?: string;
  /** Groups of schemes, of which any one will do. */
  security?: Scheme[][];
  accept?: string;
  contentType?: string;
  /** The media type of a query that is one value, and not parameters. */
  queryType?: string;
  /** By `path`, `query`, `headers`, `cookies`, or a body's media type. */
  styles?: Record<string, Styles>;
}

/** What any call may be given. */
export interface CallOptions {
  /** These win over the client's headers and credentials. */
  headers?: { [name: string]: unknown };
  signal?: AbortSignal | undefined;
  /** In place of the client's. With 0, there is no limit. */
  timeout?: number | undefined;
  /** On top of the client's. With 0, the request is not repeated. */
  retry?: number | Retry | undefined;
}

export interface CallValues extends CallOptions {
  path?: object;
  query?: unknown;
  cookies?: object;
  body?: unknown;
  accept?: string | undefined;
  contentType?: string;
}

/** Makes a request, and repeats it if it may. Every operation is a typed call of this function. */
export async function send<Result>(
  client: Client,
  given: CallValues = {},
  route: Route,
): Promise<Result> {
  const values = route.codec ? route.codec.encode(given) : given;
  const { method, styles = {} } = route;
  const type = values.contentType ?? route.contentType;
  const content =
    type !== undefined && values.body !== undefined
      ? await encodeBody(values.body, type, styles[type])
      : undefined;
  // A stream can be sent only once.
  const isOnce = content?.body instanceof ReadableStream;
  const retry = isOnce ? { limit: 0 } : mergeRetry(client.retry, values.retry);
  const timeout = values.timeout ?? client.timeout ?? 0;

  const secrets = new Set<string>();
  const hide = (error: unknown): unknown => conceal(error, secrets);
  // A failure of the network may pass. One of a middleware or a token function is the user's own.
  const lost = new Set<unknown>();
  const markLost = (error: unknown): never => {
    if (!(
      error instanceof RedirectError ||
      (error instanceof Object && 'response' in error)
    ))
      lost.add(error);
    throw error;
  };

  for (let count = 1; ; count++) {
    let response: Response | undefined;
    let wait: number | undefined;
    const attempt = async (
      signal: AbortSignal | undefined,
    ): Promise<Result | undefined> => {
      const { url, headers, keyHeaders } = await buildHead(
        client,
        values,
        route,
        secrets,
      );
      signal?.throwIfAborted();
      if (content) headers.set('content-type', content.contentType);
      const init = {
        method,
        headers,
        signal: signal ?? null,
        ...(content && { body: content.body }),
        ...(isOnce && { duplex: 'half' as const }),
      };
      const direct = withKeysKept(client.fetch ?? fetch, keyHeaders);
      const watched: Fetch = async (...args) =>
        Promise.resolve(direct(...args)).catch(markLost);
      response = await withMiddleware(watched, client.middleware)(url, init);

      if (isPassing(response)) wait = waitAfter(count, method, response, retry);
      if (wait !== undefined) return void discard(response);
      const data = await readBody(response, route, values.accept, hide).catch(
        markLost,
      );
      return {
        ok: response.ok,
        status: response.status,
        data,
        response,
      } as Result;
    };

    try {
      const result = await withTimeout(timeout, values.signal, attempt);
      if (result) return result;
    } catch (error) {
      const mayPass =
        lost.has(error) ||
        (error instanceof DOMException && error.name === 'TimeoutError');
      wait =
        mayPass && !values.signal?.aborted
          ? waitAfter(count, method, response, retry)
          : undefined;
      if (wait === undefined) throw hide(error);
    }
    await sleep(wait!, values.signal);
  }
}
