import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { PETS } from './pets';
import { createTwins, TSCGEN } from './twins';
import { onDriveZ, start, windowsNode } from './wine';

const launch = onDriveZ(fileURLToPath(new URL('launch.js', import.meta.url)));

test.each<[string, (root: string) => string]>([
  ['a drive letter in lower case', (root) => root.replace('Z:', 'z:')],
  ['folders in another letter case', (root) => root.toUpperCase()],
])('a working directory with %s', async (name, spell) => {
  const twins = createTwins(name, {
    ...PETS,
    'tscgen.yaml': `${PETS['tscgen.yaml']}format: oxfmt\n`,
  });
  const temp = `${twins.windows} temp`;
  fs.mkdirSync(temp);
  const run = (...args: string[]) =>
    twins.node([TSCGEN, ...args], 0, [
      ...[launch, spell(onDriveZ(twins.windows)), onDriveZ(temp)],
      ...[TSCGEN, ...args],
    ]);
  await run('generate');
  // It would be the default if the context's module were loaded under two spellings.
  expect(twins.read('out/sound.yaml')).toBe('sound: purr\n');
  expect(fs.readdirSync(temp)).toEqual([]);
  await run('explain', 'out/pets/Cat.ts');
});

// Wine can't start a process in a network folder, so the config is named from outside.
test('a project on a network path', async () => {
  const twins = createTwins('network', {
    ...PETS,
    'tscgen.yaml': `${PETS['tscgen.yaml']}format: oxfmt\n`,
  });
  const share = onDriveZ(twins.windows).replace('Z:', '\\\\server\\share');
  const args = [TSCGEN, 'generate', '--quiet'];
  await twins.node(args, 0, [...args, '-c', `${share}\\tscgen.yaml`]);
  expect(twins.read('out/sound.yaml')).toBe('sound: purr\n');
});

test('paths of over 260 characters are written and removed', async () => {
  const deep = Array(4)
    .fill('a folder with a long name '.repeat(3).trim())
    .join('/');
  const twins = createTwins('long', {
    'tscgen.yaml': `${PETS['tscgen.yaml']}format: oxfmt\n`,
    [`template/${deep}/a.ts.tpl.ts`]: "export default () => 'let   a';",
  });
  await twins.run('generate');
  expect(twins.read(`out/${deep}/a.ts`)).toBe('let a;\n');
  await twins.run('clean');
});

test('a name that Windows forbids is refused', async () => {
  const { windows } = createTwins('names', {
    'tscgen.yaml': PETS['tscgen.yaml'],
    'template/a.tpl.ts': `import { defineDir, defineFile } from '@tscgen/core';
      export default defineDir({ 'aux.ts': defineFile('') });`,
  });
  const { status, stderr } = await start(
    [...windowsNode, TSCGEN, 'generate'],
    windows,
  ).ended;
  expect([status, stderr]).toEqual([
    1,
    expect.stringContaining('names a device'),
  ]);
  expect(fs.existsSync(path.join(windows, 'out'))).toBe(false);
});
