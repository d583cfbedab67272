import fs from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { createTwins, TSCGEN } from './twins';
import { start, windowsNode } from './wine';

/** Until `release` exists, cmd.exe holds `out/a.txt` as an editor may: others can read it, and no more. */
const HOLD = `require('node:child_process').execSync('node wait.cjs 2>>out\\\\a.txt', { stdio: 'ignore' })`;
const WAIT = `const fs = require('node:fs');
  fs.writeFileSync('held', '');
  setInterval(() => fs.existsSync('release') && process.exit(), 20);`;

async function withHeldFile(name: string) {
  const twins = createTwins(name, {
    'tscgen.yaml': 'projectDir: template\noutDir: out\n',
    'template/a.txt': 'old',
    'wait.cjs': WAIT,
  });
  await twins.run('generate');
  twins.write({ 'template/a.txt': 'new' });
  const node = (...args: string[]) =>
    start([...windowsNode, ...args], twins.windows).ended;
  const holder = node('-e', HOLD);
  await vi.waitFor(() => expect(twins.exists('held')).toBe(true), 120_000);
  const release = () => (twins.write({ release: '' }), holder);
  return { twins, release, generate: () => node(TSCGEN, 'generate') };
}

test('a file that stays open is an error that says so, and the next run finishes', async () => {
  const { twins, release, generate } = await withHeldFile('held');
  const { status, stderr } = await generate().finally(release);
  expect([status, stderr]).toEqual([
    1,
    expect.stringContaining('another program has it open'),
  ]);
  expect(twins.read('out/a.txt')).toBe('old');
  expect((await generate()).status).toBe(0);
  expect(twins.read('out/a.txt')).toBe('new');
});

test('a file that is open for a moment is waited for', async () => {
  const { twins, release, generate } = await withHeldFile('moment');
  const run = generate();
  // A run makes this folder just before it replaces the first file.
  await vi
    .waitFor(
      () => expect(twins.exists('out/.tscgen/pending-1')).toBe(true),
      120_000,
    )
    .finally(release);
  expect(await run).toMatchObject({ status: 0 });
  expect(twins.read('out/a.txt')).toBe('new');
});

test('a read-only file is replaced and removed', async () => {
  const twins = createTwins('read-only', {
    'tscgen.yaml': 'projectDir: template\noutDir: out\n',
    'template/a.txt': 'old',
    'template/b.txt': 'old',
  });
  await twins.run('generate');
  await twins.node([
    '-e',
    "for (const name of 'ab') fs.chmodSync(`out/${name}.txt`, 0o444)",
  ]);
  twins.write({ 'template/a.txt': 'new', 'template/b.txt': null });
  await twins.run('generate');
  expect(twins.read('out/a.txt')).toBe('new');
  expect(fs.existsSync(path.join(twins.windows, 'out/b.txt'))).toBe(false);
});
