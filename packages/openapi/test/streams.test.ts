import { once } from 'node:events';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import {
  document,
  generate,
  json,
  number,
  object,
  ref,
  string,
} from './project';
import { startServer } from './server';

const SSE = 'text/event-stream';
const WATCH = 'application/json;stream=watch';
const binary = { type: 'string', format: 'binary' };
const tick = { schema: ref('Tick') };
const named = (name, data) => object({ event: { const: name }, data });
const holding = (contentSchema) => ({
  ...string,
  contentMediaType: 'application/json',
  contentSchema,
});
const contents = {
  text: { [SSE]: { schema: string } },
  ticks: { [SSE]: tick },
  ended: {
    [SSE]: {
      schema: { anyOf: [ref('Tick'), { ...string, enum: ['[DONE]'] }] },
    },
  },
  whole: { [SSE]: { itemSchema: object({ data: holding(ref('Tick')) }) } },
  mixed: {
    [SSE]: {
      itemSchema: {
        oneOf: [named('tick', holding(ref('Tick'))), named('note', string)],
      },
    },
  },
  vague: { [SSE]: { schema: { oneOf: [ref('Tick'), string] } } },
  lines: { 'application/x-ndjson': tick },
  list: {
    'application/jsonl': { schema: { type: 'array', items: ref('Tick') } },
  },
  sequence: {
    'application/json-seq': { $ref: '#/components/mediaTypes/Ticks' },
  },
  choice: {
    'application/json': tick,
    [SSE]: {},
    [WATCH]: tick,
    'application/pdf': {},
    'text/csv': {},
  },
  table: { 'application/json': tick, 'text/csv': {} },
  file: { 'application/json': { schema: binary }, 'text/csv': {} },
};
const paths = Object.fromEntries(
  Object.entries(contents).map(([operationId, content]) => [
    `/${operationId}`,
    {
      get: { operationId, responses: { 200: { content }, 404: json(string) } },
    },
  ]),
);
paths['/lines'].post = {
  operationId: 'upload',
  requestBody: { content: contents.lines },
};
const components = {
  schemas: { Tick: object({ n: number }) },
  mediaTypes: { Ticks: { itemSchema: ref('Tick') } },
};

let output, api, server, client;
beforeAll(async () => {
  output = generate(document({ paths, components }));
  api = await output.load();
  server = await startServer();
  client = api.createClient({ baseUrl: server.url });
});
afterAll(() => server.close());

async function collect({ data }) {
  const items = [];
  for await (const item of data) items.push(item);
  return items;
}

/** The items of a body, which must be the same if it arrives byte by byte. */
async function itemsOf(name, type, body, options) {
  server.reply({ status: 200, type, body });
  const items = await collect(await api[name](client, options));
  const bytes = new ReadableStream({
    start(controller) {
      for (const byte of Buffer.from(body))
        controller.enqueue(Uint8Array.of(byte));
      controller.close();
    },
  });
  const fetch = async () =>
    new Response(bytes, { headers: { 'content-type': type } });
  expect(await collect(await api[name]({ ...client, fetch }, options))).toEqual(
    items,
  );
  return items;
}

const message = (data, more) => ({ event: 'message', id: '', data, ...more });

