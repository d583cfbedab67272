import { defineIndex } from '@tscgen/core';

// The last three have an index each, so that the client needs none of their libraries.
export default defineIndex({
  filter: (path) => !/^(runtime|zod|query|mocks)\//.test(path),
});
