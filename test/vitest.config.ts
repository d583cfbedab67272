import { defineConfig } from 'vitest/config';
import base from '../vitest.base.ts';

const { reporters, ...shared } = base.test!;

export default defineConfig({
  test: {
    reporters,
    maxWorkers: 2,
    projects: [
      {
        test: {
          ...shared,
          name: 'quick',
          include: ['{api,lint,release}/*.test.ts'],
        },
      },
      {
        test: {
          name: 'installs',
          include: ['installs/*.test.ts'],
          globalSetup: 'installs/setup.ts',
          // An install from git fetches the build tools and builds, with cold caches.
          testTimeout: 900_000,
          hookTimeout: 900_000,
        },
      },
      {
        test: {
          name: 'documents',
          include: ['documents/*.test.ts'],
          // These run the compiler on thousands of files; this only ends one that hangs.
          testTimeout: 600_000,
          hookTimeout: 600_000,
        },
      },
    ],
  },
});
