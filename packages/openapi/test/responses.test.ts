import { afterAll, beforeAll, expect, test } from 'vitest';
import { document, generate, json, number, object, string } from './project';
import { startServer } from './server';

const lamp = object({ watts: number });
const problem = object({ title: string });
const get = (operationId, responses) => ({ get: { operationId, responses } });
const paths = {
  '/lamp': get('getLamp', { 200: json(lamp), 404: json(problem) }),
  '/lamps/{id}/off': {
    put: {
      operationId: 'turnOff',
      responses: { 204: { description: 'Off.' } },
    },
  },
  '/ranges': get('ranges', {
    201: json(lamp),
    '2XX': json(number),
    404: json(string),
    '4XX': json(problem),
    default: json({ type: 'boolean' }),
  }),
  '/default': get('onlyDefault', { default: json(lamp) }),
  '/vague': get('vague', { 200: { description: 'The list.' } }),
  '/nothing': get('nothing', undefined),
  '/media': get('media', {
    200: {
      content: { 'application/xml': { schema: lamp }, ...json(lamp).content },
    },
    201: { content: { 'text/csv': {}, 'image/png': {} } },
    202: { content: { '*/*': { schema: lamp } } },
    204: json(lamp),
  }),
  '/photo': get('photo', { 200: { content: { 'image/png': {} } } }),
  '/csv': get('csv', {
    200: { content: { 'text/csv': {} } },
    404: json(problem),
  }),
};

let output, api, server, client;
beforeAll(async () => {
  output = generate(document({ paths }));
  api = await output.load();
  server = await startServer();
  client = api.createClient({ baseUrl: server.url });
});
afterAll(() => server.close());

test.each([
  [200, 'application/json', '{"watts":40}', { watts: 40 }],
  [200, 'Application/JSON; charset=utf-8', '\uFEFFnull', null],
  [404, 'application/problem+json', '{"title":"Gone"}', { title: 'Gone' }],
  [502, 'text/html', '<h1>Oh é</h1>', '<h1>Oh é</h1>'],
  [418, 'application/xml', '<pot/>', '<pot/>'],
  [200, 'text/plain; charset=iso-8859-1', Buffer.from([0xe9]), 'é'],
  [200, 'text/plain; charset=nonsense', 'é', 'é'],
  [200, 'application/json', '', undefined],
  [500, 'text/plain', '', undefined],
  [200, 'image/png', '', undefined],
  [304, undefined, '', undefined],
])('status %i with %s resolves', async (status, type, body, data) => {
  server.reply({ status, type, body });
  const result = await api.getLamp(client);
  expect(result).toStrictEqual({
    ok: status === 200,
    status,
    data,
    response: expect.any(Response),
  });
  expect(result.response.headers.get('content-type')).toBe(type ?? null);
});

test('other media types give a Blob', async () => {
  server.reply({ status: 200, type: 'image/png', body: Buffer.from([0, 255]) });
  const { data } = await api.getLamp(client);
  expect([data.type, ...new Uint8Array(await data.arrayBuffer())]).toEqual([
    'image/png',
    0,
    255,
  ]);
});

test.each([
  [200, expect.objectContaining({ size: 0, type: 'image/png' })],
  [204, undefined],
  [404, undefined],
])(
  'an empty download is a Blob, if its status is a success with a body: %i',
  async (status, data) => {
    server.reply({ status, type: 'image/png', body: '' });
    expect((await api.photo(client)).data).toEqual(data);
  },
);

test('204 resolves with no data', async () => {
  const result = await api.turnOff(client, { path: { id: '7' } });
  expect(result).toMatchObject({ ok: true, status: 204, data: undefined });
  expect(server.received.at(-1)).toMatchObject({
    method: 'PUT',
    url: '/lamps/7/off',
  });
});

test('the client asks for the media types that its types describe', async () => {
  const accept = async (call) => (await server.saw(call)).headers.accept;
  expect(await accept(api.getLamp(client))).toBe('application/json');
  expect(await accept(api.csv(client))).toBe('text/csv, application/json');
  expect(await accept(api.media(client))).not.toContain('xml');
  expect(
    await accept(api.getLamp(client, { headers: { Accept: 'a/b' } })),
  ).toBe('a/b');
});

test('a malformed body rejects, with the response and its text', async () => {
  server.reply({ status: 200, type: 'application/json', body: '{"watts"' });
  await expect(api.getLamp(client)).rejects.toMatchObject({
    name: 'SyntaxError',
    text: '{"watts"',
    response: { status: 200 },
  });
});

test('a broken connection rejects', async () => {
  server.reply({ act: (response) => response.destroy() });
  await expect(api.getLamp(client)).rejects.toThrow('fetch failed');
});

test('a signal ends the call', async () => {
  const controller = new AbortController();
  server.reply({ act: () => controller.abort() });
  const call = api.getLamp(client, { signal: controller.signal });
  await expect(call).rejects.toMatchObject({ name: 'AbortError' });
});

test('a result narrows on ok and on status', () => {
  const errors = output.check(`
    type Lamp = { watts: number };
    const a = await api.getLamp(client);
    if (a.ok) same<typeof a.data, Lamp>();
    if (a.status === 200) same<typeof a.ok, true>();
    if (a.status === 404) same<typeof a.data, { title: string }>();
    if (a.status === 418) same<[typeof a.ok, typeof a.data], [false, unknown]>();
    if (a.status === 299) same<typeof a.ok, true>();
    same<typeof a.response, Response>();
    // @ts-expect-error
    a.data.watts;
    // @ts-expect-error
    void (a.ok && a.status === 404);

    const b = await api.turnOff(client, { path: { id: '7' } });
    if (b.ok) same<typeof b.data, undefined>();

    const c = await api.ranges(client);
    if (c.status === 201) same<typeof c.data, Lamp>();
    if (c.status === 200) same<typeof c.data, number>();
    if (c.status === 404) same<typeof c.data, string>();
    if (c.status === 400) same<typeof c.data, { title: string }>();
    if (c.status === 503) same<typeof c.data, boolean>();
    if (c.ok) same<typeof c.data, Lamp | number>();

    const d = await api.onlyDefault(client);
    if (d.ok) same<typeof d.data, Lamp>();
    else same<typeof d.data, Lamp>();

    const e = await api.nothing(client);
    if (e.ok) same<typeof e.data, unknown>();

    const vague = await api.vague(client);
    if (vague.ok) same<typeof vague.data, unknown>();

    const f = await api.media(client);
    if (f.status === 200) same<typeof f.data, Lamp>();
    if (f.status === 201) same<typeof f.data, string | Blob>();
    if (f.status === 202) same<typeof f.data, Lamp>();
    if (f.status === 204) same<typeof f.data, undefined>();
  `);
  expect(errors).toEqual([]);
});

test('the output compiles with the types of Node in place of the DOM', () => {
  expect(output.check('', { lib: ['es2022'], types: ['node'] })).toEqual([]);
});

test('the output compiles for ES2020', () => {
  const options = { target: 'es2020', lib: ['es2020', 'dom'] };
  expect(output.check('', options)).toEqual([]);
});
