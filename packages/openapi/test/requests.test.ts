import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { document, generate, json, object, string } from './project';
import { startServer } from './server';

const values = ['x y', ['a,b', 'c'], { w: 3, h: 4 }];
const styles = [
  ['path', 'simple', false, '/x%20y', '/a%2Cb,c', '/w,3,h,4'],
  ['path', 'simple', true, '/x%20y', '/a%2Cb,c', '/w=3,h=4'],
  ['path', 'label', false, '/.x%20y', '/.a%2Cb,c', '/.w,3,h,4'],
  ['path', 'label', true, '/.x%20y', '/.a%2Cb.c', '/.w=3.h=4'],
  ['path', 'matrix', false, '/;v=x%20y', '/;v=a%2Cb,c', '/;v=w,3,h,4'],
  ['path', 'matrix', true, '/;v=x%20y', '/;v=a%2Cb;v=c', '/;w=3;h=4'],
  ['query', 'form', false, '?v=x%20y', '?v=a%2Cb,c', '?v=w,3,h,4'],
  ['query', 'form', true, '?v=x%20y', '?v=a%2Cb&v=c', '?w=3&h=4'],
  [
    'query',
    'spaceDelimited',
    false,
    '?v=x%20y',
    '?v=a%2Cb%20c',
    '?v=w%203%20h%204',
  ],
  [
    'query',
    'pipeDelimited',
    false,
    '?v=x%20y',
    '?v=a%2Cb%7Cc',
    '?v=w%7C3%7Ch%7C4',
  ],
  [
    'query',
    'deepObject',
    true,
    '?v=x%20y',
    '?v%5B0%5D=a%2Cb&v%5B1%5D=c',
    '?v%5Bw%5D=3&v%5Bh%5D=4',
  ],
  ['header', 'simple', false, 'x y', 'a,b,c', 'w,3,h,4'],
  ['header', 'simple', true, 'x y', 'a,b,c', 'w=3,h=4'],
  ['cookie', 'form', false, 'v=x%20y', 'v=a%2Cb,c', 'v=w,3,h,4'],
  ['cookie', 'form', true, 'v=x%20y', 'v=a%2Cb; v=c', 'w=3; h=4'],
].map(([place, style, explode, ...wire], id) => ({
  place,
  style,
  explode,
  wire,
  id,
}));

const get = (operationId, ...parameters) => ({
  get: { operationId, parameters },
});
const post = (operationId, content) => ({
  post: { operationId, requestBody: { content } },
});
const query = (name, more = {}) => ({ name, in: 'query', schema: {}, ...more });
const binary = { type: 'string', format: 'binary' };
const bytes = new Uint8Array([0, 255, 195, 40, 13, 10, 45, 45]);

