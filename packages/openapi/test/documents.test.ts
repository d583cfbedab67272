import { expect, test } from 'vitest';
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

test('a $ref is a JSON pointer inside a URI', () => {
  const requestBody = {
    content: { 'text/plain': { schema: { enum: ['box', 'delta'] } } },
  };
  const schemas = {
    Kite: {
      $ref: '#/paths/~1kites/post/requestBody/content/text~1plain/schema',
    },
    'a b~/%': { oneOf: [string, number] },
    Second: { $ref: '#/components/schemas/a%20b~0~1%25/oneOf/1' },
    '~1': string,
    Tilde: ref('~01'),
  };
  const output = generate(
    document({ schemas, paths: { '/kites': { post: { requestBody } } } }),
  );
  const errors = output.check(`
    same<api.Kite, 'box' | 'delta'>();
    same<api.Second, number>();
    same<api.Tilde, string>();
  `);
  expect(errors).toEqual([]);
});

test('a document may span files, and each $ref starts at its own', () => {
  const output = run({
    'api.yaml': `
openapi: 3.0.3
paths:
  /books/{id}: { $ref: 'paths/one%20book.yml' }
components:
  schemas:
    Book: { $ref: schemas/volume.json }
    Isbn: { type: string }
`,
    'paths/one book.yml': `
parameters: [{ $ref: '../shared.yaml#/id' }]
get:
  operationId: getBook
  responses:
    200: { $ref: '../shared.yaml#/found' }
`,
    'shared.yaml': `
id: { $ref: '#/realId' }
realId: { name: id, in: path, schema: { type: integer } }
found: { content: { application/json: { schema: { $ref: ./schemas/volume.json } } } }
`,
    'schemas/author.json': object({
      books: { items: { $ref: 'volume.json' } },
    }),
    'schemas/volume.json': {
      ...object({
        isbn: { $ref: '../api.yaml#/components/schemas/Isbn' },
        author: { $ref: 'author.json' },
        shelf: { $ref: '#/$defs/shelf' },
      }),
      $defs: { shelf: number },
    },
  });
  expect(output.stderr).toBe('');
  expect(output.list('models')).toEqual([
    'Author.ts',
    'Book.ts',
    'Isbn.ts',
    'Shelf.ts',
  ]);
  const errors = output.check(`
    const result = await api.getBook(client, { path: { id: 1 } });
    if (result.ok) same<typeof result.data.author.books, api.Book[]>();
    same<api.Book['shelf'], number>();
  `);
  expect(errors).toEqual([]);
});

const withSchema = (schema) =>
  document({ schemas: { A: object({ b: schema }) } });
const withGet = (get) => document({ paths: { '/a': { get } } });
const at = '#/components/schemas/A/properties/b';

test.each([
  [
    'a dangling $ref',
    withSchema(ref('Gone')),
    ['openapi-ref', `${at}/$ref`, 'add "Gone"'],
  ],
  [
    'a $ref to a member of Object',
    withSchema(ref('constructor')),
    ['leads nowhere'],
  ],
  [
    'a $ref to a missing file',
    withSchema({ $ref: 'gone.yaml#/B' }),
    [`${at}/$ref`, 'gone.yaml', 'does not exist'],
  ],
  [
    'a remote $ref',
    withSchema({ $ref: 'https://example.invalid/b.json' }),
    [`${at}/$ref`, 'is remote', 'Download'],
  ],
  ['a $ref to an anchor', withSchema({ $ref: '#b' }), ['not a JSON pointer']],
  [
    'a loop of references',
    withGet({ parameters: [{ $ref: '#/paths/~1a/get/parameters/0' }] }),
    ['leads back to itself'],
  ],
  [
    'Swagger 2.0',
    { swagger: '2.0' },
    ['openapi-version', 'Swagger 2.0', 'Convert it'],
  ],
  ['a later version', { openapi: '3.2.0' }, ['OpenAPI 3.2.0']],
  [
    'another kind of file',
    { name: 'x' },
    ['not an OpenAPI document', 'vars.spec'],
  ],
  ['null', 'null', ['not an OpenAPI document']],
  [
    'a schema that is text',
    withSchema('string'),
    [at, 'Expected an object, but found "string"'],
  ],
  [
    'an enum that is no list',
    withSchema({ enum: 'a' }),
    [`${at}/enum`, 'Expected a list'],
  ],
  [
    'a parameter in the body',
    withGet({ parameters: [{ name: 'a', in: 'body' }] }),
    ['parameters/0/in', '"body"'],
  ],
  [
    'a style out of place',
    withGet({ parameters: [{ name: 'a', in: 'query', style: 'label' }] }),
    ['parameters/0/style', 'deepObject'],
  ],
  [
    'a status that is none',
    withGet({ responses: { ok: {} } }),
    ['responses/ok', 'not an HTTP status'],
  ],
  [
    'one range of statuses in two spellings',
    withGet({ responses: { '4XX': {}, '4xx': {} } }),
    ['responses/4xx', 'the same range'],
  ],
  [
    'a path with no slash',
    document({ paths: { '.example.invalid': {} } }),
    ['does not start with "/"'],
  ],
])('%s is refused, with the place and the way out', (_, spec, phrases) => {
  const { status, stderr, wrote } = run({ 'api.json': spec });
  for (const phrase of ['api.json', ...phrases])
    expect(stderr).toContain(phrase);
  expect({ status, wrote }).toEqual({ status: 1, wrote: false });
});

test('a YAML alias that holds itself is refused', () => {
  const yaml =
    'openapi: 3.1.0\ncomponents:\n  schemas:\n    A: &a { items: *a }\n';
  const { status, stderr } = run({ 'api.yaml': yaml });
  expect(stderr).toMatch(/alias/i);
  expect(status).toBe(1);
});

test('whatever is left out is reported with its place', () => {
  const xml = { 'application/xml': { schema: object({ a: string }) } };
  const get = {
    servers: [{ url: '/elsewhere' }],
    callbacks: { done: {} },
    parameters: [{ name: 'stray', in: 'path' }],
    requestBody: { content: xml },
    responses: {
      200: {
        content: { ...xml, ...json(string).content },
        links: { next: {} },
      },
    },
  };
  const schemas = { A: { not: string, if: {}, type: 'file', required: true } };
  const output = generate(
    document({ schemas, webhooks: { ping: {} }, paths: { '/a': { get } } }),
  );
  for (const place of [
    'A/not',
    'A/if',
    'A/type',
    'A/required',
    '#/webhooks/ping',
    'get/servers/0',
    'get/callbacks/done',
    'get/parameters/0',
    'get/requestBody/content/application~1xml',
    '200/content/application~1xml',
    '200/links',
  ]) {
    expect(output.stderr).toContain(place);
  }
  expect(output.stderr).toContain('a body on GET');
  expect(output.check()).toEqual([]);
});
