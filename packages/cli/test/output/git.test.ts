import { spawnSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { createFolder, type Folder, MANIFEST } from './folder';
import { createEditable, EDITABLE, service } from './services';

const FILE = 'out/pets.ts';

/** Runs git in the project. Only a merge may fail. */
function git(folder: Folder, ...args: string[]) {
  const settings = [
    'user.name=Test',
    'user.email=test@example.invalid',
    'commit.gpgsign=false',
  ];
  const { status, stdout, stderr } = spawnSync(
    'git',
    [...settings.flatMap((one) => ['-c', one]), ...args],
    {
      cwd: folder.root,
      encoding: 'utf8',
    },
  );
  if (!args.includes('merge')) expect(status, stderr).toBe(0);
  return stdout;
}

function commit(folder: Folder) {
  git(folder, 'add', '-A');
  git(folder, 'commit', '-qm', 'Step');
}

async function repository(folder: Folder, wanted: Record<string, string>) {
  git(folder, 'init', '-qb', 'main');
  await folder.sync(wanted);
  commit(folder);
  return folder;
}

function cloneOf(origin: Folder, ...flags: string[]) {
  const clone = createFolder();
  clone.write({ template: null, 'tscgen.yaml': null });
  git(clone, 'clone', '-q', ...flags, pathToFileURL(origin.root).href, '.');
  return clone;
}

/** Does one thing on main and another on a branch, and lets git merge the two. */
async function mergeBranches(
  folder: Folder,
  onMain: () => unknown,
  onTopic: () => unknown,
  style = 'merge',
) {
  git(folder, 'checkout', '-qb', 'topic');
  await onTopic();
  commit(folder);
  git(folder, 'checkout', '-q', 'main');
  await onMain();
  commit(folder);
  git(folder, '-c', `merge.conflictStyle=${style}`, 'merge', 'topic');
}

describe.skipIf(spawnSync('git', ['--version']).status !== 0)(
  'with git',
  () => {
    async function withHistory() {
      const folder = await repository(createEditable(), {
        'pets.ts': service('find'),
      });
      git(folder, 'checkout', '-qb', 'work');
      folder.write({ [FILE]: service('find:return 1;') });
      commit(folder);
      await folder.sync({ 'pets.ts': service('find', 'add') });
      commit(folder);
      return folder;
    }
    const next = { 'pets.ts': service('find', 'add', 'drop') };
    const merged = service('find:return 1;', 'add', 'drop');

    test('a shallow clone merges', async () => {
      const clone = cloneOf(await withHistory(), '--depth=1');
      expect(git(clone, 'rev-list', '--count', 'HEAD')).toBe('1\n');
      await clone.sync(next);
      expect(clone.read(FILE)).toBe(merged);
    });

    test('a squashed branch merges', async () => {
      const folder = await withHistory();
      git(folder, 'checkout', '-q', 'main');
      git(folder, 'merge', '--squash', 'work');
      commit(folder);
      git(folder, 'branch', '-D', 'work');
      const clone = cloneOf(folder);
      await clone.sync(next);
      expect(clone.read(FILE)).toBe(merged);
    });

    test('a checkout with autocrlf is up to date, and merges in CRLF', async () => {
      const clone = cloneOf(await withHistory(), '-c', 'core.autocrlf=true');
      expect(clone.read(MANIFEST)).toContain('\r\n');
      expect(
        (await clone.sync({ 'pets.ts': service('find', 'add') })).upToDate,
      ).toBe(true);
      await clone.sync(next);
      expect(clone.read(FILE)).toBe(merged.replaceAll('\n', '\r\n'));
    });

    test('a file made editable after it was edited finds its base in the history', async () => {
      const folder = await repository(createFolder(), {
        'pets.ts': service('find'),
      });
      folder.write({
        [FILE]: service('find:return 1;'),
        'tscgen.yaml': EDITABLE,
      });
      commit(folder);
      expect((await cloneOf(folder, '--depth=1').sync(next)).ok).toBe(false);
      await folder.sync(next);
      expect(folder.read(FILE)).toBe(merged);
    });

    test('the copies that --force keeps are ignored', async () => {
      const folder = await repository(createFolder(), { a: '1' });
      folder.write({ 'out/a': 'mine' });
      const { files } = await folder.sync({ a: '1' }, { force: true });
      expect(folder.read(files[0].copy)).toBe('mine');
      expect(git(folder, 'status', '--porcelain')).toBe('');
    });

    describe.each(['merge', 'diff3'])(
      'two branches, in the %s style',
      (style) => {
        test('a changed template and a new model need no --force, and leave no orphan', async () => {
          const folder = await repository(createFolder(), {
            cat: 'v1',
            pet: 'v1',
          });
          await mergeBranches(
            folder,
            () => folder.sync({ cat: 'v2', pet: 'v2' }),
            () => folder.sync({ cat: 'v1', pet: 'v1', rat: 'v1', zoo: 'v1' }),
            style,
          );
          expect(folder.read(MANIFEST)).toContain('<<<<<<<');
          const wanted = { cat: 'v2', pet: 'v2', rat: 'v2' };
          expect(await folder.sync(wanted)).toMatchObject({
            ok: true,
            warnings: [],
          });
          expect(folder.tree()).toEqual(wanted);
          expect((await folder.sync(wanted)).upToDate).toBe(true);
        });

        test("git's conflict in a generated index is settled, unless a person's line is in it", async () => {
          const folder = await repository(createFolder(), {
            index: 'b\nc\nd\ne\n',
          });
          await mergeBranches(
            folder,
            () => folder.sync({ index: 'a\nb\nc\nd\ne\nx\n' }),
            () => folder.sync({ index: 'b\nc\nd\ne\ny\n' }),
            style,
          );
          const wanted = { index: 'a\nb\nc\nd\ne\nx\ny\n' };
          const conflicted = folder.read('out/index');
          folder.write({ 'out/index': `mine\n${conflicted}` });
          expect((await folder.sync(wanted)).ok).toBe(false);
          folder.write({ 'out/index': conflicted });
          await folder.sync(wanted);
          expect(folder.tree()).toEqual(wanted);
        });

        /** Regenerates with these methods, and then writes the file as a person left it. */
        const work = (folder: Folder, methods: string[]) => async () => {
          await folder.sync({
            'pets.ts': service(...methods.map((one) => one.split(':')[0])),
          });
          folder.write({ [FILE]: service(...methods) });
        };

        test('each edited and regenerated, and git merged their bases', async () => {
          const folder = await repository(createEditable(), {
            'pets.ts': service('b', 'c', 'd'),
          });
          await mergeBranches(
            folder,
            work(folder, ['a:return 1;', 'b', 'c', 'd']),
            work(folder, ['b', 'c', 'd', 'e:return 2;']),
            style,
          );
          expect(git(folder, 'diff', '--name-only', '--diff-filter=U')).toBe(
            `${MANIFEST}\n`,
          );
          await folder.sync({ 'pets.ts': service('a', 'b', 'd', 'e', 'f') });
          expect(folder.read(FILE)).toBe(
            service('a:return 1;', 'b', 'd', 'e:return 2;', 'f'),
          );
        });

        test.each([
          [
            'apart',
            ['a:return 1;', 'z', 'b:return 2;'],
            ['c', 'a:return 3;', 'z'],
          ],
          ['at one place', ['a', 'z', 'b:return 2;'], ['a', 'z', 'c']],
        ])(
          'each added a method %s, and taking one side of the file loses no generated one',
          async (_, ours, theirs) => {
            const folder = await repository(createEditable(), {
              'pets.ts': service('a', 'z'),
            });
            await mergeBranches(
              folder,
              work(folder, ours),
              work(folder, theirs),
              style,
            );
            git(folder, 'checkout', '--ours', FILE);
            const withC = (methods) =>
              theirs[0] === 'c' ? ['c', ...methods] : [...methods, 'c'];
            await folder.sync({
              'pets.ts': service(...withC(['a', 'z', 'b'])),
            });
            expect(folder.read(FILE)).toBe(service(...withC(ours)));
          },
        );

        test('a method that one branch generated and then deleted stays deleted', async () => {
          const folder = await repository(createEditable(), {
            'pets.ts': service('b', 'c', 'd'),
          });
          const addAndDelete = async () => {
            await folder.sync({ 'pets.ts': service('b', 'c', 'd', 'e') });
            folder.write({ [FILE]: service('b', 'c', 'd:return 1;') });
          };
          await mergeBranches(
            folder,
            work(folder, ['a', 'b', 'c', 'd']),
            addAndDelete,
            style,
          );
          await folder.sync({ 'pets.ts': service('a', 'b', 'c', 'd', 'e') });
          expect(folder.read(FILE)).toBe(service('a', 'b', 'c', 'd:return 1;'));
        });

        test('each added a line at one place of an edited text', async () => {
          const text = (timeout, ...steps) =>
            `timeout: ${timeout}\nretries: 1\nsteps:\n${steps.map((step) => `  - ${step}\n`).join('')}`;
          const folder = await repository(createEditable(), {
            'a.yaml': text(30, 'adopt'),
          });
          folder.write({ 'out/a.yaml': text(90, 'adopt') });
          commit(folder);
          const adding = (step) => () =>
            folder.sync({ 'a.yaml': text(30, 'adopt', step) });
          await mergeBranches(folder, adding('feed'), adding('wash'), style);
          folder.write({ 'out/a.yaml': text(90, 'adopt', 'feed', 'wash') });
          expect(
            (await folder.sync({ 'a.yaml': text(30, 'adopt', 'feed', 'wash') }))
              .ok,
          ).toBe(true);
          expect(folder.read('out/a.yaml')).toBe(
            text(90, 'adopt', 'feed', 'wash'),
          );
        });

        test('each added a last method and filled it in, so git could not merge their bases', async () => {
          const folder = await repository(createEditable(), {
            'pets.ts': service('a'),
          });
          await mergeBranches(
            folder,
            work(folder, ['a', 'b:return 1;']),
            work(folder, ['a', 'c:return 2;']),
            style,
          );
          expect(
            git(folder, 'diff', '--name-only', '--diff-filter=U'),
          ).toContain('.base');
          const wanted = { 'pets.ts': service('a', 'b', 'c', 'd') };
          expect((await folder.sync(wanted)).actions).toEqual({
            'pets.ts': 'conflict markers',
          });

          folder.write({ [FILE]: service('a', 'b:return 1;', 'c:return 2;') });
          expect((await folder.sync(wanted)).ok).toBe(true);
          expect(folder.read(FILE)).toBe(
            service('a', 'b:return 1;', 'c:return 2;', 'd'),
          );
          expect((await folder.sync(wanted, { check: true })).ok).toBe(true);
        });
      },
    );
  },
);
