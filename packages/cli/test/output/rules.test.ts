import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createFolder, isWindows, MANIFEST, RECORDS } from './folder';

const once = (content: string) => ({ content, once: true as const });

describe('the table of rules', () => {
  test('creates, keeps, updates and removes', async () => {
    const folder = createFolder();
    await folder.sync({ same: '1', changed: '1', 'a/b/gone': '1' });
    const before = fs.statSync(folder.path('out/same'));

    const wanted = { same: '1', changed: '2', 'c/d/new': '2' };
    expect((await folder.sync(wanted)).actions).toEqual({
      'a/b/gone': 'remove',
      'c/d/new': 'create',
      changed: 'update',
      same: 'keep',
    });
    expect(folder.tree()).toEqual(wanted);
    expect(folder.exists('out/a')).toBe(false);
    expect(fs.statSync(folder.path('out/same')).mtimeMs).toBe(before.mtimeMs);
  });

  test('an unchanged run writes nothing at all', async () => {
    const folder = createFolder();
    await folder.sync({ a: '1', 'b/c': '2' });
    const before = folder.snapshot();
    expect(await folder.sync({ a: '1', 'b/c': '2' })).toMatchObject({
      upToDate: true,
      written: false,
    });
    expect(folder.snapshot()).toEqual(before);
  });

  test('one conflict stops the whole run, and every conflict is listed', async () => {
    const folder = createFolder();
    await folder.sync({ edited: '1', stale: '1', fine: '1', gone: '1' });
    folder.write({
      'out/edited': 'mine',
      'out/stale': 'mine',
      'out/foreign': 'mine',
      'out/other': 'mine',
    });
    const before = folder.snapshot();

    const wanted = { edited: '1', foreign: '2', fine: '2', new: '2' };
    expect(await folder.sync(wanted)).toMatchObject({
      ok: false,
      actions: {
        edited: 'conflict edited',
        stale: 'conflict edited',
        foreign: 'conflict foreign',
      },
    });
    expect(folder.snapshot()).toEqual(before);

    await folder.sync(wanted, { force: true });
    expect(folder.tree()).toEqual({ ...wanted, other: 'mine' });
  });

  test('an edit that the template now makes too is no conflict', async () => {
    const folder = createFolder();
    await folder.sync({ a: '1' });
    folder.write({ 'out/a': '2' });
    expect((await folder.sync({ a: '2' })).actions).toEqual({ a: 'keep' });
    expect((await folder.sync({ a: '3' })).actions).toEqual({ a: 'update' });
  });

  test('a deleted file is made again, or forgotten with its folder', async () => {
    const folder = createFolder();
    await folder.sync({ a: '1', 'b/c': '1' });
    folder.write({ 'out/a': null, 'out/b/c': null });
    expect((await folder.sync({ a: '1' })).actions).toEqual({ a: 'create' });
    expect(folder.names()).toEqual([...RECORDS, 'a']);
  });

  test("a person's files and empty folders stay", async () => {
    const folder = createFolder({ 'out/a/notes': 'mine' });
    fs.mkdirSync(folder.path('out/empty'));
    await folder.sync({ 'a/x': '1' });
    await folder.sync({}, { force: true });
    expect(folder.names()).toEqual([...RECORDS, 'a', 'a/notes', 'empty']);
  });

  test('a folder whose files are all replaced stays the same folder', async () => {
    const folder = createFolder();
    await folder.sync({ 'a/old': '1' });
    const { ino, birthtimeMs } = fs.statSync(folder.path('out/a'));
    await folder.sync({ 'a/new': '1' });
    expect(fs.statSync(folder.path('out/a'))).toMatchObject({
      ino,
      birthtimeMs,
    });
  });

  test.each([{ check: true }, { dryRun: true }])(
    '%o writes nothing, not even the folder',
    async (options) => {
      const folder = createFolder();
      const before = folder.snapshot();
      expect((await folder.sync({ a: '1' }, options)).actions).toEqual({
        a: 'create',
      });
      expect(folder.snapshot()).toEqual(before);
    },
  );

  test('an edit at the end of a large file is seen', async () => {
    const folder = createFolder();
    const a = 'é'.repeat(100_000);
    await folder.sync({ a });
    expect((await folder.sync({ a })).upToDate).toBe(true);
    folder.write({ 'out/a': `${a}!` });
    expect((await folder.sync({ a })).actions.a).toBe('conflict edited');
  });

  test('awkward names are only names', async () => {
    const folder = createFolder();
    const wanted = Object.fromEntries(
      ['__proto__', '10', '9', 'é 😀/constructor'].map((name) => [name, name]),
    );
    await folder.sync(wanted);
    expect((await folder.sync({})).counts.remove).toBe(4);
    expect(folder.names()).toEqual(RECORDS);
  });
});