const paths = {
  ...Object.fromEntries(
    styles.map(({ place, style, explode, id }) => [
      place === 'path' ? `/${id}/{v}` : `/${id}`,
      get(`style${id}`, { name: 'v', in: place, style, explode, schema: {} }),
    ]),
  ),
  '/paints': get(
    'paints',
    query('hue', { schema: { type: 'array', items: string } }),
  ),
  '/songs/{title}': get('song', { name: 'title', in: 'path', schema: string }),
  '/pairs/{a}{b}/x': get('pair'),
  '/search?fixed=1#variant': get(
    'search',
    query('link', { allowReserved: true }),
    query('filter', { schema: undefined, ...json({ type: 'object' }) }),
    query('deep', { style: 'deepObject' }),
    query('__proto__', { explode: false }),
    query('constructor'),
  ),
  '/odd/{__proto__}/{toString}': get('odd'),
  '/shelves/{id}': {
    parameters: [
      { name: 'id', in: 'path', style: 'matrix', schema: string },
      query('a', { explode: false }),
      query('b', { explode: false }),
    ],
    ...get('shelf', query('b')),
  },
  '/{scope}/roles': get('scope', {
    name: 'scope',
    in: 'path',
    'x-ms-skip-url-encoding': true,
  }),
  '/v1/{+name}': get('named', { name: 'name', in: 'path' }),
  '/bucket/{Key+}': get('greedy', { name: 'Key', in: 'path' }),
  '/delimited/{p}': get(
    'delimited',
    { name: 'p', in: 'path', style: 'pipeDelimited' },
    { name: 'h', in: 'header', style: 'spaceDelimited' },
    { name: 'c', in: 'cookie', style: 'cookie' },
    query('tabs', { style: 'tabDelimited' }),
    query('wrong', { style: 'matrix' }),
  ),
  '/whole-form': get('wholeForm', {
    name: 'q',
    in: 'querystring',
    content: {
      'application/x-www-form-urlencoded': {
        schema: object({ a: {} }),
        encoding: { a: { explode: false } },
      },
    },
  }),
  '/whole-json': get('wholeJson', {
    name: 'q',
    in: 'querystring',
    ...json({}),
  }),
  '/patch': post('sendPatch', {
    'application/json-patch+json': {},
    'application/merge-patch+json': {},
    'application/json; v=1': {},
  }),
  '/patches': post('sendPatches', {
    'text/plain': {},
    'application/json-patch+json': {},
    'application/merge-patch+json': {},
  }),
  '/lines': post('sendLines', {
    'application/x-ndjson': { schema: object({ a: string }) },
  }),
  '/sequence': post('sendSequence', {
    'application/json-seq': { schema: { type: 'array', items: string } },
  }),
  '/merge': post('sendMerge', {
    'application/merge-patch+json': {},
    'application/json': {},
  }),
  '/json-file': post('sendJsonFile', {
    'application/json': { schema: binary },
  }),
  '/one-file': post('sendFile', { 'multipart/form-data': { schema: binary } }),
  '/parts': post('sendParts', {
    'multipart/form-data': {
      schema: object({
        coded: { ...string, contentEncoding: 'base64' },
        picture: { contentMediaType: 'image/png' },
        either: binary,
      }),
      encoding: { either: { contentType: 'image/gif, image/jpeg' } },
    },
  }),
  '/json': post('sendJson', { 'application/merge-patch+json': { schema: {} } }),
  '/form': post('sendForm', {
    'application/x-www-form-urlencoded': {
      schema: { type: 'object' },
      encoding: {
        csv: { explode: false },
        deep: { style: 'deepObject' },
        flat: { style: 'form' },
        quoted: { contentType: 'application/json' },
      },
    },
  }),
  '/scans': post('sendScans', {
    'multipart/form-data': {
      schema: object({
        scans: { type: 'array', items: binary },
        caption: string,
      }),
      encoding: {
        cover: { contentType: 'image/png' },
        csv: { explode: false },
      },
    },
  }),
  '/text': post('sendText', { 'text/plain': { schema: string } }),
  '/bytes': post('sendBytes', { 'application/octet-stream': {} }),
  '/image': post('sendImage', { 'image/*': { schema: binary } }),
  '/any': post('sendAny', { '*/*': { schema: object({ a: string }) } }),
  '/either': post('sendEither', {
    'application/x-www-form-urlencoded': { schema: object({ a: string }) },
    'application/json': { schema: object({ a: string }) },
  }),
};

let output, api, server, client;
beforeAll(async () => {
  output = generate(document({ openapi: '3.2.0', paths }));
  api = await output.load();
  server = await startServer();
  client = api.createClient({ baseUrl: server.url });
});
afterAll(() => server.close());

const send = (name, options, via = client) =>
  server.saw(api[name](via, options));
const urlOf = async (...args) => (await send(...args)).url;