describe('an event stream', () => {
  test.each([
    ['\uFEFFdata: é😀\n\n', [message('é😀')]],
    ['\uFEFF\uFEFFdata: a\n\n', []],
    [
      'data: a\r\ndata:b\rdata:  c\n\r\ndata: d\r\r',
      [message('a\nb\n c'), message('d')],
    ],
    [
      ': note\nretry: 5\nData: x\ndata : x\n\ndata: a:b\u2028\n\n',
      [message('a:b\u2028')],
    ],
    ['data\n\ndata\ndata\n\n', [message(''), message('\n')]],
    [
      'event: x\n\ndata: a\n\nevent: y\ndata: b\n\ndata: c\n\n',
      [message('a'), message('b', { event: 'y' }), message('c')],
    ],
    [
      'id: 1\n\ndata: a\n\nid: 2\0\ndata: b\n\nid\ndata: c\n\n',
      [message('a', { id: '1' }), message('b', { id: '1' }), message('c')],
    ],
    ['data: [DONE]\n\ndata: cut\n', [message('[DONE]')]],
    ['', []],
  ])('%j follows the HTML standard', async (body, events) => {
    expect(await itemsOf('text', SSE, body)).toEqual(events);
  });

  test.each(['ticks', 'ended', 'whole'])(
    'of JSON is parsed, up to [DONE]: %s',
    async (name) => {
      const body =
        'data: {"n":\ndata: 1}\n\ndata:\n\ndata: [DONE]\n\ndata: 2\n\n';
      expect(await itemsOf(name, SSE, body)).toEqual([message({ n: 1 })]);
    },
  );

  test('is parsed by the name of each event, or not at all if names cannot tell', async () => {
    const body = 'event: tick\ndata: {"n":1}\n\nevent: note\ndata: 2\n\n';
    const dataOf = async (name) =>
      (await itemsOf(name, SSE, body)).map(({ data }) => data);
    expect(await dataOf('mixed')).toEqual([{ n: 1 }, '2']);
    expect(await dataOf('vague')).toEqual(['{"n":1}', '2']);
  });
});

test.each([
  ['lines', 'application/x-ndjson', '{"n":1}\r\n\n{"n":2}'],
  ['lines', 'text/plain', '{"n":1}\n{"n":2}\n'],
  ['list', 'application/jsonl', '{"n":1}\n{"n":2}\n'],
  [
    'sequence',
    'application/json-seq',
    '\x1e{"n":1,\n"s":"\\"{"\n}\n\x1e{"n":2}\n',
  ],
  ['choice', 'application/json', '{"n":1}\n{\n"n":2}\n', { accept: WATCH }],
])('%s as %s gives its values', async (...args) => {
  expect(await itemsOf(...args)).toMatchObject([{ n: 1 }, { n: 2 }]);
});

/** Starts a stream that stays open. */
async function open(name, type, text, options) {
  let response;
  server.reply({
    act: (given) =>
      (response = given).writeHead(200, { 'content-type': type }).write(text),
  });
  const { data } = await api[name](client, options);
  return { data, response, closed: once(response, 'close') };
}

test('items arrive as they are sent, and leaving the loop closes the connection', async () => {
  const { data, response, closed } = await open(
    'ticks',
    SSE,
    'data: {"n":1}\r\r',
  );
  const seen = [];
  for await (const event of data) {
    if (seen.push(event.data.n) === 2) break;
    response.write('data: {"n":2}\n\n');
  }
  await closed;
  expect(seen).toEqual([1, 2]);
});

test('a stream can be closed while it waits', async () => {
  const { data, closed } = await open('text', SSE, ':\n');
  const next = data.next();
  await Promise.all([data.return(), closed]);
  expect((await next).done).toBe(true);
});

test('an item that is not JSON throws, and closes the connection', async () => {
  const stream = await open('lines', 'application/x-ndjson', '{"n":\n');
  await expect(collect(stream)).rejects.toMatchObject({
    name: 'SyntaxError',
    text: '{"n":',
  });
  await stream.closed;
});

test('an abort or a broken connection throws in the loop', async () => {
  const controller = new AbortController();
  const first = await open('text', SSE, ':\n', {
    signal: controller.signal,
    timeout: 60_000,
  });
  controller.abort();
  await expect(collect(first)).rejects.toMatchObject({ name: 'AbortError' });
  const second = await open('text', SSE, ':\n');
  second.response.destroy();
  await expect(collect(second)).rejects.toThrow('terminated');
});

test('a failure is read whole, by its own content type', async () => {
  server.reply({ status: 404, type: 'application/json', body: '"gone"' });
  expect((await api.lines(client)).data).toBe('gone');
  server.reply({ status: 500, type: SSE, body: 'oh' });
  expect((await api.text(client)).data).toBe('oh');
});

