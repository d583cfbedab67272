import { gunzipSync } from 'node:zlib';
import { TscgenError } from '@tscgen/core';

const PATIENCE_SECONDS = 30;
const MOST_REDIRECTS = 20;
const REDIRECTS = [301, 302, 303, 307, 308];
const MOST_BYTES = 256 * 2 ** 20;

export interface Download {
  bytes: Uint8Array;
  /** Where the redirects ended. */
  url: URL;
}

/** A URL less all that may hold a secret. Only this form is ever shown. */
export function publicUrl({ origin, pathname }: URL): string {
  return origin + pathname;
}

/** Authors leave a lone `%` unescaped, and mean it as it stands. */
export function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Fetches one file. The `user:password@` of the URL is sent as basic auth. */
export async function download(
  url: URL,
  mayVisit: (url: URL) => boolean,
): Promise<Download> {
  const fail = (summary: string, hint: string): TscgenError =>
    new TscgenError('openapi-fetch', summary, {
      details: [publicUrl(url)],
      hint,
    });

  let response: Response;
  let bytes: Uint8Array;
  try {
    [response, bytes] = await receive(url, mayVisit);
  } catch (error) {
    throw fail(
      `The download failed: ${describeFailure(error as Error)}.`,
      'Check the URL and the network, or save the file and name it by its path.',
    );
  }
  if (!response.ok) {
    throw fail(
      `The server answered with status ${response.status}.`,
      [401, 403].includes(response.status)
        ? 'Check the credentials. Basic auth is written https://user:password@host/path.'
        : 'Check the URL.',
    );
  }
  if (/^\s*</.test(new TextDecoder().decode(bytes.subarray(0, 1024)))) {
    throw fail(
      'The server sent an HTML or XML page, not JSON or YAML.',
      'Use the URL of the raw file, not that of a viewer or a login page.',
    );
  }
  return { bytes, url: new URL(response.url || url) };
}

async function receive(
  url: URL,
  mayVisit: (url: URL) => boolean,
): Promise<[Response, Uint8Array]> {
  const headers = new Headers({
    accept: 'application/json, application/yaml, */*;q=0.8',
  });
  if (url.username || url.password) {
    const login = Buffer.from(
      `${decode(url.username)}:${decode(url.password)}`,
    );
    headers.set('authorization', `Basic ${login.toString('base64')}`);
  }

  const stop = new AbortController();
  const { signal } = stop;
  const silence = new Error(`no answer for ${PATIENCE_SECONDS} seconds`);
  const timer = setTimeout(() => stop.abort(silence), PATIENCE_SECONDS * 1000);
  try {
    const response = await request(url, headers, signal, mayVisit);
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of (response.ok && response.body) || []) {
      // A slow download is fine, as long as it moves.
      timer.refresh();
      chunks.push(chunk);
      size += chunk.length;
      if (size > MOST_BYTES) throw new Error('it is larger than 256 MiB');
    }
    return [response, unzip(Buffer.concat(chunks))];
  } finally {
    clearTimeout(timer);
    stop.abort();
  }
}

/** Follows redirects itself, as `fetch` would go to any server. */
async function request(
  url: URL,
  headers: Headers,
  signal: AbortSignal,
  mayVisit: (url: URL) => boolean,
): Promise<Response> {
  for (let count = 0; count <= MOST_REDIRECTS; count++) {
    const address = publicUrl(url) + url.search;
    const response = await fetch(address, {
      headers,
      signal,
      redirect: 'manual',
    });
    const location = response.headers.get('location');
    if (!REDIRECTS.includes(response.status) || location === null)
      return response;

    await response.body?.cancel();
    const next = new URL(location, address);
    if (!/^https?:$/.test(next.protocol))
      throw new Error('it redirects to a URL that is not HTTP');
    if (!mayVisit(next))
      throw new Error(
        'it redirects to another server, which needs the option remoteRefs',
      );
    if (next.origin !== url.origin) headers.delete('authorization');
    url = next;
  }
  throw new Error(`it redirects more than ${MOST_REDIRECTS} times`);
}

/** `fetch` undoes a Content-Encoding, but not a file such as `api.json.gz`. */
function unzip(bytes: Uint8Array): Uint8Array {
  const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b;
  return isGzip ? gunzipSync(bytes, { maxOutputLength: MOST_BYTES }) : bytes;
}

/** `fetch` says only "fetch failed", and keeps the reason as the cause. */
function describeFailure(error: NodeJS.ErrnoException): string {
  if (error.cause instanceof Error) return describeFailure(error.cause);
  return error.message.trim() || error.code || 'no reason was given';
}
