import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProject, runIn } from './project';

test('references resolve as JSON Schema 2020-12 says', () => {
  const folder = createProject({
    'api.yaml': `
openapi: 3.2.0
$self: https://example.invalid/api/main
components:
  schemas:
    Word: { $anchor: item, type: string }
    ByAnchor: { $ref: '#item' }
    BySelf: { $ref: 'https://example.invalid/api/main#/components/schemas/Word' }
    ById: { $ref: 'shapes/box#item' }
    ByUrn: { $ref: 'urn:flag' }
    Box:
      $id: shapes/box
      required: [own, pointer, sibling, outer]
      properties:
        own: { $ref: '#item' }
        pointer: { $ref: '#/$defs/item' }
        sibling: { $ref: lid }
        outer: { $ref: '#/components/schemas/Word' }
      $defs:
        item: { $anchor: item, type: number }
        lid: { $id: lid, const: lid }
    Tree:
      $dynamicAnchor: node
      required: [next]
      properties: { next: { $dynamicRef: '#node' } }
    Far: { $ref: 'more.yaml#/far' }
    Remote: { $ref: 'http://ann:secret@127.0.0.1:9/a.yaml?key=secret' }
`,
    'more.yaml': `
far: { $ref: '#deep' }
other: { $anchor: deep, const: deep }
flag: { $id: 'urn:flag', type: boolean }
`,
  });
  const output = runIn(folder);
  const errors = output.check(`
    same<[api.ByAnchor, api.BySelf, api.ById, api.ByUrn], [string, string, number, boolean]>();
    same<api.Box, { own: number; pointer: number; sibling: 'lid'; outer: string }>();
    same<api.Tree['next'], api.Tree>();
    same<api.Far, 'deep'>();
    same<api.Remote, unknown>();
  `);
  expect(errors).toEqual([]);
  expect(output.stderr.match(/^warning.*/gm)).toEqual([
    expect.stringContaining('remoteRefs'),
  ]);
  expect(output.stderr).not.toContain('secret');
});

test('a $ref may stand for a map or a list, in a file of any name', () => {
  const folder = createProject({
    'real/api.yaml': `
paths: { $ref: 'parts\\paths' }
components: { schemas: { $ref: 'parts/100% é?.txt' } }
x-shared: [{ name: q, in: query, required: true, schema: { type: string } }]
`,
    'real/parts/paths': `
/a:
  get:
    operationId: first
    operationId: a
    tags: { $ref: '#/x-tags' }
    parameters: { $ref: '../api.yaml#/x-shared' }
    responses: { $ref: '#/x-responses' }
x-tags: [one]
x-responses:
  200: { content: { application/json: { schema: { $ref: '../api.yaml#/components/schemas/Pair' } } } }
`,
    'real/parts/100% é?.txt': `\uFEFF{
      "Pair": { "required": ["a", "b", "c", "d"], "properties": {
        "a": { "$ref": "a%20b.json" }, "b": { "$ref": "../alias/a%2520b.json" },
        "c": { "$ref": "gone.yaml" }, "d": { "$ref": "broken.json" } } }
    }`,
    'real/parts/a%20b.json':
      '{ "type": "integer", "maximum": 18446744073709551615 }',
    'real/parts/broken.json': '{\n"type" 1 }',
  });
  symlinkSync('real/api.yaml', join(folder, 'link.yaml'));
  symlinkSync('parts', join(folder, 'real/alias'));

  const output = runIn(folder, '--set', 'spec=link.yaml', '--set', 'tags=one');
  expect(output.stderr).toContain('version is missing');
  expect(output.stderr).toMatch(/gone\.yaml: .*does not exist/);
  expect(output.stderr).toContain('broken.json, line 2');
  expect(output.stderr).not.toContain('rounded');
  expect(output.list('models')).toHaveLength(2);
  const errors = output.check(`
    const result = await api.a(client, { query: { q: '' } });
    if (result.ok) same<typeof result.data, api.Pair>();
    same<api.Pair, { a: number; b: number; c: unknown; d: unknown }>();
  `);
  expect(errors).toEqual([]);
});

test('a parent stands for its heirs in any file that is read', () => {
  const output = runIn(
    createProject({
      'api.yaml': `
swagger: '2.0'
definitions:
  Home:
    required: [pet, cat, toy, fish]
    properties:
      pet: { $ref: 'pets.yaml#/Pet' }
      cat: { $ref: 'pets.yaml#/Cat' }
      toy: { $ref: dog.yaml }
      fish: { $ref: 'pond.yaml#/definitions/Water' }
`,
      'dog.yaml': 'enum: [toy]',
      'pets.yaml': `
Pet: { discriminator: kind, required: [kind], properties: { kind: { type: string } } }
Cat: { allOf: [{ $ref: '#/Pet' }] }
Pug: { allOf: [{ $ref: '#/Dog' }] }
Dog: { allOf: [{ $ref: '#/Pet' }, { properties: { bark: { type: string } } }] }
Owner: { properties: { pet: { $ref: '#/Pet' } } }
Broken: { allOf: [{ $ref: '#/Gone' }, { $ref: '#/Broken' }] }
`,
      'pond.yaml': `
definitions:
  Water: { type: string }
  Carp: { allOf: [{ $ref: 'pets.yaml#/Pet' }] }
`,
    }),
  );
  expect(output.stderr).not.toContain('warning');
  expect(output.list('models').join(' ').replaceAll('.ts', '')).not.toMatch(
    /Owner|Broken/,
  );
  const errors = output.check(`
    same<api.Pet['kind'], 'Cat' | 'Dog' | 'Pug' | 'Carp'>();
    same<api.Dog, 'toy'>();
  `);
  expect(errors).toEqual([]);
});