describe('parameters', () => {
  test.each(styles)(
    'in $place follow $style with explode $explode',
    async ({ place, wire, id }) => {
      const group = { header: 'headers', cookie: 'cookies' }[place] ?? place;
      const seen = [];
      for (const v of values) {
        const { url, headers } = await send(`style${id}`, { [group]: { v } });
        seen.push(headers.v ?? headers.cookie ?? url.slice(`/${id}`.length));
      }
      expect(seen).toEqual(wire);
    },
  );

  test('follow the delimited styles anywhere, and the default for a style out of place', async () => {
    const list = ['a', 'b/'];
    const options = {
      path: { p: list },
      headers: { h: list },
      cookies: { c: list },
      query: { tabs: list, wrong: list },
    };
    expect(await send('delimited', options)).toMatchObject({
      url: '/delimited/a%7Cb%2F?tabs=a%09b%2F&wrong=a&wrong=b%2F',
      headers: { h: 'a b/', cookie: 'c=a; c=b/' },
    });
    expect(output.stderr).toContain('A style that is not allowed');
  });

  test('in a querystring are one value', async () => {
    const query = { a: [1, 2] };
    expect(await urlOf('wholeForm', { query })).toBe('/whole-form?a=1,2');
    expect(await urlOf('wholeJson', { query })).toBe(
      '/whole-json?%7B%22a%22%3A%5B1%2C2%5D%7D',
    );
  });

  test('may be URLSearchParams, Headers or a URL', async () => {
    const options = {
      query: new URLSearchParams('hue=a&hue=b'),
      headers: new Headers({ h: '1' }),
    };
    expect(await send('paints', options)).toMatchObject({
      url: '/paints?hue=a&hue=b',
      headers: { h: '1' },
    });
    expect(await urlOf('paints', { query: { hue: new URL('a:b') } })).toBe(
      '/paints?hue=a%3Ab',
    );
  });

  test('a query array is exploded by default', async () => {
    const query = { hue: ['teal', 'rust'] };
    expect(await urlOf('paints', { query })).toBe('/paints?hue=teal&hue=rust');
  });

  test('absent values are left out, and falsy ones are not', async () => {
    for (const hue of [undefined, null, []]) {
      expect(await urlOf('paints', { query: { hue } })).toBe('/paints');
    }
    const query = { hue: [0, false, ''] };
    expect(await urlOf('paints', { query })).toBe(
      '/paints?hue=0&hue=false&hue=',
    );
  });

  test("a path's parameters apply unless the operation has its own", async () => {
    const options = { path: { id: '7' }, query: { a: [1, 2], b: [3, 4] } };
    expect(await urlOf('shelf', options)).toBe('/shelves/;id=7?a=1,2&b=3&b=4');
  });

  test.each([
    [
      { link: 'a/b:c?d=%20%&e#f+g é' },
      'link=a/b:c?d=%20%25%26e%23f%2Bg%20%C3%A9',
    ],
    [{ filter: { a: [1] } }, 'filter=%7B%22a%22%3A%5B1%5D%7D'],
    [{ deep: { a: { b: 1 } } }, 'deep%5Ba%5D%5Bb%5D=1'],
    [{ constructor: { page: 1, sort: ['a', 'b'] } }, 'page=1&sort=a&sort=b'],
    [{ constructor: new Date(0) }, 'constructor=1970-01-01T00%3A00%3A00.000Z'],
    [
      { ['__proto__']: [1, 2], constructor: [3, 4] },
      '__proto__=1,2&constructor=3&constructor=4',
    ],
  ])('the query %j is sent as %s', async (query, wire) => {
    expect(await urlOf('search', { query })).toBe(`/search?fixed=1&${wire}`);
  });
});

describe('a path value', () => {
  test.each([
    ['up/down #2?', 'up%2Fdown%20%232%3F'],
    ['../admin', '..%2Fadmin'],
    ['..\\admin', '..%5Cadmin'],
    ['%2e%2e', '%252e%252e'],
    ['.\t.', '.%09.'],
    ['{title}$&', '%7Btitle%7D%24%26'],
  ])('%j is encoded', async (title, wire) => {
    expect(await urlOf('song', { path: { title } })).toBe(`/songs/${wire}`);
  });

  test.each([
    ['song', { title: '.' }],
    ['song', { title: '..' }],
    ['song', { title: ['..'] }],
    ['song', { title: '' }],
    ['song', {}],
    ['pair', { a: '.', b: '.' }],
    ['style2', { v: '.' }],
    ['odd', {}],
    ['scope', { scope: 'a/../b' }],
    ['scope', { scope: 'a/%2E./b' }],
    ['scope', { scope: '..%2fb' }],
    ['scope', { scope: '/' }],
    ['greedy', { Key: 'a/..' }],
  ])('is refused in %s when it is %j', async (name, path) => {
    const before = server.received.length;
    await expect(api[name](client, { path })).rejects.toThrow('The path value');
    expect(server.received).toHaveLength(before);
  });

  test.each([
    [
      'scope',
      { scope: '//subs/a b/c%20?#\\' },
      '/subs/a%20b/c%20%3F%23%5C/roles',
    ],
    ['named', { name: 'projects/a:b' }, '/v1/projects/a:b'],
    ['greedy', { Key: 'a/b+%20' }, '/bucket/a/b%2B%2520'],
  ])('keeps its slashes in %s', async (name, path, url) => {
    expect(await urlOf(name, { path })).toBe(url);
  });

  test('may have the name of a member of Object', async () => {
    const path = { ['__proto__']: 'a', toString: 'b' };
    expect(await urlOf('odd', { path })).toBe('/odd/a/b');
  });
});

