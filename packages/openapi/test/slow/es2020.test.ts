import { expect, test } from 'vitest';
import { createProject, document, object, runIn, string } from '../project';

test('zod/ and mocks/ compile for ES2020', () => {
  const at = { ...string, format: 'date-time' };
  const id = { type: 'integer', format: 'int64' };
  const schemas = {
    Either: { anyOf: [object({ at }), object({ id })] },
    Both: { allOf: [object({ at }), object({ id })], minProperties: 1 },
  };
  const get = { responses: { 204: { description: '' } } };
  const files = { 'api.json': document({ schemas, paths: { '/a': { get } } }) };
  const options = '{ zod: true, mocks: true, dates: true, int64: true }';
  const out = runIn(createProject(files, options));
  const errors = out.check(
    `import './out/zod/index.js';
    import './out/mocks/index.js';
    // @ts-expect-error
    Object.hasOwn({}, 'a');`,
    { target: 'es2020', lib: ['es2020', 'dom'] },
  );
  expect(errors).toEqual([]);
});
