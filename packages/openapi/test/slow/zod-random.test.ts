import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ref } from '../project';
import { createJudge, generateZod } from '../zod-project';

const seed = Number(process.env.SEED ?? 16);
const COUNT = 150;
const key = fc.constantFrom('a', 'b', 'xa');
const count = fc.nat(2);
const scalar = fc.constantFrom(null, true, 0, 1, 2, 1.5, '', 'a', 'ab', '😀');
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    scalar,
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(key, tie('value'), { noNullPrototype: true }),
  ),
}));

const some = (type, fields) =>
  fc
    .tuple(
      fc.record(fields),
      fc.subarray(Object.keys(fields), {
        maxLength: Math.min(3, Object.keys(fields).length),
      }),
    )
    .map(([all, keys]) => ({
      ...(type && { type }),
      ...Object.fromEntries(keys.map((k) => [k, all[k]])),
    }));

// Each has a `type` where the types would imply one, as Zod follows the types there.
const { schema } = fc.letrec((tie) => {
  const inner = tie('schema');
  const child = fc.oneof(
    { arbitrary: inner, weight: 5 },
    fc.nat(COUNT - 1).map((n) => ref(`M${n}`)),
  );
  const list = fc.array(inner, { minLength: 1, maxLength: 3 });
  const object = some('object', {
    properties: fc.dictionary(key, child, { noNullPrototype: true }),
    required: fc.uniqueArray(key, { maxLength: 2 }),
    additionalProperties: fc.oneof(fc.boolean(), child),
    patternProperties: child.map((one) => ({ '^x': one })),
    minProperties: count,
    propertyNames: fc.constant({ maxLength: 1 }),
    dependentRequired: fc.constant({ a: ['b'] }),
  });
  const objects = fc.array(object, { minLength: 2, maxLength: 3 });
  return {
    schema: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(
        some('string', {
          minLength: count,
          maxLength: count,
          pattern: fc.constant('^a'),
        }),
        some('integer', { minimum: count, exclusiveMaximum: count }),
        some(['number', 'null'], {
          maximum: count,
          multipleOf: fc.constantFrom(0.5, 2),
        }),
        some(undefined, { minimum: count, maxLength: count, minItems: count }),
        fc
          .uniqueArray(value, {
            minLength: 1,
            maxLength: 3,
            selector: JSON.stringify,
          })
          .map((values) => ({ enum: values })),
      ),
      object,
      object,
      some('array', {
        items: child,
        prefixItems: list,
        minItems: count,
        maxItems: count,
        uniqueItems: fc.boolean(),
      }),
      some('array', { contains: inner, maxContains: count }),
      fc.record({ allOf: fc.oneof(list, objects) }),
      fc.record({ anyOf: list }),
      fc.record({ oneOf: fc.oneof(list, objects) }),
      fc.record({ not: inner }),
      fc.record({ if: inner, then: inner, else: inner }),
    ),
  };
});

test('random schemas infer their models, and judge random values as Ajv does', async () => {
  const schemas = Object.fromEntries(
    fc
      .sample(schema, { seed, numRuns: COUNT })
      .map((one, n) => [`M${n}`, JSON.parse(JSON.stringify(one))]),
  );
  const out = generateZod(schemas);
  const errors = out.compile();
  const zod = await out.load();
  const judge = createJudge(schemas);
  const values = fc.sample(value, { seed, numRuns: 300 });
  const disputes = Object.keys(schemas).flatMap((name) =>
    values
      .filter((one) => {
        const { success, data } = zod[`${name}Schema`].safeParse(one);
        if (success) expect(data).toEqual(one);
        return success !== judge(name, one);
      })
      .slice(0, 1)
      .map(
        (one) =>
          `${JSON.stringify(schemas[name])} on ${JSON.stringify(one)}: Ajv says ${judge(name, one)}`,
      ),
  );
  const faults = errors.map((error) => {
    const [name] =
      /M\d+/.exec(error.split('\n').at(-1)) ?? /M\d+/.exec(error) ?? [];
    return `${error}\n${JSON.stringify(schemas[name])}`;
  });
  expect([...disputes, ...faults].join('\n\n')).toBe('');
}, 120_000);
