import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { describeApi } from './describe-api';

const root = fileURLToPath(new URL('../..', import.meta.url));
const folderOf = (name: string) => path.join(root, 'packages', name);
const manifestIn = (folder: string) =>
  JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));

const libraries = readdirSync(folderOf('.'))
  .filter((name) => !name.startsWith('.'))
  .filter((name) => manifestIn(folderOf(name)).exports);

test.each(libraries)(
  'packages/%s/API.md is current (`npm run api` updates it)',
  async (name) => {
    await expect(describeApi(folderOf(name))).toMatchFileSnapshot(
      path.join(folderOf(name), 'API.md'),
    );
  },
);

test('the root package, which git installs, has the dependencies of those that it bundles', () => {
  const thirdParty = ['builders', 'core', 'cli', 'openapi']
    .flatMap((name) =>
      Object.entries(manifestIn(folderOf(name)).dependencies ?? {}),
    )
    .filter(([name]) => !name.startsWith('@tscgen/'));
  expect(manifestIn(root).dependencies).toEqual(Object.fromEntries(thirdParty));
});
