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

test('a flaw is a warning, and each kind is told once', () => {
  const gone = Array.from({ length: 40 }, (_, n) => [`p${n}`, ref('Gone')]);
  const schemas = {
    A: object(Object.fromEntries(gone)),
    B: object({ text: 'words', list: { enum: 'a or b' }, fine: number }),
  };
  const output = generate(document({ schemas }));
  expect(output.stderr.match(/leads nowhere/g)).toHaveLength(1);
  expect(output.stderr).toContain('#/components/schemas/A/properties/p0/$ref');
  expect(output.stderr).toContain('and 35 more, 40 in all');
  expect(output.stderr).toContain('list/enum (expected a list)');
  const errors = output.check(`
    same<api.A['p0'], unknown>();
    same<api.B['text'], unknown>();
  `);
  expect(errors).toEqual([]);
});

test.each([
  ['another kind of file', { name: 'x' }],
  ['null', 'null'],
])('%s is refused', (_, spec) => {
  const { status, stderr, wrote } = run({ 'api.json': spec });
  expect(stderr).toContain('not an OpenAPI document');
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
  const schemas = { A: { not: string, if: {}, type: 'gadget', required: 1 } };
  const output = generate(
    document({ schemas, webhooks: { ping: {} }, paths: { '/a': { get } } }),
  );
  for (const place of [
    'A/not',
    'A/if',
    'A/type',
    'A/required',
    '#/webhooks/ping',
    'get/callbacks/done',
    'get/parameters/0',
    'get/requestBody/content/application~1xml',
    '200/links',
  ]) {
    expect(output.stderr).toContain(place);
  }
  expect(output.stderr).toContain('a body on GET');
  expect(output.check()).toEqual([]);
});
