import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import { describe, expect, test, vi } from 'vitest';
import { bin } from '../project';
import { createFolder, type Folder, isWindows, RECORDS } from './folder';
import { interruptAt } from './interrupt';

const patiently = { timeout: 120_000, interval: 5 };

type Tree = Record<string, string>;

function expectWhole(folder: Folder, ...versions: Tree[]) {
  for (const [path, content] of Object.entries(folder.tree())) {
    expect(
      versions.map((version) => version[path]),
      path,
    ).toContain(content);
  }
}

/** The next run succeeds, and leaves what a first run would. */
async function expectRecovery(folder: Folder, wanted: Tree) {
  const fresh = createFolder();
  await fresh.sync(wanted);
  expect((await folder.sync(wanted)).counts.conflict).toBe(0);
  expect(folder.names()).toEqual(fresh.names());
  expect(folder.tree()).toEqual(wanted);
  expect((await folder.sync(wanted)).upToDate).toBe(true);
}

const many = (content: string, count = 300) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, n) => [`d${n % 3}/${n}`, content]),
  );

describe('kill -9', () => {
  const first = {
    same: 'same',
    changed: 'first',
    'gone/x': 'first',
    shape: 'first',
    Case: 'first',
  };
  const second = {
    same: 'same',
    changed: 'second',
    added: 'second',
    'shape/x': 'second',
    case: 'second',
  };
  const third = {
    same: 'same',
    changed: 'third',
    'shape/y': 'third',
    case: 'third',
  };

  test('at every change to the disk, whatever the inputs are next', async () => {
    let at = 1;
    for (; ; at++) {
      const folder = createFolder();
      await folder.sync(first);
      folder.want(second);
      const { status, stderr } = folder.run(['generate'], interruptAt(at));
      if (status === 0) break;
      expect(stderr).toBe('interrupted\n');
      expectWhole(folder, first, second);
      expect(folder.tree()).toHaveProperty('changed');

      for (const next of [first, second, third, {}]) {
        const copy = createFolder();
        fs.cpSync(folder.path('out'), copy.path('out'), {
          recursive: true,
          preserveTimestamps: true,
        });
        await expectRecovery(copy, next);
      }
    }
    expect(at).toBeGreaterThan(15);
  });

  test('in two runs one after the other', async () => {
    const folder = createFolder();
    await folder.sync({ a: '1', b: '1', c: '1' });
    folder.want({ a: '2', b: '2', c: '2' });
    folder.run(['generate'], interruptAt('c'));
    folder.want({ a: '3', b: '3', c: '3' });
    folder.run(['generate'], interruptAt('b'));
    expect(folder.tree()).toEqual({ a: '3', b: '2', c: '1' });
    expect((await folder.sync(folder.tree(), { check: true })).ok).toBe(false);
    await expectRecovery(folder, { a: '4', b: '4' });
  });

  test("does not make a person's later file ours", async () => {
    const folder = createFolder();
    folder.want({ a: '1', b: '1' });
    folder.run(['generate'], interruptAt('b'));
    folder.write({ 'out/b': 'mine' });
    expect((await folder.sync({ b: '1' })).actions.b).toBe('conflict foreign');
    await folder.sync({}, { force: true });
    expect(folder.tree()).toEqual({ b: 'mine' });
  });

  test('during clean', async () => {
    const folder = createFolder();
    await folder.sync(first);
    expect(folder.run(['clean'], interruptAt(7)).stderr).toBe('interrupted\n');
    expect(folder.run(['clean']).status).toBe(0);
    expect(folder.names()).toEqual([]);
  });

  test.each([0, 15, 60])(
    'from outside, %i ms into the writing',
    async (delay) => {
      const folder = createFolder();
      await folder.sync(many('1'));
      folder.want(many('2'));
      const watcher = fs.watch(folder.path('out'));
      const run = folder.start();
      await new Promise((began) => watcher.once('change', began));
      watcher.close();
      await new Promise((wake) => setTimeout(wake, delay));
      run.child.kill('SIGKILL');
      await run.exited;
      expectWhole(folder, many('1'), many('2'));
      await expectRecovery(folder, many('3', 200));
    },
  );
});

