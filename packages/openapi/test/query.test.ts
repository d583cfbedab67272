import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import {
  hashKey,
  MutationObserver,
  QueryClient,
  QueryObserver,
} from '@tanstack/query-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { document, generate, json, object, ref, string } from './project';
import { startServer } from './server';

const id = { type: 'integer', format: 'int64' };
const parameter = (where, name, schema = string) => ({
  in: where,
  name,
  schema,
});
const ok = (schema) => ({ 200: json(schema) });
const tableOrJson = {
  200: { content: { ...json(ref('Pet')).content, 'text/csv': {} } },
};

const spec = document({
  servers: [{ url: 'http://127.0.0.1:1' }],
  security: [{ key: [] }],
  components: {
    securitySchemes: { key: { type: 'apiKey', in: 'query', name: 'api_key' } },
    schemas: {
      Pet: {
        oneOf: [ref('Cat'), ref('Dog')],
        discriminator: { propertyName: 'kind' },
      },
      Cat: object({
        kind: string,
        kittens: { type: 'array', items: ref('Pet') },
      }),
      Dog: object({ kind: string, chip: id }),
      Error: object({ title: string }),
    },
  },
  paths: {
    '/pets/{id}': {
      parameters: [parameter('path', 'id', id)],
      get: {
        operationId: 'getPet',
        parameters: [
          parameter('query', 'at', { type: 'string', format: 'date-time' }),
          parameter('query', 'api_key'),
          parameter('query', '__proto__'),
          parameter('cookie', 'session'),
        ],
        responses: { ...ok(ref('Pet')), 204: {}, 404: json(ref('Error')) },
      },
      head: { operationId: 'hasPet', responses: { 200: {} } },
    },
    '/pets': {
      get: {
        operationId: 'report',
        servers: [{ url: 'http://127.0.0.1:2' }],
        responses: tableOrJson,
      },
      post: {
        operationId: 'addPet',
        requestBody: { required: true, ...json(ref('Pet')) },
        responses: { ...tableOrJson, 422: json(ref('Error')) },
      },
      delete: { operationId: 'reset', responses: { 204: {} } },
    },
    '/log': {
      get: {
        operationId: 'getPetQuery',
        responses: {
          200: { content: { 'application/jsonl': { schema: id } } },
        },
      },
    },
    '/events': {
      get: {
        operationId: 'watch',
        responses: { 200: { content: { 'text/event-stream': {} } } },
      },
    },
  },
});

const USAGE = `
import * as rq from '@tanstack/react-query';
import * as q from './out/query/index.js';

const options = q.getPetQuery(client, { path: { id: 1n } });
const pet = rq.useQuery(options);
same<typeof pet.data, api.Pet | null | undefined>();
if (pet.error?.status === 404) pet.error.data.title satisfies string;
const sure = rq.useSuspenseQuery({ ...options, staleTime: 1 });
same<typeof sure.data, api.Pet | null>();
const kind = rq.useQuery({ ...options, select: (found) => found?.kind });
same<typeof kind.data, 'Cat' | 'Dog' | undefined>();
const [first, table] = rq.useQueries({
  queries: [q.reportQuery(client), q.reportQuery(client, { accept: 'text/csv' })],
});
same<typeof first.data, api.Pet | undefined>();
same<typeof table.data, string | undefined>();
const log = await new rq.QueryClient().fetchQuery(q.getPetQueryQuery(client));
same<typeof log, bigint[]>();
rq.useQuery(rq.queryOptions(q.hasPetQuery(client, { path: { id: 1n } })));
const cached = new rq.QueryClient().getQueryData(rq.queryOptions(options).queryKey);
same<typeof cached, api.Pet | null | undefined>();
// @ts-expect-error
q.getPetQuery(client);

const add = rq.useMutation(q.addPetMutation(client));
same<typeof add.data, api.Pet | undefined>();
if (add.error?.status === 422) add.error.data.title satisfies string;
add.mutate({ body: { kind: 'Dog', chip: 1n } });
// @ts-expect-error
add.mutate();
const asTable = rq.useMutation(q.addPetMutation<'text/csv'>(client));
same<typeof asTable.data, string | undefined>();
asTable.mutate({ body: { kind: 'Dog', chip: 1n }, accept: 'text/csv' });
rq.useMutation(q.resetMutation(client)).mutate();
`;

let output, complaints, api, q, server, client;
const cache = () => new QueryClient();
const path = { id: 9007199254740993n };
const reply = (status, body) =>
  server.reply({ status, type: 'application/json', body });

beforeAll(async () => {
  const flags = ['query', 'dates', 'int64'];
  output = generate(spec, ...flags.flatMap((f) => ['--set', `${f}=true`]));
  complaints = output.check(USAGE, { noEmit: false });
  const load = (file) =>
    import(pathToFileURL(`${output.folder}/dist/out/${file}`).href);
  [api, q] = [await load('index.js'), await load('query/index.js')];
  server = await startServer();
  client = api.createClient({ baseUrl: server.url });
});
afterAll(() => server.close());

it("gives the hooks the types of data, errors and variables, with no import of TanStack's", () => {
  expect(complaints).toEqual([]);
  for (const file of output.list('query')) {
    expect(output.read(`query/${file}`)).not.toContain('@tanstack');
  }
});

it('compiles for ES2020, with dates and int64 too', () => {
  const options = { target: 'es2020', lib: ['es2020', 'dom'] };
  expect(output.check("import './out/query/index.js';", options)).toEqual([]);
});

it('has a query for what reads, but for a source of events, and a mutation for the rest', () => {
  expect(Object.keys(q).sort()).toEqual([
    'addPetMutation',
    'getPetQuery',
    'getPetQueryQuery',
    'hasPetQuery',
    'reportQuery',
    'resetMutation',
  ]);
});

