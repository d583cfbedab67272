import { once } from 'node:events';
import { inspect } from 'node:util';
import {
  afterAll,
  beforeAll,
  beforeEach,
  describe,
  expect,
  test,
} from 'vitest';
import { document, generate, json, string } from './project';
import { startServer } from './server';

const SECRET = "hush'9f/3+e=";
const key = (place, name) => ({ type: 'apiKey', in: place, name });
const securitySchemes = {
  query: key('query', 'api_key'),
  header: key('header', 'X-Key'),
  cookie: key('cookie', 'sid'),
  basic: { type: 'http', scheme: 'BASIC' },
  bearer: { type: 'http', scheme: 'bearer' },
  dpop: { type: 'http', scheme: 'DPoP' },
  oauth: { type: 'oauth2', flows: {} },
};
const call = (operationId, security, more, method = 'get') => [
  `/${operationId}`,
  { [method]: { operationId, security, ...more } },
];

let output, api, server, other;
beforeAll(async () => {
  [server, other] = [await startServer(), await startServer()];
  const paths = Object.fromEntries([
    call('usual'),
    call('open', []),
    call('optional', [{}, { bearer: [] }]),
    call('either', [
      { header: [], cookie: [] },
      { oauth: ['read'] },
      { basic: [] },
      { dpop: [] },
    ]),
    call('twice', [{ header: [] }], {
      parameters: [
        { name: 'x-key', in: 'header', required: true, schema: string },
      ],
    }),
    call('elsewhere', undefined, { servers: [{ url: other.url }] }),
    call('beside', [], { servers: [{ url: '/v3' }] }),
    call('add', [{ header: [] }], { requestBody: json({}) }, 'post'),
    call('put', [], { requestBody: { content: { 'image/png': {} } } }, 'put'),
    call('lines', undefined, {
      responses: { 200: { content: { 'application/x-ndjson': {} } } },
    }),
    call('events', [], {
      responses: { 200: { content: { 'text/event-stream': {} } } },
    }),
  ]);
  const variables = { port: { default: new URL(server.url).port } };
  output = generate(
    document({
      servers: [
        { url: '/v1' },
        { url: 'http://127.0.0.1:{port}/v2', variables },
      ],
      security: [{ query: [] }],
      components: {
        securitySchemes,
        schemas: { Client: string, Credential: string, Middleware: string },
      },
      paths,
    }),
  );
  api = await output.load();
});
afterAll(() => [server, other].forEach((one) => one.close()));
beforeEach(() => void (server.received.length = other.received.length = 0));

const run = (name, settings, options) =>
  api[name](api.createClient(settings), options);
const saw = (...args) => server.saw(run(...args));
const reset = { act: (response) => response.destroy() };
const withHeaders = (status, headers) => ({
  act: (response) => response.writeHead(status, headers).end(),
});

describe('baseUrl', () => {
  test("defaults to the first absolute server, or the operation's own", async () => {
    expect(api.createClient().baseUrl).toBe(`${server.url}/v2`);
    expect((await saw('usual')).url).toBe('/v2/usual');
    expect((await saw('beside')).url).toBe('/v3/beside');
    await api.elsewhere({ ...api.createClient(), timeout: 0 });
    expect(other.received).toMatchObject([{ url: '/elsewhere' }]);
  });

  test('wins over every server if it is given', async () => {
    await run('elsewhere', { baseUrl: `${server.url}/v2` });
    await api.elsewhere({ ...api.createClient(), baseUrl: server.url });
    await api.elsewhere({ baseUrl: server.url });
    expect(server.received.map(({ url }) => url)).toEqual([
      '/v2/elsewhere',
      '/elsewhere',
      '/elsewhere',
    ]);
  });

  test('may hold a login', async () => {
    const baseUrl = server.url.replace('//', '//a:b%40@');
    expect((await saw('open', { baseUrl })).headers.authorization).toBe(
      `Basic ${btoa('a:b@')}`,
    );
  });
});