describe('files, folders and letter case', () => {
  test.each([
    [{ a: '1' }, { 'a/b/c': '2' }, ['a', 'a/b', 'a/b/c']],
    [{ 'a/b/c': '1', 'a/d': '1' }, { a: '2' }, ['a']],
    [{ 'Pet.ts': '1' }, { 'pet.ts': '1' }, ['pet.ts']],
    [{ 'Pet.ts': '1' }, { 'pet.ts': '2' }, ['pet.ts']],
    [{ 'Api/v1/a': '1' }, { 'api/v1/a': '1' }, ['api', 'api/v1', 'api/v1/a']],
    [{ Api: '1' }, { 'api/a': '1' }, ['api', 'api/a']],
    [{ 'Api/a': '1' }, { api: '1' }, ['api']],
  ])('%o becomes %o', async (before, after, names) => {
    const folder = createFolder();
    await folder.sync(before);
    expect((await folder.sync(after)).ok).toBe(true);
    expect(folder.names()).toEqual([...RECORDS, ...names]);
    expect(folder.tree()).toEqual(after);
    expect((await folder.sync(after)).upToDate).toBe(true);
  });

  test("a folder renamed in case keeps a person's file", async () => {
    const folder = createFolder({ 'out/Api/notes': 'mine' });
    await folder.sync({ 'Api/a': '1' });
    for (const content of ['1', '2']) {
      expect((await folder.sync({ 'api/a': content })).written).toBe(true);
      expect(Object.values(folder.tree()).sort()).toEqual([content, 'mine']);
      expect((await folder.sync({ 'api/a': content })).upToDate).toBe(true);
    }
    await folder.sync({});
    expect(folder.tree()).toEqual({ 'Api/notes': 'mine' });
  });

  test('a rename in case loses neither an edit nor a foreign file', async () => {
    const folder = createFolder({ 'out/README': 'mine' });
    await folder.sync({ Pet: '1' });
    folder.write({ 'out/Pet': 'mine' });
    expect((await folder.sync({ pet: '1' })).actions.Pet).toBe(
      'conflict edited',
    );

    folder.write({ 'out/Pet': null });
    const ignoresCase = folder.exists('out/readme');
    expect((await folder.sync({ readme: '1' })).ok).toBe(!ignoresCase);
    expect(folder.read('out/README')).toBe('mine');
  });

  test("not even force empties a folder that holds a person's file", async () => {
    const folder = createFolder({ 'out/a/deep/notes': 'mine' });
    await folder.sync({ 'a/x': '1' });
    const plan = await folder.sync({ a: '2' }, { force: true });
    expect(plan.actions.a).toBe('conflict folder');
    expect(folder.tree()).toEqual({ 'a/deep/notes': 'mine', 'a/x': '1' });
  });

  test("a person's file where a folder must go is one conflict", async () => {
    const folder = createFolder({ 'out/a': 'mine' });
    const wanted = { 'a/x': '1', 'a/b/y': '1' };
    expect(await folder.sync(wanted)).toMatchObject({
      counts: { conflict: 1 },
      actions: { a: 'conflict not-a-folder' },
    });
    await folder.sync(wanted, { force: true });
    expect(folder.tree()).toEqual(wanted);
  });
});

