import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Options } from 'tsup';

type Plugin = NonNullable<Options['esbuildPlugins']>[number];

/**
 * Builds `yaml` in, from its ES modules and with its licence. Loading its 70-odd
 * CommonJS files took a fifth of a small run.
 */
export const inlineYaml: Plugin = {
  name: 'inline-yaml',
  setup(build) {
    build.onResolve({ filter: /^yaml$/ }, ({ importer }) => {
      const manifest = createRequire(importer).resolve('yaml/package.json');
      return { path: join(dirname(manifest), 'browser/index.js') };
    });
    // The licence rides on a module that every use of the library needs.
    build.onLoad(
      { filter: /yaml.browser.dist.nodes.identity\.js$/ },
      ({ path }) => {
        const licence = readFileSync(join(path, '../../../../LICENSE'), 'utf8');
        return {
          contents: `/*! yaml\n${licence}*/\n${readFileSync(path, 'utf8')}`,
        };
      },
    );
  },
};

/**
 * Builds `jsonc-parser` in, with its licence. Only the functions that we call
 * are kept, so none of it runs until a file turns out not to be plain JSON.
 */
export const inlineJsonc: Plugin = {
  name: 'inline-jsonc',
  setup(build) {
    build.onResolve({ filter: /^jsonc-parser$/ }, ({ importer }) => {
      const manifest = createRequire(importer).resolve(
        'jsonc-parser/package.json',
      );
      return { path: join(dirname(manifest), 'lib/esm/main.js') };
    });
    build.onResolve(
      { filter: /^\.\/impl\/(format|edit)$/ },
      ({ path, resolveDir }) =>
        resolveDir.includes('jsonc-parser')
          ? { path: join(resolveDir, `${path}.js`), sideEffects: false }
          : undefined,
    );
    build.onLoad({ filter: /jsonc-parser.lib.esm.main\.js$/ }, ({ path }) => {
      const licence = readFileSync(join(path, '../../../LICENSE.md'), 'utf8');
      return {
        contents: `/*! jsonc-parser\n${licence}*/\n${readFileSync(path, 'utf8')}`,
      };
    });
  },
};

/** How every package is built: ESM and CommonJS, each with its declarations. */
export const library: Options = {
  format: ['esm', 'cjs'],
  target: 'node20',
  dts: true,
  shims: true,
  clean: true,
  removeNodeProtocol: false,
};