describe('auth', () => {
  const all = { query: 'q &', header: 'h', cookie: 'c=;', bearer: 'b' };
  const sent = async (...args) => {
    const { url, headers } = await saw(...args);
    return [
      url.split('?')[1],
      headers['x-key'],
      headers.cookie,
      headers.authorization,
    ].filter(Boolean);
  };

  test.each([
    ['usual', all, ['api_key=q%20%26']],
    ['open', all, []],
    ['optional', all, ['Bearer b']],
    ['optional', { bearer: undefined }, []],
    ['either', { ...all, oauth: 'o' }, ['h', 'sid=c=%3B']],
    ['either', { header: 'h' }, []],
    ['either', { header: 'h', cookie: () => undefined, dpop: 'd' }, ['DPoP d']],
    ['either', { oauth: async (scopes) => scopes.join() }, ['Bearer read']],
    [
      'either',
      { basic: { username: 'é', password: '✓:' } },
      [`Basic ${Buffer.from('é:✓:').toString('base64')}`],
    ],
    ['either', { basic: { username: undefined, password: undefined } }, []],
    ['twice', all, ['h']],
  ])('%s with %j sends %j', async (name, auth, expected) => {
    expect(await sent(name, { auth })).toEqual(expected);
  });

  test("gives way to a call's own value, and not to the client's headers", async () => {
    const settings = { auth: all, headers: { 'x-key': 'shared' } };
    expect(await sent('twice', settings)).toEqual(['h']);
    expect(
      await sent('twice', settings, { headers: { 'x-key': 'own' } }),
    ).toEqual(['own']);
    expect(
      await sent('usual', { auth: all }, { query: { api_key: 'own' } }),
    ).toEqual(['api_key=own']);
    expect(
      await sent(
        'either',
        { auth: { header: 'h' } },
        { cookies: { sid: 'own' } },
      ),
    ).toEqual(['h', 'sid=own']);
  });

  test('refuses an unknown key', () => {
    expect(() => api.createClient({ auth: { token: 't' } })).toThrow(
      /"token".*query, header, cookie/,
    );
  });

  test('follows a redirect, and takes a key to its own origin only', async () => {
    server.reply(withHeaders(307, { location: '/moved' }));
    server.reply(withHeaders(303, { location: `${other.url}/away` }));
    await run(
      'add',
      { auth: all, headers: { authorization: 'a' } },
      { body: 1 },
    );
    expect(server.received[1]).toMatchObject({
      url: '/moved',
      text: '1',
      headers: { 'x-key': 'h' },
    });
    const [{ method, text, headers }] = other.received;
    expect([method, text, headers['x-key'], headers.authorization]).toEqual([
      'GET',
      '',
      undefined,
      undefined,
    ]);
  });

  const auth = { query: SECRET, header: SECRET };
  const quoting = async (url, { headers }) => {
    const cause = Object.assign(new Error(new URL(url).href), {
      sent: { headers },
    });
    throw new AggregateError([new Error(url)], `${url} ${[...headers]}`, {
      cause,
    });
  };
  const strict = async (request, next) => {
    throw Object.assign(new Error(request.url), {
      request,
      response: await next(request),
    });
  };
  test.each([
    ['a broken connection', 'usual', { auth }, reset],
    [
      'a timeout',
      'usual',
      { auth, timeout: 1, fetch: () => new Promise(() => {}) },
    ],
    ['a URL that does not parse', 'usual', { auth, baseUrl: '/relative' }],
    ['a key in baseUrl', 'open', { baseUrl: '/relative?key=hush99' }],
    ['a login in baseUrl', 'open', { baseUrl: 'http://a:hush#@127.0.0.1' }],
    ['a line break in a key', 'twice', { auth: { header: `${SECRET}\nx` } }],
    ['a line break in a header', 'open', { headers: { a: `${SECRET}\nx` } }],
    ['a fetch that quotes its URL', 'usual', { auth, fetch: quoting }],
    ['a fetch that quotes its headers', 'twice', { auth, fetch: quoting }],
    [
      'a middleware that throws the response',
      'usual',
      { auth, middleware: [strict] },
    ],
    [
      'broken JSON',
      'usual',
      { auth },
      { status: 200, type: 'application/json', body: '{' },
    ],
  ])('is not in the error of %s', async (_, name, settings, reply?) => {
    if (reply) server.reply(reply);
    const error = await run(name, settings).catch((error) => error);
    expect(error).toBeInstanceOf(Error);
    expect(
      inspect(error, { depth: null, showHidden: true }) + JSON.stringify(error),
    ).not.toContain('hush');
    if (reply?.body)
      expect([error.response.status, error.text]).toEqual([200, '{']);
  });

  const long = 'hush0123456789abcdefghij';
  const parsing = async (request, next) => (await next(request)).json();
  test.each([
    ['a body', 'usual', `${long} is no key`],
    ['the middle of a body', 'usual', `{"a long name": [1, 2, ${long}]}`],
    ['the end of a string', 'usual', `["${long}",?, "and much more"]`],
    ['an item of a stream', 'lines', `1\n${long} is no key\n`],
    ['what a middleware parses', 'usual', `${long} is no key`, [parsing]],
  ])('is not quoted in part from %s', async (_, name, body, middleware?) => {
    server.reply({ status: 200, type: 'application/json', body });
    const error = await run(name, { auth: { query: long }, middleware })
      .then(async ({ data }) => {
        for await (const item of data) expect(item).toBe(1);
      })
      .catch((error) => error);
    expect(error.name).toBe('SyntaxError');
    expect(inspect(error, { depth: null })).not.toMatch(/hush|ghij/);
    if (middleware) return;
    expect(error.cause).toBeInstanceOf(SyntaxError);
    expect(error.text).toContain('[hidden]');
  });
});

