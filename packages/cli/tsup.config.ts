import { rmSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { defineConfig, type Options } from 'tsup';
import { library } from '../../tsup.base';

// The builds run at once, so none may clean up after another began.
rmSync('dist', { recursive: true, force: true });

/**
 * Large modules that most runs have no use for. Even unused, their text would add
 * a tenth to a small run, so each is a file of its own. It has its own copy of
 * what it imports, and so must share no state with the module that loads it.
 */
const ON_DEMAND = [
  'src/command/explain',
  'src/command/init/run-init',
  'src/command/new/run-new',
  'src/command/watch/watch',
  'src/edit/edit-file',
  'src/format/format',
  'src/merge/merger',
  'src/typecheck/typecheck',
  'src/verify/verify-edits',
].map((module) => resolve(module));

const loadOnDemand: NonNullable<Options['esbuildPlugins']>[number] = {
  name: 'load-on-demand',
  setup(build) {
    build.onResolve({ filter: /^\./ }, ({ path, kind, resolveDir }) =>
      kind === 'dynamic-import' && ON_DEMAND.includes(resolve(resolveDir, path))
        ? { path: `./${basename(path)}.js`, external: true }
        : undefined,
    );
  },
};

/**
 * A file that Node starts by its path. It exists as ESM alone, and is one file:
 * on Node 20, loading shared chunks took a tenth of a small run.
 */
const startedByPath = (...modules: string[]): Options => ({
  ...library,
  clean: false,
  dts: false,
  splitting: false,
  format: 'esm',
  entry: Object.fromEntries(
    modules.map((module) => [basename(module), `${module}.ts`]),
  ),
  esbuildPlugins: [loadOnDemand],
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
  startedByPath('src/entry/bin', 'src/entry/child', ...ON_DEMAND),
  { ...startedByPath('src/entry/hooks'), ...withCoreBuiltIn },
]);
