import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { createFolder, MANIFEST } from './folder';

// Never regenerate this fixture: it stands for the folders that users have.
const fixture = new URL('../fixtures/manifest-v1', import.meta.url);
const recorded = {
  'NOTICE.txt': {
    content: 'Notice\n',
    origin: { template: 'template/NOTICE.txt', copied: true as const },
  },
  'models/Pet.ts': {
    content: 'export type Pet = "é";\n',
    origin: { template: 'template/models/[name].ts', params: { name: 'Pet' } },
  },
  'settings.ini': {
    content: 'a = 1\n',
    once: true as const,
    origin: { template: 'template/settings.ini.tpl.ts' },
  },
};

function restoreFixture() {
  const folder = createFolder();
  fs.cpSync(fixture, folder.path('out'), { recursive: true });
  return folder;
}

test('a folder in format 1 passes a check wherever it is restored, and is ours', async () => {
  const folder = restoreFixture();
  expect((await folder.sync(recorded, { check: true })).ok).toBe(true);
  await folder.sync({});
  expect(folder.tree()).toEqual({ 'settings.ini': 'a = 2\n' });
});

test('its bytes depend on neither the order of files nor earlier runs', async () => {
  const folder = createFolder();
  await folder.sync({ 'settings.ini': 'other', z: '1' });
  await folder.sync(Object.fromEntries(Object.entries(recorded).reverse()));
  expect(folder.read(MANIFEST)).toBe(restoreFixture().read(MANIFEST));
});

test.each<[string, (text: string) => string | Uint8Array]>([
  ['with a BOM', (text) => `\uFEFF${text}`],
  ['with CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['in UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['by a formatter', (text) => JSON.stringify(JSON.parse(text), null, 4)],
  [
    'with unknown fields',
    (text) => text.replace('{"hash"', '{"later":1,"hash"'),
  ],
])('a manifest saved %s is read, and left as it is', async (_, save) => {
  const folder = restoreFixture();
  folder.write({ [MANIFEST]: save(folder.read(MANIFEST)) });
  expect((await folder.sync(recorded)).upToDate).toBe(true);
  expect((await folder.sync({})).counts.remove).toBe(2);
});

test.each([
  ['missing', null],
  ['empty', ''],
  [
    'in a merge conflict',
    '{\n  "version": 1,\n<<<<<<< HEAD\n=======\n>>>>>>> topic\n}',
  ],
  ['of the wrong shape', '{ "version": 1, "files": { "stale": null } }'],
  ['not text', new Uint8Array([0xc3, 0x28])],
])('with a manifest that is %s, we own nothing', async (_, manifest) => {
  const folder = createFolder();
  await folder.sync({ same: '1', changed: '1', stale: '1' });
  folder.write({ [MANIFEST]: manifest });
  expect((await folder.sync({ same: '1', changed: '2' })).actions.changed).toBe(
    'conflict foreign',
  );
  expect((await folder.sync({ same: '1' }, { check: true })).ok).toBe(false);

  const plan = await folder.sync({ same: '1' });
  expect(plan.warnings).toHaveLength(manifest === null ? 0 : 1);
  expect((await folder.sync({})).actions).toEqual({ same: 'remove' });
  expect(folder.tree()).toEqual({ changed: '1', stale: '1' });
});

test.each(['{ "files": [], "version": 2 }', '{ "version": 2, not JSON'])(
  'a newer format is refused, even with force: %s',
  async (manifest) => {
    const folder = createFolder({ [MANIFEST]: manifest });
    const before = folder.snapshot();
    await expect(
      folder.sync({ a: '1' }, { force: true }),
    ).rejects.toMatchObject({ code: 'manifest-too-new' });
    expect(folder.snapshot()).toEqual(before);
  },
);

const hasGit = spawnSync('git', ['--version']).status === 0;

test.skipIf(!hasGit)('git merges changes to neighbouring files', async () => {
  const folder = createFolder();
  const versions = {
    base: { a: '1', b: '1', c: '1', e: '1' },
    ours: { a: '2', b: '1', c: '1', d: '2', e: '1' },
    theirs: { a: '1', b: '2', c: '1', e: '1' },
    merged: { a: '2', b: '2', c: '1', d: '2', e: '1' },
  };
  for (const [name, wanted] of Object.entries(versions)) {
    await folder.sync(wanted);
    folder.write({ [name]: folder.read(MANIFEST) });
  }
  spawnSync('git', ['merge-file', 'ours', 'base', 'theirs'], {
    cwd: folder.root,
  });
  expect(folder.read('ours')).toBe(folder.read('merged'));
});
