import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { createFolder, MANIFEST, RECORDS } from './folder';
import { createEditable, service } from './services';

const FORMAT_1 = 'out/.tscgen-manifest.json';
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

// Never regenerate these fixtures: they stand for the folders that users have.
function restoreFixture(name: string) {
  const folder = createFolder();
  const fixture = new URL(`../fixtures/${name}`, import.meta.url);
  fs.cpSync(fixture, folder.path('out'), { recursive: true });
  return folder;
}

describe.each([
  [1, FORMAT_1],
  [2, MANIFEST],
])('a folder in format %i', (version, manifest) => {
  const restore = () => restoreFixture(`manifest-v${version}`);

  test('passes a check wherever it is restored, and is ours', async () => {
    const folder = restore();
    expect((await folder.sync(recorded, { check: true })).ok).toBe(true);
    await folder.sync({});
    expect(folder.tree()).toEqual({ 'settings.ini': 'a = 2\n' });
  });

  test.each<[string, (text: string) => string | Uint8Array]>([
    ['with a BOM', (text) => `\uFEFF${text}`],
    ['with CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['in UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['without blank lines', (text) => text.replaceAll('\n\n', '\n').trim()],
    [
      'with unknown fields',
      (text) => text.replace('"hash"', '"later":1,"hash"'),
    ],
  ])(
    'whose manifest was saved %s is read, and left as it is',
    async (_, save) => {
      const folder = restore();
      folder.write({ [manifest]: save(folder.read(manifest)) });
      expect((await folder.sync(recorded)).upToDate).toBe(true);
      expect((await folder.sync({})).counts.remove).toBe(2);
    },
  );

  test("is read with git's conflict markers in it", async () => {
    const folder = restore();
    const lines = folder.read(manifest).split('\n');
    const [notice, pet] = ['NOTICE', 'Pet'].map((word) =>
      lines.findIndex((line) => line.includes(word)),
    );
    lines.splice(
      notice,
      3,
      '<<<<<<< HEAD',
      lines[notice],
      '=======',
      lines[pet],
      '>>>>>>> topic',
    );
    folder.write({ [manifest]: lines.join('\n') });
    expect((await folder.sync(recorded, { check: true })).ok).toBe(false);
    expect((await folder.sync({})).counts.remove).toBe(2);
  });

  test.each([
    ['missing', null],
    ['empty', ''],
    [
      'cut off in a conflict',
      `{"version":${version},"config":""}\n<<<<<<< HEAD\n`,
    ],
    [
      'of the wrong shape',
      `{ "version": ${version}, "files": { "stale": null } }`,
    ],
    ['not text', new Uint8Array([0xc3, 0x28])],
  ])('whose manifest is %s holds nothing of ours', async (_, content) => {
    const folder = restore();
    const before = folder.tree();
    folder.write({ [manifest]: content });
    const same = { 'NOTICE.txt': 'Notice\n' };
    expect(
      (await folder.sync({ ...same, 'models/Pet.ts': '2' })).actions[
        'models/Pet.ts'
      ],
    ).toBe('conflict foreign');
    expect((await folder.sync(same, { check: true })).ok).toBe(false);

    expect((await folder.sync(same)).warnings).toHaveLength(
      content === null ? 0 : 1,
    );
    expect(await folder.sync(same)).toMatchObject({
      upToDate: true,
      warnings: [],
    });
    await folder.sync({});
    expect(folder.tree()).toEqual(before);
  });

  test.each([
    `{ "files": [], "version": ${version + 1} }`,
    `{ "version": ${version + 1}, not JSON`,
  ])('refuses a newer manifest, even with force: %s', async (content) => {
    const folder = createFolder({ [manifest]: content });
    const before = folder.snapshot();
    await expect(
      folder.sync({ a: '1' }, { force: true }),
    ).rejects.toMatchObject({ code: 'manifest-too-new' });
    expect(folder.snapshot()).toEqual(before);
  });
});

describe('format 1', () => {
  const restore = () => restoreFixture('manifest-v1');

  test('is migrated, whole, by the first run that writes', async () => {
    const folder = restore();
    await folder.sync(recorded);
    expect(folder.exists('out/.tscgen')).toBe(false);
    folder.write({ 'out/NOTICE.txt': null });
    await folder.sync(recorded);
    expect(folder.exists(FORMAT_1)).toBe(false);
    expect(folder.read(MANIFEST)).toBe(
      restoreFixture('manifest-v2').read(MANIFEST),
    );
  });

  test('is read after a formatter has been over it', async () => {
    const folder = restore();
    folder.write({
      [FORMAT_1]: JSON.stringify(JSON.parse(folder.read(FORMAT_1)), null, 4),
    });
    expect((await folder.sync(recorded)).upToDate).toBe(true);
  });

  test('of an interrupted run still says what is ours', async () => {
    const folder = restore();
    fs.renameSync(
      folder.path(FORMAT_1),
      folder.path('out/.tscgen-pending-1234.json'),
    );
    await folder.sync({});
    expect(folder.names()).toEqual([...RECORDS, 'settings.ini']);
  });

  test('counts beside format 2, as when one branch has not migrated', async () => {
    const folder = createFolder();
    await folder.sync({ a: '1' });
    fs.cpSync(restore().path('out'), folder.path('out'), { recursive: true });
    await folder.sync({});
    expect(folder.names()).toEqual([...RECORDS, 'settings.ini']);
  });

  test('passes to its generator when that gets a name, and to no other', async () => {
    const folder = restore();
    folder.write({
      'other.yaml': 'projectDir: template\noutDir: out\nname: other',
      'tscgen.yaml': 'projectDir: template\noutDir: out\nname: own',
    });
    expect(
      (await folder.sync({ a: '' }, { config: 'other.yaml' })).actions,
    ).toEqual({ a: 'create' });
    expect((await folder.sync(recorded)).ok).toBe(true);
    expect((await folder.sync({})).counts.remove).toBe(2);
  });

  test('is not emptied by a config whose templates are plainly others', async () => {
    const folder = restore();
    folder.write({
      'template/NOTICE.txt': '',
      'second/a': '',
      'second.yaml': 'projectDir: second\noutDir: out',
    });
    expect(
      (await folder.sync({ a: '' }, { config: 'second.yaml' })).actions[
        'NOTICE.txt'
      ],
    ).toBe('conflict other-generator');
  });
});

test('a stored folder with a name, a base, a merge and adopted files opens whole', async () => {
  const folder = restoreFixture('manifest-v2-history');
  folder.write({
    'tscgen.yaml':
      'projectDir: template\noutDir: out\nname: api\neditable: pets.ts',
  });
  const wanted = { 'pets.ts': service('find', 'add'), 'first.txt': 'mine\n' };
  expect((await folder.sync(wanted, { check: true })).ok).toBe(true);

  const merged = folder.read('out/pets.ts');
  folder.write({ 'out/pets.ts': service('find:return 1;') });
  expect((await folder.sync(wanted)).actions['pets.ts']).toBe(
    'conflict edited',
  );
  folder.write({ 'out/pets.ts': merged });

  await folder.sync(
    { 'pets.ts': service('find') },
    { forcePaths: ['left.txt'] },
  );
  expect(folder.tree()).toEqual({
    'pets.ts': service('find:return 1;'),
    'first.txt': 'mine\n',
  });
});

test('a stored folder with each kind of edit opens whole, so that all can be taken out', async () => {
  const folder = restoreFixture('manifest-v2-edits');
  expect((await folder.sync({})).warnings).toEqual([]);
  expect(folder.tree()).toEqual({
    'code.ts':
      'export const list = [1];\n\nexport interface Shape {}\n\n// tscgen:begin more\n// tscgen:end more\n',
    'data.json': '{ "name": "mine" }\n',
    'notes.txt': 'Mine\n',
  });
});

test('its bytes depend on neither the order of files nor what was generated before', async () => {
  const folder = createFolder();
  await folder.sync({ 'settings.ini': 'other', z: '1' });
  await folder.sync(Object.fromEntries(Object.entries(recorded).reverse()));
  expect(folder.read(MANIFEST)).toBe(
    restoreFixture('manifest-v2').read(MANIFEST),
  );
});

test('Prettier, Biome, oxfmt, ESLint and tsc pass over our own files', async () => {
  const folder = createEditable({
    'eslint.config.mjs': "export default [{ rules: { 'no-undef': 'error' } }];",
    'tsconfig.json':
      '{ "include": ["out", "out/.tscgen/**/*"], "compilerOptions": { "noEmit": true, "allowJs": true, "checkJs": true, "types": [], "lib": ["es5"] } }',
  });
  const ugly = {
    'a.js': 'missing(  )',
    'package.json': '{"a" :1}',
    'b.test.ts': 'missing(  )',
  };
  await folder.sync(ugly);
  folder.write({ 'out/a.js': 'also  (missing)' });
  await folder.sync({ ...ugly, 'a.js': 'other(  )' }, { force: true });
  folder.write({
    'out/a.js': 'export const a = 1;\n',
    'out/package.json': null,
    'out/b.test.ts': null,
  });

  for (const [script, ...args] of [
    ['../../node_modules/prettier/bin/prettier.cjs', '--check', 'out'],
    ['../../node_modules/@biomejs/biome/bin/biome', 'format', 'out'],
    ['../../node_modules/oxfmt/bin/oxfmt', '--check', 'out'],
    ['../../../../node_modules/eslint/bin/eslint.js', 'out'],
    ['../../node_modules/typescript/bin/tsc'],
  ]) {
    const { status, output } = folder.node([
      fileURLToPath(new URL(script, import.meta.url)),
      ...args,
    ]);
    expect(status, output).toBe(0);
  }
});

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
