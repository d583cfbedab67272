export interface Client {
  readonly baseUrl?: string | URL | undefined;
  readonly defaultBaseUrl?: string | undefined;
}

/** What a key needs to know of an operation. */
export interface Keying {
  /** Its own server, which a client with the default `baseUrl` calls. */
  server?: string;
  /** The parameters of its query string that are credentials. */
  secrets?: string[];
}

/** The operation's name, then all that tells one call of it from another. */
export type QueryKey = readonly [name: string, call: Record<string, unknown>];

interface Values {
  path?: object;
  query?: unknown;
  headers?: object;
  cookies?: object;
  body?: unknown;
  contentType?: string;
  accept?: string;
}

/** Keys are logged and stored, so what may be a credential is there only as a digest. */
export function keyOf(
  name: string,
  client: Client,
  options: object,
  { server, secrets = [] }: Keying,
): QueryKey {
  const { path, query, headers, cookies, body, contentType, accept } =
    options as Values;
  const isDefault = client.baseUrl === client.defaultBaseUrl;
  const url = String((isDefault && server) || (client.baseUrl ?? ''));
  const baseUrl = url.replace(/[?#].*/s, '').replace(/\/\/[^/]*@/, '//');
  // A query that is one text, or a list, may have a credential anywhere in it.
  const fields = isRecord(query) ? query : undefined;
  const hidden = group({
    url: url === baseUrl ? undefined : url,
    query: fields ? group(fields, (key) => secrets.includes(key)) : query,
    headers: group(headers),
    cookies: group(cookies),
  });
  const call = {
    baseUrl,
    path: group(path),
    query: group(fields, (key) => !secrets.includes(key)),
    body,
    contentType,
    accept,
    digest: hidden && digestOf(JSON.stringify(toPlain(hidden))),
  };
  return [name, toPlain(call) as Record<string, unknown>];
}

function isRecord(value: unknown): value is object {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** The parameters that are sent, or nothing if there are none. */
function group(
  values: object = {},
  isWanted: (key: string) => boolean = () => true,
): object | undefined {
  const entries = Object.entries(values).filter(
    ([key, value]) => value !== undefined && value !== null && isWanted(key),
  );
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** TanStack hashes a key with `JSON.stringify`, which refuses a `bigint` and sees nothing in a `Blob`. */
function toPlain(value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  if (typeof value !== 'object' || !value) return value;
  if (Array.isArray(value)) return value.map(toPlain);
  if (value instanceof Date) return value.toJSON();
  if (value instanceof Blob) return identityOf(value);
  if (value instanceof ArrayBuffer) return toPlain(new Uint8Array(value));
  if (ArrayBuffer.isView(value)) {
    const { buffer, byteOffset, byteLength } = value;
    return digestOf(new Uint8Array(buffer, byteOffset, byteLength).join());
  }
  if (value instanceof URLSearchParams || value instanceof FormData) {
    const entries: unknown[] = [];
    value.forEach((item, key) => entries.push([key, toPlain(item)]));
    return entries;
  }
  const entries = Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    // TanStack's hash would skip the key `__proto__`.
    .map(([key, item]) => [key.replace(/^_*_proto__$/, '__$&'), toPlain(item)]);
  return Object.fromEntries(entries);
}

const identities = new WeakMap<Blob, string>();

/** A `Blob` can't be read without waiting, but it never changes. */
function identityOf(blob: Blob): string {
  if (!identities.has(blob)) identities.set(blob, String(Math.random()));
  return identities.get(blob)!;
}

/** FNV-1a in 64 bits, as `crypto.subtle` has no answer without waiting. */
function digestOf(text: string): string {
  const prime = BigInt('0x100000001b3');
  let hash = BigInt('0xcbf29ce484222325');
  for (const byte of new TextEncoder().encode(text)) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * prime);
  }
  return hash.toString(36);
}
