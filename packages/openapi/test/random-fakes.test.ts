import fc from 'fast-check';
import { expect, test } from 'vitest';
import { importSources, seeds } from './mocks';
import { document, generate, ref } from './project';
import { createJudge } from './second-opinion';

const COUNT = 150;
const key = fc.constantFrom('a', 'b', 'c');
const count = fc.nat(4);
const bound = fc.constantFrom(-3, 0, 0.5, 2, 7, 100);
const scalar = fc.constantFrom(
  '',
  'a',
  'ab1',
  'xyzzy',
  -4,
  0,
  1,
  1.5,
  6,
  200,
  true,
);
const some = (fields, ...requiredKeys) => fc.record(fields, { requiredKeys });

const { schema, value } = fc.letrec((tie) => {
  const inner = tie('schema');
  const members = fc.array(inner, { minLength: 2, maxLength: 3 });
  const depth = { maxDepth: 2, depthIdentifier: 'schema' };
  return {
    schema: fc.oneof(
      depth,
      fc.oneof(
        // An enum that disagrees with a type is read as its author meant it, unlike in Ajv.
        fc
          .subarray(['', 'a', 'ab1', 'xyzzy'], { minLength: 1 })
          .map((values) => ({ type: 'string', enum: values })),
        some({ type: fc.constantFrom('boolean', ['string', 'null']) }, 'type'),
        some(
          {
            type: fc.constantFrom('integer', 'number'),
            minimum: bound,
            exclusiveMaximum: bound,
            multipleOf: fc.constantFrom(0.1, 0.5, 2, 3),
          },
          'type',
        ),
        some(
          {
            type: fc.constant('string'),
            minLength: count,
            maxLength: fc.constantFrom(3, 12, 40),
            pattern: fc.constantFrom('^a', '\\d$', '^[a-z]+$', '^(x|yz+)*y?$'),
          },
          'type',
        ),
        some(
          {
            type: fc.constant('string'),
            format: fc.constantFrom('date', 'email', 'uri'),
          },
          'type',
          'format',
        ),
      ),
      some(
        {
          type: fc.constant('array'),
          items: inner,
          minItems: count,
          maxItems: fc.integer({ min: 2, max: 5 }),
          uniqueItems: fc.boolean(),
        },
        'type',
      ),
      some(
        {
          type: fc.constant('object'),
          properties: fc.dictionary(key, inner),
          required: fc.uniqueArray(key),
          additionalProperties: fc.oneof(fc.boolean(), inner),
          minProperties: fc.nat(2),
          maxProperties: fc.integer({ min: 2, max: 5 }),
        },
        'type',
      ),
      ...['allOf', 'anyOf', 'oneOf'].map((word) =>
        some({ [word]: members }, word),
      ),
      some({ not: inner }, 'not'),
      some({ if: inner, then: inner, else: inner }, 'if', 'then'),
    ),
    value: fc.oneof(
      { maxDepth: 2 },
      scalar,
      fc.array(tie('value'), { maxLength: 4 }),
      fc.dictionary(key, tie('value'), { noNullPrototype: true }),
    ),
  };
});

test('a fake of a random schema passes Ajv, and is found if a random value passes', async () => {
  const schemas = fc.sample(schema, { seed: 16, numRuns: COUNT });
  const values = fc.sample(value, { seed: 16, numRuns: 300 });
  const spec = document({
    schemas: Object.fromEntries(
      schemas.map((one, index) => [`S${index}`, one]),
    ),
  });
  const output = generate(spec, '--set', 'mocks=true');
  const fakes = await importSources(output, ['mocks/fakes']);
  const judge = createJudge(spec);

  const faults = [];
  let made = 0;
  for (const [index, one] of schemas.entries()) {
    const fits = (json) => judge(ref(`S${index}`), json).length === 0;
    for (const seed of seeds(4)) {
      let fake;
      try {
        fake = fakes[`fakeS${index}`](seed);
      } catch (error) {
        expect(error.message).toContain(`Can't make a fake S${index}:`);
        if (values.some(fits)) faults.push(['missed', one, values.find(fits)]);
        break;
      }
      if (!fits(fake)) faults.push(['wrong', one, fake]);
      made++;
    }
  }
  expect(faults.map((fault) => JSON.stringify(fault))).toEqual([]);
  expect(made).toBeGreaterThan(2 * COUNT);
});