describe('middleware', () => {
  test('runs in order, and may change, repeat or answer a request', async () => {
    const mark = (name) => (request, next) => {
      request.headers.append('x-order', name);
      return next(request);
    };
    const again = async (request, next) => (await next(request), next(request));
    const kinds = [];
    const spy = (url, init) => (kinds.push(typeof url), fetch(url, init));
    await run(
      'add',
      { middleware: [mark('a'), mark('b'), again], fetch: spy },
      { body: [1] },
    );
    const headers = {
      'x-order': 'a, b',
      'content-length': '3',
      'content-type': 'application/json',
    };
    expect(server.received).toMatchObject([
      { text: '[1]', headers },
      { text: '[1]', headers },
    ]);
    expect(kinds).toEqual(['string', 'string']);
    expect(
      (await run('open', { middleware: [() => Response.json(7)] })).data,
    ).toBe(7);
  });

  test('is not run again for an error of its own', async () => {
    let count = 0;
    const middleware = [() => Promise.reject(new TypeError(`${++count}`))];
    await expect(run('open', { middleware, retry: 2 })).rejects.toThrow('1');
  });
});

describe('timeout', () => {
  test('covers the body, and closes the connection', async () => {
    const fetch = async (_, { signal }) => (
      (seen = signal),
      new Response(new ReadableStream())
    );
    let seen;
    const renew = (request, next) => next(new Request(request.url));
    await expect(
      run(
        'open',
        { timeout: 60_000, fetch, middleware: [renew] },
        { timeout: 50 },
      ),
    ).rejects.toMatchObject({ name: 'TimeoutError' });
    expect(seen.aborted).toBe(true);
  });

  test('covers only the start of a stream, and leaves no timer', async () => {
    const timers = () =>
      process.getActiveResourcesInfo().filter((name) => name === 'Timeout')
        .length;
    let seen;
    const fetch = async (_, { signal }) => (
      (seen = signal),
      new Response(new ReadableStream())
    );
    const before = timers();
    await run('events', { timeout: 5, fetch });
    expect(timers()).toBe(before);
    await new Promise((resolve) => setTimeout(resolve, 20));
    expect(seen.aborted).toBe(false);
  });
});

