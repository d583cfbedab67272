import { afterAll, beforeAll, expect, test } from 'vitest';
import { run } from './project';
import { startServer } from './server';

const server = await startServer();
afterAll(() => server.close());

const list = (name, place, format) =>
  `{ name: ${name}, in: ${place}, type: array, items: { type: string }, collectionFormat: ${format} }`;

const grid = (name, place, outer, inner) =>
  `{ name: ${name}, in: ${place}, type: array, collectionFormat: ${outer}, items: { type: array, collectionFormat: ${inner}, items: { type: integer } } }`;

const files = {
  'api.yaml': `
swagger: 2.0
host: ${new URL(server.url).host}
basePath: /v1/
schemes: [ws, http]
consumes: [text/plain]
produces: [application/json]
securityDefinitions:
  login: { type: basic }
parameters:
  Scan: { name: scan, in: formData, type: file, required: true }
responses:
  Rows: { description: Rows., schema: { type: string } }
definitions:
  Kite:
    required: [span]
    properties: { span: { type: integer }, tail: { $ref: 'parts.yaml#/definitions/Tail' } }
x-ms-paths:
  /kites?kind=box&comp=list:
    get:
      operationId: boxKites
      parameters: [{ name: comp, in: query, required: true, type: string, enum: [list] }]
paths:
  /lists/{ids}:
    get:
      operationId: lists
      produces: [text/csv]
      parameters:
        - ${list('ids', 'path', 'pipes')}
        - ${list('plain', 'query', '')}
        - ${list('ssv', 'query', 'ssv')}
        - ${list('tsv', 'query', 'tsv')}
        - ${list('multi', 'query', 'multi')}
        - ${list('X-Ids', 'header', 'ssv')}
        - { name: 010, in: query, type: integer, enum: [1, 2] }
      responses: { 200: { $ref: '#/responses/Rows' } }
  /grids/{path}:
    post:
      operationId: grids
      parameters:
        - ${grid('path', 'path', 'csv', 'pipes')}
        - ${grid('pipes', 'query', 'pipes', 'csv')}
        - ${grid('multi', 'query', 'multi', '')}
        - ${grid('X-Grid', 'header', 'csv', 'ssv')}
        - ${grid('field', 'formData', 'ssv', 'pipes')}
        - name: deep
          in: query
          type: array
          items: { type: array, collectionFormat: pipes, items: { type: array, collectionFormat: ssv } }
  /kites:
    parameters: [{ name: note, in: body, schema: { type: string } }]
    put: { operationId: note }
    post:
      operationId: addKite
      consumes: [application/xml, application/json]
      parameters: [{ $ref: 'parts.yaml#/parameters/Kite' }]
      responses: { 201: { schema: { $ref: Kite } } }
  /forms:
    parameters: [${list('tags', 'formData', 'csv')}]
    put:
      operationId: form
      parameters: [${list('ids', 'formData', 'multi')}]
    post:
      operationId: upload
      parameters: [{ $ref: '#/parameters/Scan' }]
      security: [{ login: [] }]
      responses: { 200: { schema: { type: file } } }
`,
  'parts.yaml': `
definitions:
  Tail: { type: string }
parameters:
  Kite: { name: kite, in: body, required: true, schema: { $ref: 'api.yaml#/definitions/Kite' } }
`,
};

let output, api, client;
beforeAll(async () => {
  output = run(files);
  api = await output.load();
  client = api.createClient({ baseUrl: server.url });
});

test('definitions are the models, and parameters have their types', () => {
  expect(output.list('models')).toEqual(['Kite.ts', 'Tail.ts']);
  const errors = output.check(`
    same<Exclude<api.AddKiteOptions['body'], string>, api.Kite>();
    same<NonNullable<NonNullable<api.ListsOptions['query']>['010']>, 1 | 2>();
    same<Extract<api.AddKiteResult, { ok: true }>['data'], api.Kite>();
    same<Extract<api.UploadResult, { ok: true }>['data'], Blob>();
    // @ts-expect-error The file is required.
    api.upload(client, { body: {} });
  `);
  expect(errors).toEqual([]);
});

test('a list is joined as its collectionFormat says', async () => {
  const two = ['a', 'b'];
  const { url, headers } = await server.saw(
    api.lists(client, {
      path: { ids: two },
      query: { plain: two, ssv: two, tsv: two, multi: two },
      headers: { 'X-Ids': two },
    }),
  );
  expect(decodeURIComponent(url)).toBe(
    '/lists/a|b?plain=a,b&ssv=a b&tsv=a\tb&multi=a&multi=b',
  );
  expect(headers).toMatchObject({ 'x-ids': 'a b', accept: 'text/csv' });
});

test('a list inside a list has its own collectionFormat', async () => {
  const rows = [
    [1, 2],
    [3, 4],
  ];
  const { url, headers, text } = await server.saw(
    api.grids(client, {
      path: { path: rows },
      query: { pipes: rows, multi: rows, deep: [rows, [[5]]] },
      headers: { 'X-Grid': rows },
      body: { field: rows },
    }),
  );
  expect([url, headers['x-grid'], text].map(decodeURIComponent)).toEqual([
    '/grids/1|2,3|4?pipes=1,2|3,4&multi=1,2&multi=3,4&deep=1 2|3 4,5',
    '1 2,3 4',
    'field=1|2 3|4',
  ]);
});

test('x-ms-paths are paths, and no field of their query is sent twice', async () => {
  const call = api.boxKites(client, { query: { comp: 'list' } });
  expect((await server.saw(call)).url).toBe('/kites?kind=box&comp=list');
});

test("an operation's consumes and body replace those above it", async () => {
  expect(await server.saw(api.note(client, { body: 'hi' }))).toMatchObject({
    headers: { 'content-type': 'text/plain' },
    text: 'hi',
  });
  const call = api.addKite(client, { body: { span: 2 } });
  expect(await server.saw(call)).toMatchObject({
    headers: { 'content-type': 'application/json' },
    text: '{"span":2}',
  });
});

test('formData is a form, and is multipart where it has a file', async () => {
  const tags = ['a', 'b'];
  const form = await server.saw(
    api.form(client, { body: { tags, ids: tags } }),
  );
  expect(decodeURIComponent(form.text)).toBe('tags=a,b&ids=a&ids=b');

  const body = { tags, scan: new Blob(['bytes']) };
  const { bytes, headers } = await server.saw(api.upload(client, { body }));
  const parts = await new Response(bytes, { headers }).formData();
  expect(parts.getAll('tags')).toEqual(['a,b']);
  expect(await parts.get('scan').text()).toBe('bytes');
});

test('host, basePath and securityDefinitions set up the client', async () => {
  const client = api.createClient({
    auth: { login: { username: 'a', password: 'b' } },
    fetch: async (url, { headers }) =>
      Response.json([url, new Headers(headers).get('authorization')]),
  });
  const { data } = await api.upload(client, { body: { scan: new Blob([]) } });
  expect(JSON.parse(await data.text())).toEqual([
    `${server.url}/v1/forms`,
    'Basic YTpi',
  ]);
});
