import { expect, test } from 'vitest';
import { createFolder } from './output/folder';

const WORKSPACES = '{ "workspaces": ["packages/*"] }';
const YARN_1 = '# yarn lockfile v1\n';

test.each([
  ['npm install -D prettier', {}],
  ['bun add -D prettier', { 'bun.lock': '', 'package-lock.json': '' }],
  [
    'pnpm add -D prettier',
    { '../pnpm-lock.yaml': '', '../pnpm-workspace.yaml': '' },
  ],
  [
    'pnpm add -D -w prettier',
    { 'pnpm-lock.yaml': '', 'pnpm-workspace.yaml': '' },
  ],
  [
    'yarn add -D prettier',
    { 'package.json': '{ "packageManager": "yarn@4.0.0" }' },
  ],
  ['yarn add -D prettier', { 'package.json': WORKSPACES, 'yarn.lock': '' }],
  [
    'yarn add -D -W prettier',
    { 'package.json': WORKSPACES, 'yarn.lock': YARN_1 },
  ],
  [
    'yarn run',
    {
      'package.json': '{ "devDependencies": { "prettier": "3" } }',
      '.pnp.cjs': '',
    },
  ],
])('the hint for a missing tool says "%s" with %j', async (command, files) => {
  const folder = createFolder({
    'tscgen.yaml': 'projectDir: template\noutDir: out\nformat: prettier\n',
    'package.json': '{}',
    ...files,
  });
  await expect(folder.sync({ 'a.ts': 'a' })).rejects.toMatchObject({
    code: 'tool-missing',
    hint: expect.stringContaining(`"${command}"`),
  });
});

test('a formatter is also found from the package that gets the output', async () => {
  const folder = createFolder({
    'tscgen.yaml': 'projectDir: template\noutDir: app/out\nformat: prettier\n',
  });
  folder.link('prettier', '../app/node_modules/prettier');
  await folder.sync({ 'a.ts': 'a' });
  expect(folder.read('app/out/a.ts')).toBe('a;\n');
});