describe('retry', () => {
  const retry = { limit: 3, delay: 1 };

  test('repeats what may pass, with a new token each time', async () => {
    let count = 0;
    [reset, { status: 503 }, { status: 429 }].forEach(server.reply);
    const { status } = await run('usual', {
      retry,
      auth: { query: () => `${++count}` },
    });
    expect([status, server.received.at(-1).url]).toEqual([
      204,
      '/v2/usual?api_key=4',
    ]);
  });

  test('repeats after a timeout', async () => {
    const replies = [new Promise(() => {}), new Response('late')];
    const { data } = await run('open', {
      retry,
      timeout: 200,
      fetch: async () => replies.shift(),
    });
    expect(data).toBe('late');
  });

  const stream = () => new Blob(['a']).stream();
  test.each([
    [1, 'open', undefined, {}, 503],
    [4, 'open', retry, {}, 503],
    [2, 'open', retry, { retry: 1 }, 408],
    [1, 'open', retry, { retry: 0 }, 503],
    [1, 'open', retry, {}, 501],
    [1, 'add', retry, { retry: 3 }, 503],
    [1, 'put', retry, {}, 429],
    [4, 'add', retry, { retry: { methods: ['post'] }, body: 1 }, 500],
    [1, 'put', { ...retry, methods: ['PUT'] }, { body: stream() }, 503],
  ])(
    'makes %i attempts at %s with %j and %j on %i',
    async (count, name, retry, options, status) => {
      for (let n = 0; n < count; n++) server.reply({ status });
      expect((await run(name, { retry }, options)).status).toBe(status);
      expect(server.received).toHaveLength(count);
    },
  );

  test('waits as long as Retry-After says', async () => {
    const start = performance.now();
    server.reply(withHeaders(429, { 'retry-after': '0.2' }));
    expect((await run('open', { retry })).status).toBe(204);
    expect(performance.now() - start).toBeGreaterThanOrEqual(200);
  });

  test.each([
    [429, { 'retry-after': '61' }],
    [429, { 'retry-after': new Date(Date.now() + 3_600_000).toUTCString() }],
    [
      429,
      {
        'retry-after': 'Sun Nov  6 09:00:00 1994',
        date: 'Sun, 06 Nov 1994 08:50:00 GMT',
      },
    ],
    [204, { 'retry-after': 'Sun, 06 Nov 1994 08:50:00 GMT' }],
    [204, { 'retry-after': 'soon' }],
  ])('ends in %i after %j', async (status, headers) => {
    server.reply(withHeaders(429, headers));
    expect((await run('open', { retry })).status).toBe(status);
  });

  test('closes a discarded response, and an abort ends the wait', async () => {
    const controller = new AbortController();
    server.reply({
      async act(response) {
        response.writeHead(503, { 'retry-after': '59' }).write('more');
        await once(response, 'close');
        controller.abort();
      },
    });
    await expect(
      run('open', { retry }, { signal: controller.signal }),
    ).rejects.toMatchObject({ name: 'AbortError' });
    expect(server.received).toHaveLength(1);
  });
});

test('the settings are typed', () => {
  const errors = output.check(`
    declare const unset: string | undefined;
    const literal: api.ApiClient = { baseUrl: '/' };
    api.twice({ ...api.createClient(), ...literal }, { timeout: 1, retry: { methods: ['POST'] } });
    api.twice(client);
    same<typeof client.baseUrl, string | URL>();
    same<api.Client | api.Credential | api.Middleware, string>();
    api.createClient({
      baseUrl: unset,
      auth: { query: unset, header: async () => unset, basic: { username: unset, password: '' }, oauth: (scopes) => scopes[0] },
      middleware: [(request, next) => next(request)],
    });
    // @ts-expect-error
    api.createClient({ auth: { token: '' } });
    // @ts-expect-error
    api.createClient({ auth: { basic: '' } });
  `);
  expect(errors).toEqual([]);
});
