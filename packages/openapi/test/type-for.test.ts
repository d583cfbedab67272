import { expect, test } from 'vitest';
import { array, extend } from './expect-types';
import { createProject, document, object, ref, runIn, string } from './project';

const link = { ...string, format: 'uri' };
const generateWith = (schemas, options) =>
  runIn(createProject({ 'api.json': document({ schemas }) }, options));

test('typeFor replaces a type, and leaves null, docs and optionality', () => {
  const schemas = {
    Money: { ...object({ cents: string }), description: 'An amount.' },
    Page: object(
      {
        links: array(link),
        home: { ...link, nullable: true, description: 'The start.' },
        price: ref('Money'),
        day: { ...string, format: 'date' },
        at: { ...string, format: 'date-time' },
      },
      ['links', 'price', 'day', 'at'],
    ),
    Home: { $ref: '#/components/schemas/Page/properties/home' },
    Pet: { ...object({ kind: string }), discriminator: 'kind' },
    Cat: extend('Pet'),
    Fee: { oneOf: [ref('Money')], discriminator: 'kind' },
  };
  const output = generateWith(
    schemas,
    `{
      dates: true,
      typeFor: ((seen) => (schema, name) => {
        if (seen.has(schema)) throw new Error('Asked twice.');
        seen.add(schema);
        if (name === 'Money' || name === 'Pet') return t.bigintType();
        if (schema.format === 'date') return t.numberType();
        return schema.format === 'uri' && t.globalType('URL');
      })(new Set()),
    }`,
  );
  expect(output.status, output.stderr).toBe(0);
  const errors = output.check(`
    same<api.Page, { links: URL[]; home?: URL | null; price: bigint; day: number; at: Date }>();
    same<api.Home, URL | null>();
    same<api.Pet, bigint>();
    same<api.Fee, bigint>();
    same<api.Cat['kind'], 'Cat'>();`);
  expect(errors).toEqual([]);
  expect(output.read('models/Page.ts')).toContain('/** The start. */');
  expect(output.read('models/Money.ts')).toBe(
    '/** An amount. */\nexport type Money = bigint;\n',
  );
});

test.each([
  ["() => 'URL'", "typeFor() returned 'URL', which is not a type."],
  ['(schema) => schema.title.length', 'typeFor() threw: Cannot read'],
])('typeFor: %s is an error with the place', (rule, message) => {
  const output = generateWith({ Link: link }, `{ typeFor: ${rule} }`);
  expect(output.stderr).toContain(message);
  expect(output.stderr).toContain('api.json#/components/schemas/Link');
  expect(output).toMatchObject({ status: 1, wrote: false });
});
