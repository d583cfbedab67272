import { rmSync } from 'node:fs';
import { defineConfig, type Options } from 'tsup';
import { library } from '../../tsup.base';

// The builds run at once, so none may clean up after another began.
rmSync('dist', { recursive: true, force: true });

// Each entry is one file: on Node 20, loading shared chunks took a tenth of a small run.
export default defineConfig([
  { ...library, clean: false, entry: ['src/entry/index.ts'] },
  // The command and the files that Node starts by path exist as ESM alone.
  ...['bin', 'hooks', 'child'].map((name): Options => ({
    ...library,
    clean: false,
    dts: false,
    splitting: false,
    format: 'esm',
    entry: [`src/entry/${name}.ts`],
  })),
]);
