import {
  keyOf,
  type Client,
  type Keying,
  type QueryKey,
} from './key.static.js';

interface Outcome {
  ok: boolean;
  status: number;
  data: unknown;
  response: Response;
}

/** A success's `data`. */
type Data<Result> = Result extends { ok: true; data: infer Value }
  ? Value
  : never;

/** TanStack refuses `undefined`, and a stream could be read from its cache only once. */
type Cached<Value> = Value extends undefined
  ? null
  : Value extends AsyncIterable<infer Item>
    ? Item[]
    : Value;

type Refusal<Result> = Result extends { ok: false }
  ? Error & Omit<Result, 'ok'>
  : never;

/** An error has no `status` if the request itself failed. */
type Failure<Result> =
  Refusal<Result> | (Error & { status?: undefined; data?: undefined });

interface Failing<Result> {
  /** It is never set. TanStack infers the type of `error` from it. */
  retry?: (failureCount: number, error: Failure<Result>) => boolean;
}

/** Options for `useQuery` and its like. */
export interface Query<Result> extends Failing<Result> {
  queryKey: QueryKey;
  queryFn: (context: { signal: AbortSignal }) => Promise<Cached<Data<Result>>>;
}

/** Options for `useMutation` and its like. */
export interface Mutation<Result, Variables> extends Failing<Result> {
  mutationKey: readonly [name: string];
  mutationFn: (variables: Variables) => Promise<Data<Result>>;
}

/** A mutation's variables, once its type argument has picked a media type. */
export type Accepting<Variables, Accept> = Accept extends string
  ? Extract<Variables, object> & { accept: Accept }
  : Variables;

type Call<Api> = (client: Api, options: never) => Promise<unknown>;

export function createQuery<Result, Api extends Client>(
  name: string,
  call: Call<Api>,
  client: Api,
  options: { signal?: AbortSignal | undefined } = {},
  keying: Keying = {},
): Query<Result> {
  return {
    queryKey: keyOf(name, client, options, keying),
    async queryFn(context) {
      const signal = options.signal
        ? AbortSignal.any([context.signal, options.signal])
        : context.signal;
      const result = await call(client, { ...options, signal } as never);
      return (await toCached(dataOf(name, result as Outcome))) as never;
    },
  };
}

export function createMutation<Result, Variables, Api>(
  name: string,
  call: Call<Api>,
  client: Api,
): Mutation<Result, Variables> {
  return {
    mutationKey: [name],
    async mutationFn(variables) {
      const result = await call(client, variables as never);
      return dataOf(name, result as Outcome) as never;
    },
  };
}

function dataOf(
  name: string,
  { ok, status, data, response }: Outcome,
): unknown {
  if (ok) return data;
  const error = new Error(`${name} failed with the status ${status}.`);
  // A log shows no getter's value. The URL may hold a key, and the body may repeat it.
  throw Object.defineProperties(Object.assign(error, { status }), {
    data: { get: () => data },
    response: { get: () => response },
  });
}

async function toCached(data: unknown): Promise<unknown> {
  if (!(Symbol.asyncIterator in Object(data))) return data ?? null;
  const items = [];
  for await (const item of data as AsyncIterable<unknown>) items.push(item);
  return items;
}
