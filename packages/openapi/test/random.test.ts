import { expect, test } from 'vitest';
import { document, generate, ref } from './project';

/** Small groups of schemas that refer to each other in every way, seeded. */
function randomSchemas(seed, groups) {
  const below = (limit) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * limit);
  };
  const pick = (...items) => items[below(items.length)];
  const some = (make) => Array.from({ length: 1 + below(3) }, make);
  const key = () => pick('kind', 'a', 'b');

  function schema(names, depth) {
    const link = () => ref(pick(...names));
    const inner = () =>
      depth === 0 || below(2) ? link() : schema(names, depth - 1);
    const keywords = () =>
      pick(
        link,
        () => ({ type: pick('string', 'object', 'array', ['object', 'null']) }),
        () => ({ enum: some(() => pick('x', 1, null)) }),
        () => ({
          properties: Object.fromEntries(some(() => [key(), inner()])),
        }),
        () => ({
          properties: { [key()]: { [pick('readOnly', 'writeOnly')]: true } },
        }),
        () => ({ required: some(key) }),
        () => ({ additionalProperties: pick(true, false, inner()) }),
        () => ({ items: inner() }),
        () => ({ prefixItems: some(inner), minItems: below(3) }),
        () => ({ allOf: some(inner) }),
        () => ({ allOf: [link()] }),
        () => ({ [pick('oneOf', 'anyOf')]: some(inner) }),
        () => ({ discriminator: { propertyName: key() } }),
        () => ({
          discriminator: {
            propertyName: key(),
            mapping: { x: pick(...names) },
          },
        }),
      )();
    return Object.assign({}, ...some(keywords));
  }

  return Object.fromEntries(
    Array.from({ length: groups }).flatMap((_, group) => {
      const names = ['A', 'B', 'C', 'D'].map((name) => name + group);
      return names.map((name) => [name, schema(names, 2)]);
    }),
  );
}

test('random schemas give types that compile', () => {
  const schemas = randomSchemas(
    Number(process.env.SEED ?? 1),
    Number(process.env.N ?? 250),
  );
  expect(generate(document({ schemas })).check()).toEqual([]);
});
