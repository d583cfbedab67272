/** Header names and values. `undefined` leaves a header out. */
type HeaderValues = Record<string, string | undefined>;

/** What every operation takes as its first argument. */
export interface ApiClient {
  /** Where the API is. Each operation's path is appended to it. */
  readonly baseUrl: string | URL;
  /** Stands in for the global `fetch`: for retries, logging or tests. */
  readonly fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /** Sent with every request. A function is called anew for each one. */
  readonly headers?:
    | HeaderValues
    | Headers
    | (() => HeaderValues | Headers | Promise<HeaderValues | Headers>);
}

/**
 * @example
 * const client = createClient({
 *   baseUrl: 'https://api.example.com/v1',
 *   headers: async () => ({ authorization: `Bearer ${await getToken()}` }),
 * });
 */
export function createClient(options: ApiClient): ApiClient {
  if (!options.baseUrl) {
    throw new TypeError('createClient needs a baseUrl.');
  }
  return { ...options };
}
