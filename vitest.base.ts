import { defineConfig } from 'vitest/config';

/** With these, `npm test` takes twice as long. `ALL_TESTS=1` adds them, as in CI. */
const LONG = [
  'test/example?(s).test.ts',
  'test/{init,init-tsconfig,tpl,watch}.test.ts',
  'test/output/{command,edits,faults,typecheck}.test.ts',
  'test/{free-code/verify,merge/formatting,scaffolds/files}.test.ts',
];

// Turbo sets the first. Run in a package's own folder, vitest takes every test.
const isQuick = !!process.env.TURBO_HASH && !process.env.ALL_TESTS;

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: [
      '**/node_modules/**',
      'test/fixtures/**',
      ...(isQuick ? LONG : []),
    ],
    passWithNoTests: isQuick,
    // Tests spawn the command and the compiler; this only ends one that hangs.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // .ci/run adds up these reports.
    reporters: ['default', ['json', { outputFile: '.vitest/report.json' }]],
  },
});
