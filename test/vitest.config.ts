import { defineConfig } from 'vitest/config';
import base from '../vitest.base.ts';

const { reporters, ...shared } = base.test!;

export default defineConfig({
  test: {
    reporters,
    projects: [
      { test: { ...shared, name: 'quick', include: ['api/*.test.ts'] } },
    ],
  },
});
