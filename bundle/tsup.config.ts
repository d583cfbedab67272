// Builds the whole repository as the one package `tscgen`, from source. Run from the root.
import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { defineConfig, type Options } from 'tsup';
import { inlineJsonc, inlineYaml, library } from '../tsup.base';
import { copyTemplates } from './copy-templates';

const entry = {
  index: 'bundle/src/index.ts',
  builders: 'packages/builders/src/index.ts',
  ast: 'packages/builders/src/ast.ts',
  core: 'packages/core/src/index.ts',
  cli: 'packages/cli/src/entry/index.ts',
  openapi: 'packages/openapi/src/index.ts',
};

const startedByPath = {
  bin: 'packages/cli/src/entry/bin.ts',
  child: 'packages/cli/src/entry/child.ts',
  hooks: 'packages/cli/src/entry/hooks.ts',
  'openapi-bin': 'packages/openapi/src/bin.ts',
};

const shared: Options = {
  ...library,
  outDir: 'bundle/dist',
  clean: false,
  external: ['typescript'],
  // Core imports these. The command loads its own copies on demand.
  noExternal: ['jsonc-parser', 'yaml'],
  esbuildPlugins: [
    inlineJsonc,
    inlineYaml,
    {
      name: 'own-files',
      setup(build) {
        const path = resolve('bundle/src/own-files.ts');
        build.onResolve({ filter: /\/own-files$/ }, ({ importer }) =>
          importer === path ? undefined : { path },
        );
        build.onResolve({ filter: /\/package-layout$/ }, () => ({
          path: resolve('bundle/src/package-layout.ts'),
        }));
      },
    },
  ],
};

// The builds run at once, so none may clean up after another began.
rmSync('bundle/dist', { recursive: true, force: true });
copyTemplates('packages/openapi/template', 'bundle/dist/openapi-template');

export default defineConfig([
  {
    ...shared,
    format: 'esm',
    entry: { ...entry, ...startedByPath },
    dts: false,
  },
  { ...shared, format: 'cjs', entry, dts: false },
  { ...shared, entry, dts: { only: true } },
]);
