import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { generateZod } from '../zod-project';

// npm has the JSON Schema Test Suite up to draft 4, on which OpenAPI 2.0 and 3.0 build.
const folder = new URL(
  '../../node_modules/json-schema-test-suite/tests/draft4/',
  import.meta.url,
);
const groups = [...readdirSync(folder).sort(), 'optional/format.json']
  .filter((file) => file.endsWith('.json'))
  .flatMap((file) => JSON.parse(readFileSync(new URL(file, folder), 'utf8')))
  .filter(({ schema }) => !JSON.stringify(schema).includes('http://'));

test('the verdicts are those of the JSON Schema Test Suite', async () => {
  const schemas = Object.fromEntries(
    groups.map(({ schema }, n) => [
      `M${n}`,
      JSON.parse(JSON.stringify(schema), (key, value) =>
        key === '$ref'
          ? value.replace('#', `#/components/schemas/M${n}`)
          : value,
      ),
    ]),
  );
  const out = generateZod(schemas);
  expect(out.compile()).toEqual([]);
  const zod = await out.load();
  const cases = groups.flatMap(({ description, tests }, n) =>
    tests.map((one) => ({ ...one, group: description, name: `M${n}Schema` })),
  );
  const differences = cases
    .filter(
      ({ name, data, valid }) => zod[name].safeParse(data).success !== valid,
    )
    .map(({ group, description }) => `${group}: ${description}`);
  expect({ cases: cases.length, differences }).toEqual({
    cases: 273,
    differences: [
      // With no `type`, the model is an object or an array, and Zod follows it.
      'additionalProperties being false does not allow other properties: ignores non-objects',
      'a schema given for items: ignores non-arrays',
      'patternProperties validates properties matching a regex: ignores non-objects',
      'object properties validation: ignores non-objects',
      'root pointer ref: match',
      'root pointer ref: recursive match',
      // RFC 3986 gives every URI a scheme, and Ajv refuses this one too.
      'validation of URIs: a valid protocol-relative URI',
    ],
  });
}, 120_000);
