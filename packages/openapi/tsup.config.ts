import { rmSync } from 'node:fs';
import { defineConfig } from 'tsup';
import { library } from '../../tsup.base';

// The builds run at once, so neither may clean up after the other began.
rmSync('dist', { recursive: true, force: true });

export default defineConfig([
  { ...library, clean: false, entry: ['src/index.ts'] },
  {
    ...library,
    clean: false,
    dts: false,
    format: 'esm',
    entry: { 'openapi-bin': 'src/bin.ts' },
  },
]);