test('accept picks a media type, and JSON is the default', async () => {
  const call = async (name, accept, type) => {
    server.reply({ status: 200, type, body: '1' });
    const { data } = await api[name](client, { accept });
    return [server.received.at(-1).headers.accept, data];
  };
  const [JSON, PDF, blob] = [
    'application/json',
    'application/pdf',
    expect.any(Blob),
  ];
  expect(await call('choice', undefined, JSON)).toEqual([JSON, 1]);
  expect(await call('choice', 'text/csv', 'text/csv')).toEqual([
    'text/csv',
    '1',
  ]);
  expect(await call('choice', PDF, 'text/plain')).toEqual([PDF, blob]);
  expect(await call('file', undefined, JSON)).toEqual([JSON, blob]);
  expect(await call('file', 'text/csv', 'text/csv')).toEqual(['text/csv', '1']);
  expect(output.stderr).not.toContain('JSON here');
});

test.each([
  ['choice', SSE, 200, 'application/json', '{"n":1}'],
  ['choice', SSE, 201, 'application/json', '{"n":1}'],
  ['choice', SSE, 200, WATCH, undefined],
  ['choice', 'application/json', 200, SSE, undefined],
  ['table', 'application/json', 200, SSE, undefined],
  ['table', 'application/json', 200, 'text/csv', '{"n":1}'],
  ['table', 'text/csv', 200, 'application/json', '{"n":1}'],
  ['table', 'text/csv', 200, 'image/png', '{"n":1}'],
])(
  '%s with accept %s rejects a %i of %s',
  async (name, accept, status, type, text) => {
    server.reply({ status, type, body: '{"n":1}' });
    await expect(api[name](client, { accept, retry: 1 })).rejects.toMatchObject(
      {
        name: 'TypeError',
        message: `The call asked for ${accept}, but the ${status} response is ${type}.`,
        response: { status },
        text,
      },
    );
  },
);

test.each([
  ['text/csv', 200, 'text/plain', '1', '1'],
  ['text/csv', 404, 'application/json', '1', 1],
  ['text/csv', 204, undefined, '', undefined],
  ['application/json', 200, 'application/hal+json', '1', 1],
  [undefined, 200, 'text/csv', '1', '1'],
])('accept %s takes a %i of %s', async (accept, status, type, body, data) => {
  server.reply({ status, type, body });
  expect((await api.table(client, { accept })).data).toBe(data);
});

test('the type of data follows the schema and accept', () => {
  const errors = output.check(`
    type Data<R> = Extract<Awaited<R>, { status: 200 }> extends { data: infer D } ? D : never;
    type Events<D, N = string> = { event: N; id: string; data: D };
    same<Data<api.TextResult | api.VagueResult>, AsyncIterable<Events<string>>>();
    same<Data<api.TicksResult | api.EndedResult | api.WholeResult>, AsyncIterable<Events<api.Tick>>>();
    same<Data<api.MixedResult>, AsyncIterable<Events<api.Tick, 'tick'> | Events<string, 'note'>>>();
    same<Data<api.LinesResult | api.ListResult | api.SequenceResult>, AsyncIterable<api.Tick>>();
    same<Data<api.FileResult>, Blob>();
    same<Extract<api.UploadOptions['body'], string | unknown[]>, string | api.Tick[]>();
    same<Data<api.ChoiceResult | ReturnType<typeof api.choice>>, api.Tick>();

    const a = api.choice(client, { accept: '${SSE}' });
    same<Data<typeof a>, AsyncIterable<Events<string>>>();
    const b = api.choice(client, { accept: Date.now() ? 'application/pdf' : undefined });
    same<Data<typeof b>, Blob | api.Tick>();
    const c = api.choice(client, {} as api.ChoiceOptions);
    same<Data<typeof c>, api.Tick>();
    // @ts-expect-error
    api.choice(client, { accept: 'image/png' });
    // @ts-expect-error
    api.text(client, { accept: '${SSE}' });
  `);
  expect(errors).toEqual([]);
});
