import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { defineConfig, type Options } from 'tsup';
import { library } from '../../tsup.base';

// The builds run at once, so none may clean up after another began.
rmSync('dist', { recursive: true, force: true });

/**
 * A file that Node starts by its path. It exists as ESM alone, and is one file:
 * on Node 20, loading shared chunks took a tenth of a small run.
 */
const startedByPath = (name: string): Options => ({
  ...library,
  clean: false,
  dts: false,
  splitting: false,
  format: 'esm',
  entry: [`src/entry/${name}.ts`],
});

/**
 * The hooks' thread would have to load all of core again for the one function
 * that it always needs, so that function is built in from its source. What it loads on demand
 * stays outside.
 */
const withCoreBuiltIn: Options = {
  noExternal: ['@tscgen/core/internal'],
  esbuildPlugins: [
    {
      name: 'core-on-demand',
      setup(build) {
        build.onResolve(
          { filter: /^@tscgen\/core\/internal$/ },
          ({ path, kind }) =>
            kind === 'dynamic-import'
              ? { path, external: true }
              : {
                  path: resolve('../core/src/internal.ts'),
                  sideEffects: false,
                },
        );
      },
    },
  ],
};

export default defineConfig([
  { ...library, clean: false, entry: ['src/entry/index.ts'] },
  startedByPath('bin'),
  startedByPath('child'),
  { ...startedByPath('hooks'), ...withCoreBuiltIn },
]);