describe('once()', () => {
  test('is written if absent, and never updated or removed', async () => {
    const folder = createFolder();
    await folder.sync({ a: once('1'), b: once('1') });
    folder.write({ 'out/a': 'mine' });
    const later = await folder.sync(
      { a: once('2'), b: once('2') },
      { force: true },
    );
    expect(later.upToDate).toBe(true);
    expect((await folder.sync({ 'a/x': '1' }, { force: true })).actions.a).toBe(
      'conflict once',
    );
    await folder.sync({}, { force: true });
    expect(folder.tree()).toEqual({ a: 'mine', b: '1' });
  });

  test('a file that becomes once keeps its edits for good', async () => {
    const folder = createFolder();
    await folder.sync({ a: '1', b: '1' });
    folder.write({ 'out/a': 'mine' });
    expect((await folder.sync({ a: once('2'), b: once('2') })).ok).toBe(true);
    await folder.sync({});
    expect(folder.tree()).toEqual({ a: 'mine', b: '1' });
  });

  test('a file that stops being once is adopted only if identical', async () => {
    const folder = createFolder();
    await folder.sync({ a: once('1'), b: once('1') });
    folder.write({ 'out/a': 'mine' });
    expect((await folder.sync({ a: '1', b: '1' })).actions).toEqual({
      a: 'conflict foreign',
      b: 'keep',
    });
  });
});

describe('line endings', () => {
  test('a CRLF checkout is up to date, and its files are still ours', async () => {
    const folder = createFolder();
    await folder.sync({ a: 'é\n2\n', b: '1\n' });
    for (const file of ['out/a', 'out/b', MANIFEST]) {
      folder.write({ [file]: folder.read(file).replaceAll('\n', '\r\n') });
    }
    expect((await folder.sync({ a: 'é\n2\n', b: '1\n' })).upToDate).toBe(true);
    expect((await folder.sync({ a: '3\n' })).actions).toEqual({
      a: 'update',
      b: 'remove',
    });
  });

  test('CRLF that a template asks for is written, and a check ignores it', async () => {
    const folder = createFolder();
    await folder.sync({ a: '1\n' });
    expect((await folder.sync({ a: '1\r\n' }, { check: true })).ok).toBe(true);
    await folder.sync({ a: '1\r\n' });
    expect(folder.read('out/a')).toBe('1\r\n');
    await folder.sync({ a: '1\n' }, { force: true });
    expect(folder.read('out/a')).toBe('1\n');
  });

  test("a copy follows when its source's line endings are fixed", () => {
    const folder = createFolder({
      'template/run.sh': 'ls\r\n',
      'wanted.json': '{}',
    });
    folder.run();
    fs.utimesSync(folder.path('out/run.sh'), 1000, 1000);
    folder.write({ 'template/run.sh': 'ls\n' });
    folder.run();
    expect(folder.read('out/run.sh')).toBe('ls\n');
  });

  test('a byte that is not UTF-8 does not pass for a replacement character', async () => {
    const folder = createFolder();
    await folder.sync({ a: 'caf\uFFFD\n' });
    expect((await folder.sync({ a: 'caf\uFFFD\n' })).upToDate).toBe(true);
    folder.write({ 'out/a': Buffer.from('café\n', 'latin1') });
    expect((await folder.sync({ a: 'caf\uFFFD\n' })).actions.a).toBe(
      'conflict edited',
    );
  });

  test('in a binary file every byte counts', async () => {
    const folder = createFolder();
    const a = { content: new Uint8Array([0, 255, 13, 10]) };
    await folder.sync({ a });
    folder.write({ 'out/a': new Uint8Array([0, 255, 10]) });
    expect((await folder.sync({ a })).actions.a).toBe('conflict edited');
  });
});

describe.skipIf(isWindows)('modes', () => {
  const modeOf = (file: string) => fs.statSync(file).mode & 0o777;

  test('follow the template; a check minds only the run bit', async () => {
    const folder = createFolder();
    const sync = (mode: number, check = false) =>
      folder.sync({ a: { content: '1', mode } }, { check });
    for (const mode of [0o755, 0o600, 0o444, 0o664]) {
      await sync(mode);
      expect(modeOf(folder.path('out/a'))).toBe(mode);
    }
    expect((await sync(0o600, true)).ok).toBe(true);
    expect((await sync(0o755, true)).ok).toBe(false);
  });

  test.each([0o750, 0o444])(
    "a person's mode survives an update",
    async (mode) => {
      const folder = createFolder();
      await folder.sync({ a: '1' });
      fs.chmodSync(folder.path('out/a'), mode);
      await folder.sync({ a: '2' });
      expect([folder.read('out/a'), modeOf(folder.path('out/a'))]).toEqual([
        '2',
        mode,
      ]);
    },
  );
});

