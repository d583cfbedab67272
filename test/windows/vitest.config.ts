import { defineConfig } from 'vitest/config';
import base from '../../vitest.base.ts';

export default defineConfig({
  test: {
    ...base.test,
    include: ['*.test.ts'],
    globalSetup: 'setup.ts',
    maxWorkers: 2,
    // Each test starts many processes under Wine; this only ends one that hangs.
    testTimeout: 600_000,
  },
});
