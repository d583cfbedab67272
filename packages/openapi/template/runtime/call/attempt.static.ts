import type { Client } from '../client.static.js';
import type { Encoded } from '../request-body.static.js';
import { buildHead } from './request.static.js';
import { readBody } from '../response-body.static.js';
import { conceal } from './secrets.static.js';
import type { CallValues, Route } from '../send.static.js';
import {
  RedirectError,
  withKeysKept,
  withMiddleware,
  type Fetch,
} from './transport.static.js';

/** One call, and what its attempts have learned. */
export interface Call {
  client: Client;
  values: CallValues;
  route: Route;
  content: Encoded<string | Blob | ReadableStream> | undefined;
  /** The credentials that no error may show. */
  secrets: Set<string>;
  /** The errors that came from the network, and not from a middleware or a token function. */
  lost: Set<unknown>;
}

/** Sends the request once, with fresh credentials, through the middleware. */
export async function requestOnce(
  call: Call,
  signal: AbortSignal | undefined,
): Promise<Response> {
  const { client, values, route, content, secrets, lost } = call;
  const { url, headers, keyHeaders } = await buildHead(
    client,
    values,
    route,
    secrets,
  );
  signal?.throwIfAborted();

  const init: RequestInit = {
    method: route.method,
    headers,
    signal: signal ?? null,
  };
  if (content) {
    headers.set('content-type', content.contentType);
    init.body = content.body;
    if (init.body instanceof ReadableStream)
      Object.assign(init, { duplex: 'half' });
  }

  // Browsers refuse a fetch that is called as a method of another object.
  const direct = withKeysKept(client.fetch ?? fetch, keyHeaders);
  const watched: Fetch = async (...request) => {
    try {
      return await direct(...request);
    } catch (error) {
      if (!(error instanceof RedirectError)) lost.add(error);
      throw error;
    }
  };
  return withMiddleware(watched, client.middleware)(url, init);
}

/** What a call resolves to. */
export async function resultOf(
  { values, route, secrets, lost }: Call,
  response: Response,
): Promise<unknown> {
  let isMalformed = false;
  // A stream's items are parsed after the call has returned, so this can't be left to `send`.
  const onMalformed = (error: unknown): unknown => {
    isMalformed = true;
    return conceal(error, secrets);
  };
  try {
    const data = await readBody(response, route, values.accept, onMalformed);
    return { ok: response.ok, status: response.status, data, response };
  } catch (error) {
    if (!isMalformed) lost.add(error);
    throw error;
  }
}
