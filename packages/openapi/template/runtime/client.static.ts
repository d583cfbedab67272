import type { Credentials } from './call/auth.static.js';
import type { Retry } from './call/retry.static.js';
import type { Fetch, Middleware } from './call/transport.static.js';

/** Header names and values. `undefined` leaves a header out. */
type HeaderValues = Record<string, string | undefined>;

/** The settings that every API's client has. */
export interface Client {
  /** Where the API is. Each operation's path is appended to it. */
  readonly baseUrl: string | URL;
  /** Set by `createClient` if it chose `baseUrl`. While the two are equal, an operation may use its own server. */
  readonly defaultBaseUrl?: string;
  /** Stands in for the global `fetch`. */
  readonly fetch?: Fetch;
  /** Sent with every request. A function is called anew for each one. */
  readonly headers?:
    | HeaderValues
    | Headers
    | (() => HeaderValues | Headers | Promise<HeaderValues | Headers>);
  readonly auth?: Credentials | undefined;
  /** How often a request that failed may be repeated. By default it is not. */
  readonly retry?: number | Retry | undefined;
  /** The milliseconds that each attempt may take. By default, or with 0, there is no limit. */
  readonly timeout?: number | undefined;
  /** Runs around each attempt, the first one outermost. */
  readonly middleware?: readonly Middleware[] | undefined;
}

/** A client's settings, where the document has a server to fall back on. */
export type WithDefaults<Settings extends Client> = Omit<
  Settings,
  'baseUrl'
> & {
  readonly baseUrl?: string | URL | undefined;
};

/** Checks the settings against what the document says, and fills in its server. */
export function setUp<Settings extends Client>(
  options: WithDefaults<Settings> | undefined,
  { server, schemes = [] }: { server?: string; schemes?: string[] },
): Settings {
  const { baseUrl, auth } = (options ?? {}) as Partial<Client>;
  if (!(baseUrl ?? server))
    throw new TypeError('createClient needs a baseUrl.');

  const known = `The API's security schemes: ${schemes.join(', ') || 'none'}.`;
  if (auth && typeof auth !== 'object')
    throw new TypeError(`auth must be an object. ${known}`);
  const unknown = Object.keys(auth ?? {}).find((key) => !schemes.includes(key));
  if (unknown !== undefined)
    throw new TypeError(`auth has the unknown key "${unknown}". ${known}`);

  const defaults = baseUrl ? {} : { baseUrl: server, defaultBaseUrl: server };
  return { ...options, ...defaults } as Settings;
}
