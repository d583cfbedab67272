import { defineConfig } from 'tsup';
import { inlineJsonc, inlineYaml, library } from '../../tsup.base';

export default defineConfig({
  ...library,
  entry: ['src/index.ts', 'src/internal.ts'],
  esbuildPlugins: [inlineJsonc, inlineYaml],
});
