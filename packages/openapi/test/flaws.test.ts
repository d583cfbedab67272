import { beforeAll, expect, test } from 'vitest';
import { document, generate, json, number, object, string } from './project';

const get = (operationId, more) => ({ get: { operationId, ...more } });
const query = { name: 'q', in: 'query', schema: string };
const form = 'application/x-www-form-urlencoded';

const paths = {
  '.example.invalid': get('noSlash'),
  '/aws?list#Action=List': get('aws'),
  '/express/:id': get('express', {
    parameters: [{ name: 'id', in: 'Path', type: 'integer' }],
  }),
  '/template{?q,page}': get('template', { parameters: [query] }),
  'https://example.invalid/whole': get('whole'),
  '/upper': { POST: { operationId: 'upper', tags: 'one' }, put: 'soon' },
  '/null': null,
  '/nulls': get('nulls', {
    parameters: [null],
    tags: [null],
    requestBody: null,
    responses: { 200: null },
  }),
  '/statuses': get('statuses', {
    responses: {
      '200 OK': json(string),
      '4xx': json(string),
      '4XX': json(number),
      ok: {},
    },
  }),
  '/older': {
    post: {
      operationId: 'older',
      parameters: [
        { name: 'it', in: 'body', required: 'true', schema: number },
        { name: 'n', in: 'query', required: 'true', type: 'integer' },
      ],
      responses: { 200: { schema: string } },
    },
  },
  '/optional': get('optional', {
    parameters: [{ in: 'query' }, { $ref: '#/gone' }, query],
  }),
  '/required': get('required', { parameters: [{ name: 'a', required: true }] }),
  '/loop': get('loop', {
    parameters: [{ $ref: '#/paths/~1loop/get/parameters/0' }],
  }),
  '/lost': { post: { operationId: 'lost', requestBody: { $ref: '#/gone' } } },
  '/empty': get('empty', { requestBody: json({ type: 'object' }) }),
  '/real': get('real', { requestBody: json(object({ a: string })) }),
  '/later': {
    query: { operationId: 'search', requestBody: json(string) },
    additionalOperations: { PURGE: { operationId: 'purge' } },
    ...get('filter', {
      parameters: [
        {
          name: 'all',
          in: 'querystring',
          content: { [form]: { $ref: '#/components/mediaTypes/Filter' } },
        },
      ],
    }),
  },
};
const mediaTypes = { Filter: { schema: object({ size: number }) } };

let output, api, client;
beforeAll(async () => {
  const components = { mediaTypes };
  output = generate(document({ openapi: '3.3.0', paths, components }));
  api = await output.load();
  client = api.createClient({
    baseUrl: 'http://127.0.0.1',
    fetch: async (url, { method, body }) =>
      new Response(`${method} ${url.slice(16)} ${body ?? ''}`.trim()),
  });
});

test.each([
  ['noSlash', {}, 'GET /.example.invalid'],
  ['aws', {}, 'GET /aws?list'],
  ['express', { path: { id: 7 } }, 'GET /express/7'],
  ['template', { query: { q: 'a', page: 2 } }, 'GET /template?q=a&page=2'],
  ['upper', {}, 'POST /upper'],
  ['nulls', {}, 'GET /nulls'],
  ['older', { query: { n: 1 }, body: 2 }, 'POST /older?n=1 2'],
  ['optional', { query: { q: 'a' } }, 'GET /optional?q=a'],
  ['lost', { body: [1] }, 'POST /lost [1]'],
  ['search', { body: 'a' }, 'QUERY /later "a"'],
  ['purge', {}, 'PURGE /later'],
  ['filter', { query: { size: 3 } }, 'GET /later?size=3'],
])('%s sends what its authors meant', async (name, options, request) => {
  expect((await api[name](client, options)).data).toBe(request);
});

test('the types are what the authors meant', () => {
  const errors = output.check(`
    same<api.ExpressOptions['path'], { id: number }>();
    same<[api.OlderOptions['body'], api.OlderOptions['query']['n']], [number, number]>();
    same<Extract<api.OlderResult, { ok: true }>['data'], string>();
    same<NonNullable<api.FilterOptions['query']>, { size: number }>();
    same<Extract<api.NullsResult, { ok: true }>['data'], unknown>();
    const result = await api.statuses(client);
    if (result.ok) same<typeof result.data, string>();
    if (result.status === 404) same<typeof result.data, string | number>();
  `);
  expect(errors).toEqual([]);
});

test.each([
  ['newer than OpenAPI 3.2', '#/openapi'],
  ['whole URL, so its operation is left out', 'whole/get'],
  ['not an operation', 'upper/put'],
  ['not an HTTP status', 'responses/ok'],
  ['optional parameter cannot be sent', 'optional/get/parameters/0'],
  ['calls are sent without it', 'optional/get/parameters/1'],
  ['required parameter cannot be sent', 'required/get/parameters/0'],
  ['leads back to itself', 'loop/get/parameters/0'],
  ['any value is sent, as JSON', 'lost/post/requestBody'],
  ['a body on GET', 'real/get'],
])('a warning says "%s"', (reason, place) => {
  const warnings = output.stderr.split(/^warning/m);
  expect(warnings.find((text) => text.includes(reason))).toContain(place);
});

test('an operation that could only send a wrong request is left out', () => {
  expect(Object.keys(api)).toContain('optional');
  expect(Object.keys(api)).not.toContain('required');
  expect(Object.keys(api)).not.toContain('whole');
});

test('what does no harm gets no warning', () => {
  expect(output.stderr).not.toMatch(/~1(empty|null|older|aws|later)/);
});