describe('bodies', () => {
  test.each([
    ['sendJson', { a: ['é'] }, 'application/merge-patch+json', '{"a":["é"]}'],
    ['sendJson', null, 'application/merge-patch+json', 'null'],
    ['sendJson', 'hi', 'application/merge-patch+json', '"hi"'],
    ['sendJson', undefined, undefined, ''],
    ['sendText', 'a "é"\n', 'text/plain', 'a "é"\n'],
    ['sendAny', { a: 'b' }, 'application/json', '{"a":"b"}'],
    ['sendPatch', {}, 'application/json; v=1', '{}'],
    ['sendPatches', [], 'application/json-patch+json', '[]'],
    [
      'sendLines',
      [{ a: 'b\n' }, { a: 'c' }],
      'application/x-ndjson',
      '{"a":"b\\n"}\n{"a":"c"}\n',
    ],
    ['sendLines', '{"a":"b"}\n', 'application/x-ndjson', '{"a":"b"}\n'],
    ['sendSequence', ['a'], 'application/json-seq', '\x1e"a"\n'],
    ['sendMerge', {}, 'application/merge-patch+json', '{}'],
    ['sendJsonFile', new Blob(['[1]']), 'application/json', '[1]'],
    ['sendBytes', new Blob(['ab']).stream(), 'application/octet-stream', 'ab'],
    [
      'sendForm',
      new URLSearchParams('a=1&a=2'),
      'application/x-www-form-urlencoded',
      'a=1&a=2',
    ],
    ['sendEither', { a: 'b' }, 'application/json', '{"a":"b"}'],
  ])('%s writes %j', async (name, body, type, text) => {
    const seen = await send(name, { body });
    expect([seen.method, seen.headers['content-type'], seen.text]).toEqual([
      'POST',
      type,
      text,
    ]);
  });

  test('a bigint is written as its digits, wherever it is', async () => {
    const n = -(2n ** 63n) + 1n;
    const body = { a: [{ n }], text: `${n}`, late: { toJSON: () => n } };
    expect((await send('sendJson', { body })).text).toBe(
      `{"a":[{"n":${n}}],"text":"${n}","late":${n}}`,
    );
    expect((await send('sendJson', { body: n })).text).toBe(`${n}`);
    expect((await send('sendForm', { body: { n } })).text).toBe(`n=${n}`);
    const options = { path: { id: n }, query: { a: [n] }, headers: { n } };
    expect(await send('shelf', options)).toMatchObject({
      url: `/shelves/;id=${n}?a=${n}`,
      headers: { n: `${n}` },
    });
  });

  test('contentType picks another of the media types', async () => {
    const contentType = 'application/x-www-form-urlencoded';
    const seen = await send('sendEither', { body: { a: 'b' }, contentType });
    expect([seen.headers['content-type'], seen.text]).toEqual([
      contentType,
      'a=b',
    ]);
  });

  test('a form follows its encodings', async () => {
    const { text } = await send('sendForm', {
      body: {
        plain: 'a&b=c+d',
        list: [1, 2],
        nested: { a: 1 },
        none: null,
        csv: [1, 2],
        deep: { a: 1 },
        flat: { x: 1 },
        quoted: 'q',
      },
    });
    expect([...new URLSearchParams(text)]).toEqual([
      ['plain', 'a&b=c+d'],
      ['list', '1'],
      ['list', '2'],
      ['nested', '{"a":1}'],
      ['csv', '1,2'],
      ['deep[a]', '1'],
      ['x', '1'],
      ['quoted', '"q"'],
    ]);
  });

  const formOf = ({ bytes, headers }) =>
    new Response(bytes, {
      headers: { 'content-type': headers['content-type'] },
    }).formData();

  test('multipart has a part for each file, with its bytes intact', async () => {
    const scans = [
      new File([bytes], 'a.png', { type: 'image/png' }),
      new Blob([bytes, bytes]),
    ];
    const headers = { 'Content-Type': 'application/json' };
    const seen = await send(
      'sendScans',
      { body: { scans, caption: 'Côte' } },
      api.createClient({ baseUrl: server.url, headers }),
    );
    expect(seen.headers['content-type']).toMatch(
      /^multipart\/form-data; boundary=\w+$/,
    );
    const form = await formOf(seen);
    const [first, second] = form.getAll('scans');
    expect([...form.keys()]).toEqual(['scans', 'scans', 'caption']);
    expect([first.name, first.type]).toEqual(['a.png', 'image/png']);
    expect([...new Uint8Array(await first.arrayBuffer())]).toEqual([...bytes]);
    expect([...new Uint8Array(await second.arrayBuffer())]).toEqual([
      ...bytes,
      ...bytes,
    ]);
    expect(form.get('caption')).toBe('Côte');
  });

  test('multipart gives parts their types, and keeps names as text', async () => {
    const body = {
      cover: bytes,
      meta: { a: 1 },
      csv: ['a b', 2],
      'x"\r\ny': 1,
    };
    const seen = await send('sendScans', { body });
    const form = await formOf(seen);
    expect(form.get('cover').type).toBe('image/png');
    expect(form.get('csv')).toBe('a b,2');
    expect(seen.text).toContain(
      'name="meta"\r\nContent-Type: application/json\r\n\r\n{"a":1}\r\n',
    );
    expect(seen.text).toContain('name="x%22%0D%0Ay"\r\n\r\n1\r\n');
  });

  test('a FormData, a lone file and a finished multipart body all arrive', async () => {
    const form = new FormData();
    form.append('file', new Blob([bytes]));
    for (const body of [
      form,
      new Blob([bytes]),
      await new Response(form).blob(),
    ]) {
      const file = (await formOf(await send('sendFile', { body }))).get('file');
      expect(new Uint8Array(await file.arrayBuffer())).toEqual(bytes);
    }
  });

  test('a part has the type that the document implies, unless its value has one', async () => {
    const typesOf = async (file) => {
      const body = { coded: 'AA==', picture: file, either: file };
      return (await send('sendParts', { body })).text.match(
        /(?<=Content-Type: ).*/g,
      );
    };
    const coded = 'application/octet-stream';
    expect(await typesOf(new Blob(['a']))).toEqual([
      coded,
      'image/png',
      'image/gif',
    ]);
    expect(await typesOf(new Blob(['a'], { type: 'image/jpeg' }))).toEqual([
      coded,
      'image/jpeg',
      'image/jpeg',
    ]);
  });

  test.each([
    ['sendJson', { body: new FormData() }],
    ['sendJson', { body: { a: [new Set([1])] } }],
    ['sendJson', { body: { a: Promise.resolve(1) } }],
    ['sendForm', { body: new Map([['a', 1]]) }],
    ['sendScans', { body: { scans: new ReadableStream() } }],
    ['sendScans', { body: new ReadableStream() }],
    ['sendBytes', { body: (async function* () {})() }],
    ['paints', { query: { hue: new Set(['a']) } }],
  ])('%s refuses what it would send empty (%#)', async (name, options) => {
    await expect(api[name](client, options)).rejects.toThrow("can't");
  });

  test('binary data arrives as it is', async () => {
    for (const body of [
      bytes,
      bytes.buffer,
      Buffer.from(bytes),
      new Blob([bytes]),
    ]) {
      const seen = await send('sendBytes', { body });
      expect([...seen.bytes]).toEqual([...bytes]);
      expect(seen.headers['content-type']).toBe('application/octet-stream');
    }
    const body = new Blob([bytes], { type: 'image/gif' });
    expect((await send('sendImage', { body })).headers['content-type']).toBe(
      'image/gif',
    );
  });
});

