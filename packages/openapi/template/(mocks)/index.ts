import { defineIndex } from '@tscgen/core';

export default defineIndex({
  filter: (path) => path === 'fakes.ts' || path === 'handlers.ts',
});
