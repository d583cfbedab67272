import { mergeConfig } from 'vitest/config';
import base from '../../vitest.base.ts';

export default mergeConfig(base, {
  test: {
    globalSetup: 'test/setup.ts',
    maxWorkers: 2,
    // An install from git fetches the build tools and builds, with cold caches.
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