describe('nothing leads out of outDir', () => {
  test('a manifest entry', async () => {
    const folder = createFolder({ diary: '1' });
    await folder.sync({ a: '1' });
    const entry = JSON.parse(folder.read(MANIFEST).trim().split('\n').at(-1));
    for (const path of [
      '../diary',
      'a/../../diary',
      '..\\diary',
      folder.path('diary'),
      '',
      '.',
      '/a',
      './a',
    ]) {
      const line = JSON.stringify({ ...entry, path });
      fs.appendFileSync(folder.path(MANIFEST), `${line}\n`);
    }
    await folder.sync({ a: '1' }, { force: true });
    expect([folder.read('diary'), folder.read('out/a')]).toEqual(['1', '1']);
  });

  test('a linked folder', async () => {
    const folder = createFolder({ 'elsewhere/x': '1' });
    await folder.sync({ 'a/x': '1' });
    folder.write({ 'out/a': null });
    folder.symlink('elsewhere', 'out/a');

    expect((await folder.sync({ 'a/x': '2' })).actions.a).toBe('conflict link');
    expect((await folder.sync({}, { force: true })).counts.remove).toBe(0);
    await folder.sync({ 'a/x': '2' }, { force: true });
    expect(folder.read('out/a/x')).toBe('2');
    expect(folder.tree('elsewhere')).toEqual({ x: '1' });
  });

  test.skipIf(isWindows)(
    'a linked file, a dangling link or a hard link',
    async () => {
      const folder = createFolder({ diary: '1' });
      await folder.sync({ a: '1', b: '1', c: '1', stale: '1' });
      folder.write({
        'out/a': null,
        'out/b': null,
        'out/c': null,
        'out/stale': null,
      });
      folder.symlink('diary', 'out/a');
      folder.symlink('nowhere', 'out/b');
      fs.linkSync(folder.path('diary'), folder.path('out/c'));
      folder.symlink('diary', 'out/stale');

      const wanted = { a: '2', b: '2', c: '2' };
      expect((await folder.sync(wanted)).actions).toEqual({
        a: 'conflict link',
        b: 'conflict link',
        c: 'update',
        stale: 'conflict link',
      });
      await folder.sync(wanted, { force: true });
      expect(folder.tree()).toEqual(wanted);
      expect([folder.read('diary'), folder.exists('nowhere')]).toEqual([
        '1',
        false,
      ]);
    },
  );

  test('outDir itself may be a link', async () => {
    const folder = createFolder({ 'elsewhere/x': 'mine' });
    folder.symlink('elsewhere', 'out');
    await folder.sync({ a: '1' });
    expect(folder.tree('elsewhere')).toEqual({ a: '1', x: 'mine' });
  });
});

describe('a person at work between plan and apply', () => {
  test.each(['updated', 'removed', 'created', 'new/created'])(
    'keeps what they saved as %s',
    async (path) => {
      const folder = createFolder();
      await folder.sync({ updated: '1', removed: '1' });
      const wanted = { updated: '2', created: '2', 'new/created': '2' };
      const run = folder.sync(wanted, { force: true }, (stage) => {
        if (stage === 'writing') folder.write({ [`out/${path}`]: 'mine' });
      });
      await expect(run).rejects.toMatchObject({ code: 'output-conflict' });
      expect(folder.read(`out/${path}`)).toBe('mine');

      const next = await folder.sync({
        updated: '3',
        created: '3',
        'new/created': '3',
      });
      expect(
        next.files.filter((file) => file.action === 'conflict'),
      ).toMatchObject([{ path }]);
    },
  );

  test('keeps their file in a folder that was to be new', async () => {
    const folder = createFolder();
    await folder.sync({ 'new/a': '1' }, {}, (stage) => {
      if (stage === 'writing') folder.write({ 'out/new/notes': 'mine' });
    });
    expect(folder.tree()).toEqual({ 'new/a': '1', 'new/notes': 'mine' });
  });

  test('is not followed through a new symlink', async () => {
    const folder = createFolder({ 'elsewhere/x': '1' });
    await folder.sync({ 'a/x': '1' });
    const run = folder.sync({ 'a/x': '2' }, {}, (stage) => {
      if (stage !== 'writing') return;
      folder.write({ 'out/a': null });
      folder.symlink('elsewhere', 'out/a');
    });
    await expect(run).rejects.toMatchObject({ code: 'output-conflict' });
    expect(folder.read('elsewhere/x')).toBe('1');
  });
});
