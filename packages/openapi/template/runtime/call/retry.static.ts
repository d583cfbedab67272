import { anySignal } from './transport.static.js';

/** When to repeat a request that timed out, lost its connection or got 408, 429, 500, 502, 503 or 504. */
export interface Retry {
  /** How many attempts may follow the first. The default is 2. */
  readonly limit?: number | undefined;
  /** The methods to repeat besides GET, HEAD, OPTIONS, TRACE and QUERY. */
  readonly methods?: readonly string[] | undefined;
  /** The longest first wait, in milliseconds. It doubles each time. The default is 300. */
  readonly delay?: number | undefined;
  /** The longest wait. A response whose `Retry-After` asks for more is the result. The default is 60,000. */
  readonly maxDelay?: number | undefined;
}

const SAFE = ['GET', 'HEAD', 'OPTIONS', 'TRACE', 'QUERY'];
const PASSING = [408, 429, 500, 502, 503, 504];

/** A timer fires at once if it is set for longer. */
const LONGEST = 2 ** 31 - 1;

/** A call's settings on top of its client's. A number is the `limit`. */
export function mergeRetry(...settings: (number | Retry | undefined)[]): Retry {
  const given = settings.filter((retry) => retry !== undefined);
  if (given.length === 0) return { limit: 0 };
  const entries = given.flatMap((retry) =>
    Object.entries(typeof retry === 'object' ? retry : { limit: retry }),
  );
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

export function isPassing({ status }: Response): boolean {
  return PASSING.includes(status);
}

export function isTimeout(error: unknown): boolean {
  return error instanceof DOMException && error.name === 'TimeoutError';
}

/** The milliseconds to wait after so many failed attempts, or `undefined` to give up. */
export function waitAfter(
  failures: number,
  method: string,
  response: Response | undefined,
  { limit = 2, methods = [], delay = 300, maxDelay = 60_000 }: Retry,
): number | undefined {
  const isAllowed = [...SAFE, ...methods].some(
    (name) => name.toUpperCase() === method.toUpperCase(),
  );
  if (!isAllowed || !(failures <= limit)) return undefined;
  const longest = Math.min(maxDelay, LONGEST - 1);
  const asked = response ? retryAfter(response.headers) : 0;
  if (asked > longest) return undefined;
  const backOff = Math.min(delay * 2 ** (failures - 1), longest);
  // A timer may fire a millisecond early.
  return Math.max(asked + 1, backOff * (1 - Math.random() / 2));
}

function retryAfter(headers: Headers): number {
  const text = headers.get('retry-after') ?? '';
  if (/^\d+(\.\d+)?$/.test(text)) return Math.ceil(Number(text) * 1000);
  // The oldest form of an HTTP date names no zone, and means GMT.
  const date = Date.parse(/:\d\d \d{4}$/.test(text) ? `${text} GMT` : text);
  // If our clock is ahead of the server's, the server's counts.
  const now = Math.min(
    Date.now(),
    Date.parse(headers.get('date') ?? '') || Infinity,
  );
  return date > now ? date - now : 0;
}

/** Waits, unless the signal ends that. */
export async function sleep(
  milliseconds: number,
  signal: AbortSignal | undefined,
): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    await untilAborted(
      signal,
      () =>
        new Promise((resolve) => (timer = setTimeout(resolve, milliseconds))),
    );
  } finally {
    clearTimeout(timer);
  }
}

/** Runs `work` with a signal that also aborts if it has not finished in time. */
export async function withTimeout<Value>(
  milliseconds: number,
  signal: AbortSignal | undefined,
  work: (signal: AbortSignal | undefined) => Promise<Value>,
): Promise<Value> {
  if (!(milliseconds >= 0))
    throw new TypeError(
      'timeout must be a number of milliseconds, or 0 for none.',
    );
  if (milliseconds === 0 || milliseconds > LONGEST)
    return untilAborted(signal, () => work(signal));

  // `AbortSignal.timeout` could not be stopped once a stream has started.
  const clock = new AbortController();
  const timer = setTimeout(() => {
    const message = `The request took more than ${milliseconds} ms.`;
    clock.abort(new DOMException(message, 'TimeoutError'));
  }, milliseconds);
  const both = signal ? anySignal([signal, clock.signal]) : clock.signal;
  try {
    return await untilAborted(both, () => work(both));
  } finally {
    clearTimeout(timer);
  }
}

/** A token function, a middleware or a user's `fetch` may pay no heed to the signal. */
function untilAborted<Value>(
  signal: AbortSignal | undefined,
  work: () => Promise<Value>,
): Promise<Value> {
  if (!signal) return work();
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const abort = (): void => reject(signal.reason);
    signal.addEventListener('abort', abort);
    work()
      .then(resolve, reject)
      .finally(() => signal.removeEventListener('abort', abort));
  });
}
