import { describe, expect, test } from 'vitest';
import {
  document,
  generate,
  json,
  number,
  object,
  ref,
  run,
  string,
} from './project';

test("an operation's options are typed, and optional when nothing in them is required", () => {
  const parameter = (place, name, required, schema = string) => ({
    in: place,
    name,
    required,
    schema,
  });
  const post = (operationId, more) => ({ post: { operationId, ...more } });
  const paths = {
    '/a': post('loose', {
      parameters: [
        parameter('query', 'q'),
        parameter('header', 'Authorization', true),
      ],
      requestBody: json(number),
    }),
    '/b/{id}': post('repos/get', {
      parameters: [parameter('path', 'id', true, number)],
    }),
    '/c': post('query', { parameters: [parameter('query', 'q', true)] }),
    '/d': post('header', {
      parameters: [parameter('header', 'X-Count', true, number)],
    }),
    '/e': post('body', {
      requestBody: {
        required: true,
        content: { 'text/plain': {}, ...json(number).content, 'image/*': {} },
      },
    }),
  };
  const errors = generate(document({ paths })).check(`
    api.loose(client);
    api.loose(client, { query: { q: '' }, body: 1, headers: { 'x-any': '' }, signal: AbortSignal.abort() });
    api.reposGet(client, { path: { id: 1 } });
    api.query(client, { query: { q: '' } });
    api.header(client, { headers: { 'X-Count': 1, 'x-any': '' } });
    api.body(client, { body: 1 });
    api.body(client, { body: '', contentType: 'text/plain' });
    api.body(client, { body: new Uint8Array(), contentType: 'image/png' });
    api.createClient({ baseUrl: '/', fetch });
    ${[
      `api.loose(client, { query: { typo: '' } })`,
      `api.loose(client, { body: '' })`,
      `api.reposGet(client)`,
      `api.reposGet(client, { path: { id: '1' } })`,
      `api.reposGet(client, { path: { id: 1 }, body: 1 })`,
      `api.query(client, {})`,
      `api.header(client, { headers: {} })`,
      `api.header(client, { headers: { 'X-Count': '' } })`,
      `api.body(client)`,
      `api.body(client, { body: '' })`,
      `api.body(client, { body: 1, contentType: 'text/plain' })`,
    ]
      .map((call) => `// @ts-expect-error ${call}\n${call};`)
      .join('\n')}
  `);
  expect(errors).toEqual([]);
});

describe('names', () => {
  test('every operation gets a legal name of its own', async () => {
    const names = {
      '/rivers': ['browse', 'browse'],
      '/lakes': ['browse', 'browse2'],
      '/depots/{code}/spare-parts': [undefined, 'getDepotsByCodeSpareParts'],
      '/send': ['send', 'send'],
      '/client': ['client', 'client'],
      '/options': ['options', 'options'],
      '/index': ['index', 'index'],
      '/fetch': ['fetch', 'fetch'],
    };
    const others = [
      'switch',
      'Export',
      'createClient',
      'then',
      '__proto__',
      '2fa',
      '',
      '../up',
      'con',
      'default',
      'undefined',
      'getID',
      'getId',
      '取得',
    ];
    const paths = Object.fromEntries([
      ...Object.entries(names).map(([path, [operationId]]) => [
        path,
        { get: { operationId } },
      ]),
      ...others.map((operationId, n) => [`/${n}`, { get: { operationId } }]),
    ]);
    const output = generate(document({ paths }));
    const { createClient, ...operations } = await output.load();

    const client = createClient({
      baseUrl: '/',
      fetch: async (url) => new Response(url),
    });
    const routes = {};
    for (const [name, call] of Object.entries(operations)) {
      routes[
        (await call(client, { path: { code: 'c' } })).data.replace(
          '/c/',
          '/{code}/',
        )
      ] = name;
    }
    expect(Object.keys(routes).sort()).toEqual(Object.keys(paths).sort());
    for (const [path, [, name]] of Object.entries(names))
      expect(routes[path]).toBe(name);
    expect(output.list('operations')).not.toContain('con.ts');
  });

  test('a schema may be named like a built-in or a part of the client', () => {
    const names = [
      'Response',
      'Blob',
      'Record',
      'Promise',
      'Omit',
      'Array',
      'Client',
      'Result',
      'CallOptions',
      'Bytes',
      'index',
      'default',
      'GetOptions',
      'LockerRequest',
    ];
    const odd = [
      'ApiClient',
      '__proto__',
      '1st',
      'a/b',
      'Parcel',
      'parcel',
      'string',
    ];
    const schemas = {
      ...Object.fromEntries(
        [...names, ...odd].map((name) => [
          name,
          object({ [name]: { format: 'binary' } }),
        ]),
      ),
      Locker: object({ id: { readOnly: true } }),
    };
    const all = object(
      Object.fromEntries(
        Object.keys(schemas).map((name) => [
          name,
          ref(name.replace('/', '~1')),
        ]),
      ),
    );
    const requestBody = {
      content: { 'multipart/form-data': { schema: all }, 'image/png': {} },
    };
    const paths = {
      '/': {
        get: { operationId: 'get', responses: { 200: json(all) } },
        put: { requestBody },
      },
    };
    const output = generate(document({ schemas, paths }));

    const pascal = (name) => name[0].toUpperCase() + name.slice(1);
    const errors = output.check(`
      ${names.map((name) => `same<api.${pascal(name)}, { ${name}: Blob | string }>();`).join('\n')}
      const result = await api.get(client);
      if (result.ok) same<[keyof typeof result.data.Parcel, keyof typeof result.data.parcel], ['Parcel', 'parcel']>();
    `);
    expect(errors).toEqual([]);
    const files = new Set(
      output.list('models').map((file) => file.toLowerCase()),
    );
    expect(files.size).toBe(Object.keys(schemas).length);
  });
});

describe('vars.tags', () => {
  const get = (operationId, tags, name) => ({
    get: { operationId, tags, responses: { 200: json(ref(name)) } },
  });
  const spec = document({
    paths: {
      '/a': get('a', ['x'], 'A'),
      '/b': get('b', ['y', 'z'], 'B'),
      '/c': get('c', undefined, 'C'),
    },
    schemas: {
      A: object({ d: ref('D') }),
      B: string,
      C: string,
      D: object({ a: ref('A') }),
      Unused: string,
    },
  });

  test('limits the output to those operations and the models that they reach', () => {
    const output = generate(spec, '--set', 'tags=x,z');
    expect(output.list('operations')).toEqual(['a.ts', 'b.ts']);
    expect(output.list('models')).toEqual(['A.ts', 'B.ts', 'D.ts']);
    expect(output.check()).toEqual([]);
  });

  test('refuses a tag that no operation has', () => {
    const { status, stderr } = run({ 'api.json': spec }, '--set', 'tags=w');
    expect(status).toBe(1);
    expect(stderr).toContain('The option tags has "w"');
    expect(stderr).toContain('x, y, z');
  });
});