describe('two runs at once', () => {
  test('do not interleave', async () => {
    const folder = createFolder({
      'template/[path].tpl.ts': `
        import { Vars, withInputs } from '@tscgen/core';
        const { id } = Vars.getContextValue();
        export default withInputs(() =>
          [...Array(400).keys(), 'only-' + id].map((path) => ({ data: 0, params: { path } })),
        ).generateFile(() => String(id));`,
    });
    const runs = ['a', 'b', 'c', 'd'].map((id) =>
      folder.start(['generate', '--set', `id=${id}`]),
    );
    expect(await Promise.all(runs.map((run) => run.exited))).toEqual([
      0, 0, 0, 0,
    ]);
    expect(new Set(Object.values(folder.tree())).size).toBe(1);
    expect(folder.names()).toHaveLength(RECORDS.length + 401);
  });

  test.skipIf(isWindows)(
    'the second waits for the first, unless that is stuck',
    async () => {
      const folder = createFolder();
      await folder.sync({ a: '1', b: '1' });
      folder.want({ a: '2', b: '2' });
      const paused = folder.start(['generate'], interruptAt('b', 'SIGSTOP'));
      await vi.waitUntil(
        () => paused.output().includes('interrupted'),
        patiently,
      );

      if (process.platform === 'linux') {
        const lock = folder.path(
          `out/${folder.names().find((name) => name.startsWith('.tscgen-run-'))}`,
        );
        fs.utimesSync(lock, 1000, 1000);
        await expect(folder.sync({})).rejects.toMatchObject({
          code: 'output-locked',
          hint: expect.stringContaining(`${paused.child.pid}`),
        });
        fs.utimesSync(lock, new Date(), new Date());
      }

      let waits = 0;
      await folder.sync({ a: '3', b: '3' }, {}, (stage) => {
        if (stage === 'waiting for another run' && ++waits >= 3)
          paused.child.kill('SIGCONT');
      });
      expect(waits).toBeGreaterThanOrEqual(3);
      expect(await paused.exited).toBe(0);
      expect(folder.tree()).toEqual({ a: '3', b: '3' });
    },
  );

  test('a lock from another machine counts only while it is fresh', async () => {
    const lock = 'out/.tscgen-run-00000000-1-1-0';
    const folder = createFolder({ [`${lock}/0`]: 'half' });
    let hasWaited = false;
    await folder.sync({ a: '1' }, {}, (stage) => {
      if (stage !== 'waiting for another run') return;
      hasWaited = true;
      fs.utimesSync(folder.path(lock), 1000, 1000);
    });
    expect(hasWaited).toBe(true);
    expect(folder.names()).toEqual([...RECORDS, 'a']);
  });

  test.skipIf(process.platform !== 'linux')(
    "a dead run's lock doesn't block when its id is in use again",
    async () => {
      const folder = createFolder();
      folder.want({ a: '1' });
      folder.run(['generate'], interruptAt('a'));
      const lock = folder
        .names()
        .find((name) => name.startsWith('.tscgen-run-'))!;
      const reused = lock.replace(/-\d+(-\d+-\d+)$/, `-${process.ppid}$1`);
      fs.renameSync(folder.path(`out/${lock}`), folder.path(`out/${reused}`));
      await folder.sync({ a: '1' }, {}, (stage) =>
        expect(stage).not.toMatch(/waiting/),
      );
      expect(folder.names()).toEqual([...RECORDS, 'a']);
    },
  );
});

describe('a disk that refuses', () => {
  const before = { a: '1', 'sub/b': '1', stale: '1' };
  const after = { a: '2', 'sub/b': '2'.repeat(400_000) };
  const works = (...[command, ...args]: string[]) =>
    spawnSync(command!, args).status === 0;

  async function expectRefusal(
    code: string,
    wrapper: string[],
    prepare = (folder: Folder) => () => void folder,
  ) {
    const folder = createFolder();
    await folder.sync(before);
    folder.want(after);
    const names = folder.names();
    const restore = prepare(folder);
    const [command, ...args] = [...wrapper, process.execPath, bin, 'generate'];
    const { status, stderr } = spawnSync(command!, args, {
      cwd: folder.root,
      encoding: 'utf8',
    });
    restore();

    expect(stderr).toContain(`(${code})`);
    expect(stderr).toContain('[write-failed]');
    expect(status).toBe(1);
    expect(folder.tree()).toEqual(before);
    expect(folder.names()).toEqual(names);
    await expectRecovery(folder, after);
  }

  const inOwnMounts = (script: string) => [
    'unshare',
    '-rm',
    'sh',
    '-ec',
    script,
    'sh',
  ];
  const canMount = works(
    ...inOwnMounts(`mount -t tmpfs none "${os.tmpdir()}"`),
  );

  test.skipIf(!canMount)('a full disk', () =>
    expectRefusal(
      'ENOSPC',
      inOwnMounts(`
      mkdir small; mount -t tmpfs -o size=200k none small; cp -R out/. small
      mount --bind small out; status=0; "$@" || status=$?
      umount out; rm -r out; cp -R small out; exit $status`),
    ),
  );

  test.skipIf(!canMount)('a read-only disk', () =>
    expectRefusal(
      'EROFS',
      inOwnMounts('mount --bind out out; mount -o remount,bind,ro out; "$@"'),
    ),
  );

  test.skipIf(isWindows)('a limit on file size', () =>
    expectRefusal('EFBIG', ['sh', '-c', 'ulimit -f 200; exec "$@"', 'sh']),
  );

  // Permissions bind root too, once it gives up the right to override them.
  const asUser =
    process.getuid?.() === 0
      ? ['setpriv', '--bounding-set=-dac_override', '--inh-caps=-dac_override']
      : ['env'];

  test.skipIf(isWindows || !works(...asUser, 'true'))(
    'a read-only folder',
    () =>
      expectRefusal('EACCES', asUser, (folder) => {
        fs.chmodSync(folder.path('out/sub'), 0o555);
        return () => fs.chmodSync(folder.path('out/sub'), 0o755);
      }),
  );

  test('a file that cannot be replaced, half way through', async ({ skip }) => {
    const folder = createFolder();
    await folder.sync({ a: '1', b: '1', c: '1' });
    skip(!works('chattr', '+i', folder.path('out/b')), 'needs root and chattr');
    const run = folder
      .sync({ a: '2', b: '2', c: '2' })
      .finally(() => works('chattr', '-i', folder.path('out/b')));
    await expect(run).rejects.toMatchObject({
      code: 'write-failed',
      location: { file: folder.path('out/b') },
    });
    expect(folder.tree()).toEqual({ a: '2', b: '1', c: '1' });
    await expectRecovery(folder, { a: '3', b: '3' });
  });

  test('a first run that fails leaves no folder', async () => {
    const folder = createFolder();
    await expect(
      folder.sync({ [`a/${'x'.repeat(300)}`]: '1' }),
    ).rejects.toMatchObject({ code: 'write-failed' });
    expect(folder.exists('out')).toBe(false);
  });
});
