import { rmSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { defineConfig, type Options } from 'tsup';
import { inlineJsonc, library } from '../../tsup.base';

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

/** The hooks' thread has the little that it needs of our other packages built in, from their source. */
const withCoreBuiltIn: Options = {
  noExternal: [/^@tscgen\//, 'jsonc-parser'],
  esbuildPlugins: [
    inlineJsonc,
    {
      name: 'light-core',
      setup(build) {
        const light = resolve('src/entry/light-core.ts');
        build.onResolve({ filter: /^@tscgen\// }, ({ path, importer }) => {
          const [, name, entry = 'index'] = path.split('/');
          const isReplaced =
            path === '@tscgen/core/internal' && importer !== light;
          return {
            path: isReplaced ? light : resolve(`../${name}/src/${entry}.ts`),
            sideEffects: false,
          };
        });
      },
    },
  ],
};

export default defineConfig([
  { ...library, clean: false, entry: ['src/entry/index.ts'] },
  startedByPath('src/entry/bin', 'src/entry/child', ...ON_DEMAND),
  { ...startedByPath('src/entry/hooks'), ...withCoreBuiltIn },
]);
