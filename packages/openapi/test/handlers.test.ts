import { once } from 'node:events';
import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import {
  afterAll,
  afterEach,
  beforeAll,
  describe,
  expect,
  test,
  vi,
} from 'vitest';
import { loadModules } from './mocks';
import {
  createFolder,
  document,
  generate,
  json,
  object,
  ref,
  string,
} from './project';

// A request that MSW lets through ends here.
const behind = createServer((_, response) => response.writeHead(418).end());
await once(behind.listen(0, '127.0.0.1'), 'listening');
afterAll(() => behind.close());

const origin = `http://127.0.0.1:${behind.address().port}`;
const base = `${origin}/v1.0`;
const answers = (operationId, responses, more = {}) => ({
  operationId,
  responses,
  ...more,
});
const as = (mediaType, schema) => ({ content: { [mediaType]: { schema } } });
/** An operation that answers with its own name. */
const named = (name, ...parameters) =>
  answers(name, { 200: json({ const: name }) }, { parameters });
const header = (name, value) => ({
  name,
  in: 'header',
  required: true,
  schema: { enum: [value] },
});

const routes = {
  '/pets/{id}': named('byId'),
  '/pets/{id}.json': named('asJson'),
  '/pets/mine': named('mine'),
  '/pets/mine/': named('withSlash'),
  '/{kind}/mine': named('anyKind'),
  '/things:batch': named('batch'),
  '/things/{id}:undo': named('undo'),
  '/a*b/(c)+/$d.e|[f]': named('symbols'),
  '/größe und mehr': named('encoded'),
  '/files/{file-name}.{ext}': named('twoParts'),
  '/blobs/{id+}': named('slashes'),
  '/blobs/{id+}/size': named('afterSlashes'),
  '/search': named('search'),
  '/search?kind=a': named('searchA'),
  '/search?kind=b': named('searchB'),
  '/#Target=One': named('targetOne', header('x-target', 'One')),
  '/#Target=Two': named('targetTwo', header('x-target', 'Two')),
};
const values = {
  path: { id: 'a b', 'id+': 'x/y', kind: 'k', 'file-name': 'f', ext: 'txt' },
};

const spec = document({
  openapi: '3.2.0',
  schemas: { Pet: object({ id: { type: 'integer' }, name: string }) },
  paths: {
    ...Object.fromEntries(
      Object.entries(routes).map(([path, get]) => [path, { get }]),
    ),
    '/pet': {
      get: answers('getPet', {
        404: json(string),
        200: {
          content: {
            ...as('text/csv', string).content,
            ...json(ref('Pet')).content,
            ...as('image/*').content,
          },
        },
      }),
      head: answers('hasPet', { 200: json(ref('Pet')) }),
      post: answers('addPet', {
        201: json(object({ pets: { type: 'array', items: ref('Pet') } })),
        202: {},
      }),
      put: answers('setPet', {
        '2XX': as('text/plain', { ...string, enum: ['done'] }),
      }),
      patch: answers('fixPet', { default: as('*/*', ref('Pet')) }),
      query: named('findPet'),
      additionalOperations: { PURGE: named('purgePet') },
      delete: answers('removePet', { 204: {} }),
      options: answers('movePet', { 302: {} }),
    },
    '/events': {
      get: answers('events', { 200: as('text/event-stream', ref('Pet')) }),
    },
    '/lines': {
      get: answers('lines', { 200: as('application/x-ndjson', ref('Pet')) }),
    },
  },
});

let output;
beforeAll(async () => {
  output = generate(spec, '--set', 'mocks=true');
  await loadModules(output, ['mocks/index']);
});

const majors =
  parseInt(process.versions.node) >= 22 ? ['msw', 'msw-3'] : ['msw'];

