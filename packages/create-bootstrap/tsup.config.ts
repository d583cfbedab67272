import { writeFileSync } from 'node:fs';
import { defineConfig } from 'tsup';
import { library } from '../../tsup.base';
import { readStarter } from './build/read-starter';
import { STARTERS } from './src/starters';

// One JSON file, as npm would rename or drop some dotfiles of a real folder.
const starters = Object.fromEntries(
  Object.entries(STARTERS).map(([name, { example }]) => [
    name,
    readStarter('../..', example),
  ]),
);

export default defineConfig({
  ...library,
  entry: ['src/index.ts'],
  onSuccess: async () =>
    writeFileSync('dist/starters.json', JSON.stringify(starters)),
});
