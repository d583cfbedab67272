import { expect } from 'vitest';
import { document, generate, object, ref } from './project';

/**
 * Each row: a type's name, its schema, values that it takes, values that it
 * refuses. The rows make one document, so they may refer to each other.
 */
export function expectTypes(openapi, rows, usage = '') {
  const schemas = Object.fromEntries(
    rows.filter(([, schema]) => schema !== null),
  );
  const output = generate(document({ openapi, schemas }));
  const lines = rows.flatMap(([name, , good = [], bad = []]) => [
    ...good.map((value) => `take<api.${name}>(${value});`),
    ...bad.map(
      (value) =>
        `// @ts-expect-error ${name} ${value}\ntake<api.${name}>(${value});`,
    ),
  ]);
  const source = ['export function take<T>(_: T): void {}', ...lines, usage];
  expect(output.check(source.join('\n'))).toEqual([]);
  for (const file of output.list('models')) {
    expect(output.read(`models/${file}`)).not.toMatch(/\bany\b/);
  }
  return output;
}

export const array = (items) => ({ type: 'array', items });
export const optional = (properties) => object(properties, []);
export const extend = (name, properties = {}, more = {}) => ({
  allOf: [ref(name), object(properties)],
  ...more,
});