describe('the client', () => {
  test.each([
    ['/api/v2', '/api/v2/paints?hue=a'],
    ['/api/v2/', '/api/v2/paints?hue=a'],
    ['/api?key=1', '/api/paints?key=1&hue=a'],
  ])('keeps %s from its baseUrl', async (rest, url) => {
    for (const baseUrl of [server.url + rest, new URL(server.url + rest)]) {
      const via = api.createClient({ baseUrl });
      expect(await urlOf('paints', { query: { hue: 'a' } }, via)).toBe(url);
    }
  });

  test('asks for its headers anew each time, and a call overrides them', async () => {
    let count = 0;
    const via = api.createClient({
      baseUrl: server.url,
      headers: async () => ({
        Authorization: `Bearer ${++count}`,
        'X-A': 'client',
        'X-B': undefined,
      }),
    });
    const first = await send('paints', undefined, via);
    const second = await send('paints', { headers: { 'x-a': 'call' } }, via);
    expect(first.headers).toMatchObject({
      authorization: 'Bearer 1',
      'x-a': 'client',
    });
    expect(second.headers).toMatchObject({
      authorization: 'Bearer 2',
      'x-a': 'call',
    });
    expect(first.headers).not.toHaveProperty('x-b');
  });

  test('takes a Headers object, and adds cookies to those in it', async () => {
    const headers = new Headers({ cookie: 'session=1' });
    const via = api.createClient({ baseUrl: server.url, headers });
    const seen = await send('style14', { cookies: { v: 'a' } }, via);
    expect(seen.headers.cookie).toBe('session=1; v=a');
  });

  test('uses the fetch that it is given', async () => {
    const via = api.createClient({
      baseUrl: server.url,
      fetch: (url, init) => fetch(`${url}?via=mine`, init),
    });
    expect(await urlOf('paints', {}, via)).toBe('/paints?via=mine');
  });

  test('needs a baseUrl', () => {
    expect(() => api.createClient({})).toThrow('baseUrl');
  });
});
