import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['**/node_modules/**', 'test/fixtures/**'],
    // Tests spawn the command and the compiler; this only ends one that hangs.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // .ci/run adds up these reports.
    reporters: ['default', ['json', { outputFile: '.vitest/report.json' }]],
  },
});
