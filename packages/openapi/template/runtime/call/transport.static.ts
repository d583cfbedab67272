export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

/** Gets a request, credentials included, and gives a response: usually that of `next`. */
export type Middleware = (
  request: Request,
  next: (request: Request) => Promise<Response>,
) => Response | Promise<Response>;

const REDIRECTS = [301, 302, 303, 307, 308];
const MOST_REDIRECTS = 20;

/** A `fetch` that passes each request through the middleware first. */
export function withMiddleware(
  send: Fetch,
  middleware: readonly Middleware[] = [],
): Fetch {
  if (middleware.length === 0) return send;
  return (url, init) => {
    const last = async (request: Request): Promise<Response> => {
      const {
        method,
        headers,
        cache,
        credentials,
        integrity,
        keepalive,
        mode,
        redirect,
        referrer,
        referrerPolicy,
      } = request;
      const settings = {
        method,
        headers,
        cache,
        credentials,
        integrity,
        keepalive,
        mode,
        redirect,
        referrer,
        referrerPolicy,
      };
      // Few browsers can send a stream. The clone lets a middleware send a request twice.
      const isStream = init.body instanceof ReadableStream;
      const body =
        request.body &&
        (isStream ? request.body : await request.clone().blob());
      // A middleware may have made a new request, which lacks the call's signal.
      const signal = anySignal([
        request.signal,
        ...(init.signal ? [init.signal] : []),
      ]);
      return send(request.url, { ...init, ...settings, body, signal });
    };
    const run = async (index: number, request: Request): Promise<Response> => {
      const step = middleware[index];
      return step
        ? step(request, (next) => run(index + 1, next))
        : last(request);
    };
    return run(0, new Request(url, init));
  };
}

/** On a redirect to another origin, `fetch` drops `Authorization`, but would pass these headers on. */
export function withKeysKept(send: Fetch, keyHeaders: string[]): Fetch {
  if (keyHeaders.length === 0) return send;
  return async (url, init) => {
    if ((init.redirect ?? 'follow') !== 'follow') return send(url, init);
    for (let count = 0; count <= MOST_REDIRECTS; count++) {
      const response = await send(url, { ...init, redirect: 'manual' });
      if (response.type === 'opaqueredirect') {
        throw new RedirectError(
          "The server redirects, and a browser does not say where to, so the API key was not sent on. To follow all the same, give the key in the client's headers.",
        );
      }
      const location = response.headers.get('location');
      if (!REDIRECTS.includes(response.status) || location === null)
        return response;

      discard(response);
      const from = new URL(response.url || url);
      const to = new URL(location, from);
      if (!/^https?:$/.test(to.protocol))
        throw new RedirectError(
          'The server redirects to a URL that is not HTTP.',
        );
      const dropped =
        to.origin === from.origin
          ? []
          : [...keyHeaders, 'authorization', 'proxy-authorization', 'cookie'];
      [url, init] = [to.href, redirected(init, response.status, dropped)];
    }
    throw new RedirectError(
      `The server redirects more than ${MOST_REDIRECTS} times.`,
    );
  };
}

/** Another attempt would end the same way. */
export class RedirectError extends TypeError {}

/** The next request, as "HTTP-redirect fetch" in the Fetch standard has it. */
function redirected(
  init: RequestInit,
  status: number,
  dropped: string[],
): RequestInit {
  const headers = new Headers(init.headers);
  for (const name of dropped) headers.delete(name);
  const becomesGet =
    status === 303
      ? init.method !== 'HEAD'
      : status < 303 && init.method === 'POST';
  if (!becomesGet) return { ...init, headers };
  for (const name of ['type', 'length', 'encoding', 'language', 'location'])
    headers.delete(`content-${name}`);
  return { ...init, headers, method: 'GET', body: null };
}

/** Frees the connection of a response that no one will read. */
export function discard(response: Response): void {
  // Not awaited: that would never end if a middleware holds an unread clone.
  response.body?.cancel().catch(() => {});
}

/** `AbortSignal.any`, which the types of older compilers lack. */
export function anySignal(signals: AbortSignal[]): AbortSignal {
  type Signals = { any(signals: AbortSignal[]): AbortSignal };
  return (AbortSignal as unknown as Signals).any(signals);
}