it("gives a success's data, null for none, and the items of JSON lines", async () => {
  const fetch = (options) => cache().fetchQuery(options);
  reply(200, `{"kind":"Cat","kittens":[{"kind":"Dog","chip":${path.id}}]}`);
  expect(await fetch(q.getPetQuery(client, { path }))).toEqual({
    kind: 'Cat',
    kittens: [{ kind: 'Dog', chip: path.id }],
  });
  expect(await fetch(q.getPetQuery(client, { path }))).toBe(null);
  reply(200);
  expect(await fetch(q.hasPetQuery(client, { path }))).toBe(null);
  server.reply({ status: 200, type: 'application/jsonl', body: '1\n2\n' });
  expect(await fetch(q.getPetQueryQuery(client))).toEqual([1n, 2n]);
});

it('throws a failure, whose log shows no credential', async () => {
  reply(404, '{"title":"No pet for s3cret"}');
  const options = q.getPetQuery(client, { path, query: { api_key: 's3cret' } });
  const error = await cache()
    .fetchQuery(options)
    .catch((thrown) => thrown);
  expect(error).toBeInstanceOf(Error);
  expect(error.message).toBe('getPet failed with the status 404.');
  expect([error.status, error.response.status]).toEqual([404, 404]);
  expect(error.data).toEqual({ title: 'No pet for s3cret' });
  expect(server.received.at(-1).url).toContain('s3cret');
  const logged = inspect(error, { depth: null, showHidden: true });
  expect(logged + JSON.stringify(error)).not.toContain('s3cret');
});

it.each(['its observer leaves', "the call's own signal aborts"])(
  'closes the connection when %s',
  async (how) => {
    const own = new AbortController();
    const arrived = new Promise((act) => server.reply({ act }));
    const signal = how.includes('own') ? own.signal : undefined;
    const options = q.getPetQuery(client, { path, signal });
    const observer = new QueryObserver(cache(), { ...options, retry: false });
    const leave = observer.subscribe(() => {});
    const response = await arrived;
    const closed = new Promise((done) => response.on('close', done));
    if (signal) own.abort();
    else leave();
    await closed;
    expect(response.writableEnded).toBe(false);
  },
);

it('has keys that differ where the request does, and hold no credential', () => {
  const at = (baseUrl) => api.createClient({ baseUrl });
  const keys = [
    ...[
      {},
      { path: { id: path.id + 1n } },
      { query: { at: new Date(1) } },
      { query: { at: new Date(2) } },
      { query: { ['__proto__']: 'a' } },
      { query: { ['__proto__']: 'b' } },
      { query: { api_key: 's3cret' } },
      { query: { api_key: 's3cret2' } },
      { headers: { authorization: 's3cret' } },
      { headers: { authorization: 's3cret2' } },
      { cookies: { session: 's3cret' } },
    ].map((more) => q.getPetQuery(client, { path, ...more })),
    q.hasPetQuery(client, { path }),
    q.reportQuery(client),
    q.reportQuery(client, { accept: 'text/csv' }),
    q.reportQuery(at(`${server.url}/v2`)),
    q.reportQuery(at(`${server.url}?key=s3cret`)),
    q.reportQuery(at(server.url.replace('//', '//me:s3cret@'))),
  ].map(({ queryKey }) => queryKey);
  expect(new Set(keys.map(hashKey)).size).toBe(keys.length);
  expect(JSON.stringify(keys)).not.toContain('s3cret');
  expect(JSON.parse(JSON.stringify(keys))).toEqual(keys);

  const { signal } = new AbortController();
  const same = { signal, query: { at: undefined }, headers: {}, path };
  expect(q.getPetQuery(at(server.url), same).queryKey).toEqual(keys[0]);
});

it('has the server that is called in the key', async () => {
  const called = [];
  const fetch = async (url) => {
    called.push(new URL(url).origin);
    return new Response(null, { status: 204 });
  };
  const queries = [undefined, 'http://127.0.0.1:1'].map((baseUrl) =>
    q.reportQuery(api.createClient({ baseUrl, fetch })),
  );
  for (const options of queries) await cache().fetchQuery(options);
  expect(called).toEqual(['http://127.0.0.1:2', 'http://127.0.0.1:1']);
  expect(queries.map(({ queryKey }) => queryKey[1].baseUrl)).toEqual(called);
});

it("invalidates all of one operation's calls by its name", async () => {
  const queries = cache();
  const all = [
    q.getPetQuery(client, { path }),
    q.getPetQuery(client, { path: { id: 2n } }),
    q.hasPetQuery(client, { path }),
  ];
  for (const options of all) await queries.fetchQuery(options);
  await queries.invalidateQueries({ queryKey: ['getPet'] });
  expect(
    all.map(({ queryKey }) => queries.getQueryState(queryKey).isInvalidated),
  ).toEqual([true, true, false]);
});

it("takes the call's options as a mutation's variables", async () => {
  const add = new MutationObserver(cache(), q.addPetMutation(client));
  const body = { kind: 'Dog', chip: path.id };
  const text = `{"kind":"Dog","chip":${path.id}}`;
  reply(200, text);
  expect(await add.mutate({ body })).toEqual(body);
  expect(server.received.at(-1).text).toBe(text);

  reply(422, '{"title":"Full"}');
  await expect(add.mutate({ body })).rejects.toMatchObject({
    status: 422,
    data: { title: 'Full' },
  });
  const reset = new MutationObserver(cache(), q.resetMutation(client));
  expect(await reset.mutate()).toBe(undefined);
  expect(server.received.at(-1).method).toBe('DELETE');
});
