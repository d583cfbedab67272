import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['checks/**/*.test.ts'],
    // Checks run the compiler on thousands of files; this only ends one that hangs.
    testTimeout: 600_000,
    hookTimeout: 600_000,
    // .ci/run adds this report to those of the workspace.
    reporters: ['default', ['json', { outputFile: '.vitest/report.json' }]],
  },
});