describe.each(majors)('with %s', (library) => {
  let api, client, server;
  beforeAll(async () => {
    const folder = createFolder({
      'all.js': ['./out/index.js', './out/mocks/index.js', 'msw', 'msw/node']
        .map((from) => `export * from '${from}';`)
        .join('\n'),
    });
    cpSync(join(output.folder, 'dist/out'), join(folder, 'out'), {
      recursive: true,
    });
    mkdirSync(join(folder, 'node_modules'));
    const installed = fileURLToPath(
      new URL(`../node_modules/${library}`, import.meta.url),
    );
    symlinkSync(installed, join(folder, 'node_modules/msw'), 'junction');
    api = await import(pathToFileURL(join(folder, 'all.js')).href);
    client = api.createClient({ baseUrl: base });
    server = api.setupServer(...api.handlers(`${base}/`));
    // MSW 3 has renamed the option.
    server.listen({ onUnhandledRequest: 'error', onUnhandledFrame: 'error' });
  });
  afterEach(() => server.resetHandlers());
  afterAll(() => server.close());

  test.each(Object.entries(routes))(
    '%s reaches its own handler',
    async (_, { operationId, parameters }) => {
      const headers = Object.fromEntries(
        parameters.map(({ name, schema }) => [name, schema.enum[0]]),
      );
      const { data } = await api[operationId](client, { ...values, headers });
      expect(data).toBe(operationId);
    },
  );

  test('another path, method or base is not handled', async () => {
    const complaints = vi.spyOn(console, 'error').mockImplementation(() => {});
    for (const url of [
      `${base}/thingsXbatch`,
      `${base}/pets/1/2`,
      `${origin}/v1x0/pet`,
    ]) {
      await expect(fetch(url)).rejects.toThrow();
    }
    await expect(fetch(`${base}/search`, { method: 'POST' })).rejects.toThrow();
    expect(complaints).toHaveBeenCalledTimes(4);
    complaints.mockRestore();
  });

  test('an operation answers with its first success', async () => {
    const pet = { id: expect.any(Number), name: expect.any(String) };
    expect(await api.getPet(client)).toMatchObject({
      status: 200,
      data: api.fakePet(),
    });
    expect(await api.addPet(client)).toMatchObject({
      status: 201,
      data: { pets: expect.arrayContaining([pet]) },
    });
    expect(await api.setPet(client)).toMatchObject({
      status: 200,
      data: 'done',
    });
    expect(await api.fixPet(client)).toMatchObject({ status: 200, data: pet });
    expect(await api.hasPet(client)).toMatchObject({
      status: 200,
      data: undefined,
    });
    expect(await api.removePet(client)).toMatchObject({
      status: 204,
      data: undefined,
    });
    expect(await api.movePet(client)).toMatchObject({ status: 200 });
  });

  test('a method needs no shorthand in MSW', async () => {
    expect((await api.findPet(client)).data).toBe('findPet');
    expect((await api.purgePet(client)).data).toBe('purgePet');
  });

  test('accept picks the media type', async () => {
    expect((await api.getPet(client, { accept: 'text/csv' })).data).toBeTypeOf(
      'string',
    );
    const { data } = await api.getPet(client, { accept: 'image/*' });
    expect([data.type, data.size > 0]).toEqual(['image/png', true]);
    const headers = { accept: 'application/json;q=0.2, text/*' };
    expect(
      (await fetch(`${base}/pet`, { headers })).headers.get('content-type'),
    ).toBe('text/csv');
  });

  test('a stream has a few items', async () => {
    const [events, lines] = [[], []];
    for await (const { data } of (await api.events(client)).data)
      events.push(data);
    for await (const line of (await api.lines(client)).data) lines.push(line);
    expect(lines).toEqual([0, 1, 2].map(api.fakePet));
    expect(events).toEqual(
      lines.map(() => ({ id: expect.any(Number), name: expect.any(String) })),
    );
  });

  test('a handler can be overridden', async () => {
    server.use(
      api.http.get(`${base}/pets/:id`, () => api.HttpResponse.json('own')),
    );
    expect((await api.byId(client, values)).data).toBe('own');
  });

  test('a relative base URL starts at the page, or else at any origin', async () => {
    server.use(...api.handlers('/api'));
    vi.stubGlobal('location', new URL(`${origin}/app/page`));
    server.use(...api.handlers('near'));
    vi.unstubAllGlobals();
    for (const baseUrl of [`${origin}/api`, `${origin}/app/near`]) {
      expect((await api.mine(api.createClient({ baseUrl }))).data).toBe('mine');
    }
  });
});
