import { requestOnce, resultOf, type Call } from './call/attempt.static.js';
import type { Scheme } from './call/auth.static.js';
import type { Client } from './client.static.js';
import { encodeBody } from './request-body.static.js';
import type { Reading } from './response-body.static.js';
import {
  isPassing,
  isTimeout,
  mergeRetry,
  sleep,
  waitAfter,
  withTimeout,
  type Retry,
} from './call/retry.static.js';
import { conceal } from './call/secrets.static.js';
import type { Styles } from './styles.static.js';
import { discard } from './call/transport.static.js';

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
  const call: Call = {
    client,
    values,
    route,
    content,
    secrets: new Set(),
    lost: new Set(),
  };
  // A stream can be sent only once.
  const retry =
    content?.body instanceof ReadableStream
      ? { limit: 0 }
      : mergeRetry(client.retry, values.retry);
  const timeout = values.timeout ?? client.timeout ?? 0;

  for (let count = 1; ; count++) {
    let response: Response | undefined;
    let wait: number | undefined;
    try {
      const result = await withTimeout(
        timeout,
        values.signal,
        async (signal) => {
          response = await requestOnce(call, signal);
          if (isPassing(response))
            wait = waitAfter(count, method, response, retry);
          return wait === undefined
            ? resultOf(call, response)
            : discard(response);
        },
      );
      if (wait === undefined) return result as Result;
    } catch (error) {
      const mayPass = call.lost.has(error) || isTimeout(error);
      if (mayPass && !values.signal?.aborted)
        wait = waitAfter(count, method, response, retry);
      if (wait === undefined) throw conceal(error, call.secrets);
    }
    await sleep(wait, values.signal);
  }
}
