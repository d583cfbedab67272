import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { errorOf, writes } from '../outcome';
import { createProject } from '../project';
import { createFolder, MANIFEST } from './folder';
import { service } from './services';

const config = (name?: string) =>
  `projectDir: template\noutDir: out\n${name ? `name: ${name}\n` : ''}`;

/** Two configs with one outDir. `a` and `b` run them. */
function twoGenerators(names: (string | undefined)[] = []) {
  const folder = createFolder({
    'a.yaml': config(names[0]),
    'b.yaml': config(names[1]),
  });
  const runOf =
    (file: string) =>
    (wanted, options = {}) =>
      folder.sync(wanted, { ...options, config: file });
  return { folder, a: runOf('a.yaml'), b: runOf('b.yaml') };
}

describe('two generators in one folder', () => {
  test.each([[['one', 'two']], [[undefined, 'two']], [['one', undefined]]])(
    'named %j each keep their own files',
    async (names) => {
      const { folder, a, b } = twoGenerators(names);
      await a({ 'x/a': '1', old: '1' });
      await b({ 'x/b': '1' });
      expect((await a({ 'x/a': '1' })).actions).toEqual({
        'x/a': 'keep',
        old: 'remove',
      });
      expect((await b({ 'x/b': '1' }, { check: true })).ok).toBe(true);
      expect(
        folder.run(['explain', 'out/x/a', '-c', 'b.yaml']).stderr,
      ).toContain('a.yaml');
      expect(folder.run(['clean', '-c', 'a.yaml']).status).toBe(0);
      expect(folder.tree()).toEqual({ 'x/b': '1' });
      expect((await b({})).actions).toEqual({ 'x/b': 'remove' });
    },
  );

  test('keep their own bases', async () => {
    const { folder, a, b } = twoGenerators(['one', 'two']);
    await a({ 'a.ts': { content: service('find'), editable: true } });
    folder.write({ 'out/a.ts': service('find:return 1;') });
    await b({ b: { content: '1', editable: true } });
    await b({});
    await a({ 'a.ts': { content: service('find', 'add'), editable: true } });
    expect(folder.tree()).toEqual({ 'a.ts': service('find:return 1;', 'add') });
  });

  test('that want one path get a conflict that names both, even with force', async () => {
    const { a, b } = twoGenerators(['one', 'two']);
    await a({ index: '1' });
    expect((await b({ index: '1' }, { force: true })).files).toMatchObject([
      {
        action: 'conflict',
        reason: 'other-generator',
        detail: "Both 'one' (a.yaml) and 'two' (b.yaml) want it.",
      },
    ]);
    await a({});
    expect((await b({ index: '1' })).ok).toBe(true);
  });

  test.each([[[]], [['same', 'Same']]])(
    'named %j are refused a removal, until it is forced',
    async (names) => {
      const { folder, a, b } = twoGenerators(names);
      await a({ a: '1' });
      folder.want({ b: '1' });
      const error = errorOf(folder, ['-c', 'b.yaml']);
      expect(error.details.join()).toContain('a.yaml');
      expect(error.hint).toMatch(/name:.*--force/);
      expect(folder.run(['clean', '-c', 'b.yaml']).status).toBe(1);

      await b({ b: '1' }, { force: true });
      expect(folder.tree()).toEqual({ b: '1' });
      expect((await b({})).actions).toEqual({ b: 'remove' });
    },
  );

  test("another config's edited file is refused for the same reason", async () => {
    const { folder, a, b } = twoGenerators();
    await a({ a: '1' });
    folder.write({ 'out/a': 'mine' });
    expect((await b({})).actions).toEqual({ a: 'conflict other-generator' });
  });

  test('the note of the config changes no other verdict', async () => {
    const { a, b } = twoGenerators();
    await a({ a: '1' });
    expect((await b({ a: '1' })).upToDate).toBe(true);
    expect((await b({ a: '2', b: '1' })).actions).toEqual({
      a: 'update',
      b: 'create',
    });
  });

  test('a config keeps its record through each change of its name, and a name through a move', async () => {
    const { folder, a, b } = twoGenerators();
    await a({ 0: '' });
    for (const [index, name] of ['one', 'two', undefined, 'three'].entries()) {
      folder.write({ 'a.yaml': config(name) });
      expect((await a({ [index]: '' }, { check: true })).ok).toBe(true);
      expect((await a({ [index + 1]: '' })).counts.remove).toBe(1);
    }
    folder.write({ 'a.yaml': null, 'b.yaml': config('three') });
    await b({});
    expect(folder.names()).toEqual(['.tscgen', '.tscgen/manifest.three.txt']);
  });

  test.each(['../up', 'a/b', '.hidden', 'a b'])(
    'a name may not be %j',
    (name) => {
      expect(
        errorOf(createFolder({ 'tscgen.yaml': config(name) })),
      ).toMatchObject({ status: 2, at: 'tscgen.yaml:3:1' });
    },
  );
});

describe('a file that was there first', () => {
  async function adopted() {
    const folder = createFolder({ 'out/util.ts': 'mine' });
    expect((await folder.sync({ 'util.ts': 'mine' })).actions).toEqual({
      'util.ts': 'keep',
    });
    await folder.sync({ 'util.ts': 'mine', other: '' });
    return folder;
  }

  test('stays when it is no longer generated, with one warning', async () => {
    const folder = await adopted();
    expect(await folder.sync({})).toMatchObject({
      ok: true,
      warnings: [expect.stringContaining('out/util.ts')],
    });
    expect(await folder.sync({}, { check: true })).toMatchObject({
      ok: true,
      warnings: [],
    });
    expect((await folder.sync({ 'util.ts': 'other' })).actions['util.ts']).toBe(
      'conflict foreign',
    );
    expect(folder.tree()).toEqual({ 'util.ts': 'mine' });
  });

  test.each(['at once', 'after the warning'])(
    'goes with --force %s',
    async (when) => {
      const folder = await adopted();
      if (when !== 'at once') await folder.sync({});
      const { files } = await folder.sync({}, { force: true });
      expect(folder.tree()).toEqual({});
      expect(folder.read(files.at(-1).copy)).toBe('mine');
    },
  );

  test('is beyond --force once the person has changed it', async () => {
    const folder = await adopted();
    await folder.sync({});
    folder.write({ 'out/util.ts': 'mine, and more' });
    expect((await folder.sync({}, { force: true })).upToDate).toBe(true);
  });

  test('outlives clean', async () => {
    const folder = await adopted();
    expect(folder.run(['clean']).stderr).toContain('out/util.ts stays');
    expect(folder.names()).toEqual(['util.ts']);
  });

  test('is ours once we have written it', async () => {
    const folder = await adopted();
    await folder.sync({ 'util.ts': 'new' });
    expect(await folder.sync({})).toMatchObject({
      warnings: [],
      actions: { 'util.ts': 'remove' },
    });
  });
});

test('a .once() file that is no longer generated gets one warning', async () => {
  const folder = createFolder();
  await folder.sync({ kept: { once: true }, deleted: { once: true } });
  folder.write({ 'out/deleted': null });
  expect((await folder.sync({})).warnings).toEqual([
    expect.stringContaining('out/kept'),
  ]);
  expect((await folder.sync({})).warnings).toEqual([]);
});

describe('--force', () => {
  async function edited() {
    const folder = createFolder();
    const wanted = { a: '1', 'sub/b': '1', 'sub/c': '1' };
    await folder.sync(wanted);
    folder.want(wanted);
    folder.write({ 'out/a': 'mine a', 'out/sub/b': 'mine b' });
    return folder;
  }

  test('says where each copy is, even with --quiet, and never overwrites a copy', async () => {
    const folder = await edited();
    const copiesOf = () =>
      [
        ...folder
          .run(['generate', '--force', '--quiet'])
          .stderr.matchAll(/A copy is at (.*)/g),
      ].map(([, path]) => path);
    const first = copiesOf();
    folder.write({ 'out/a': 'again' });
    expect([...first, ...copiesOf()].map(folder.read)).toEqual([
      'mine a',
      'mine b',
      'again',
    ]);
  });

  test('with paths overrides those alone', async () => {
    const folder = await edited();
    expect(errorOf(folder, ['--force', 'out/a']).details).toEqual([
      expect.stringContaining('out/sub/b'),
    ]);
    expect(errorOf(folder, ['--force', 'out/sub/d'])).toMatchObject({
      status: 2,
      code: 'usage',
    });
    expect(
      folder.run(['generate', '--force', '../a', 'sub/'], { cwd: 'out/sub' })
        .status,
    ).toBe(0);
    expect(folder.tree()).toEqual({ a: '1', 'sub/b': '1', 'sub/c': '1' });
  });
});

describe('a conflict names its real cause', () => {
  test('a formatter', async () => {
    const folder = createFolder();
    const wanted = { 'a.ts': "export const a = {\n    b: ['c']\n}\n" };
    await folder.sync(wanted);
    folder.want(wanted);
    folder.link('prettier');
    folder.node(['node_modules/prettier/bin/prettier.cjs', '--write', 'out']);
    expect(errorOf(folder).hint).toContain('format:');
    folder.write({ 'out/a.ts': 'export const a = 1;\n' });
    expect(errorOf(folder).hint).not.toContain('format:');
  });

  test('a missing manifest', async () => {
    const folder = createFolder();
    await folder.sync({ a: '1' });
    folder.write({ [MANIFEST]: null });
    folder.want({ a: '2' });
    expect(errorOf(folder).hint).toContain(`${MANIFEST}, is missing`);
  });
});

test('outDir may be a link to a folder that is not made yet', async () => {
  const folder = createFolder();
  folder.symlink('later/deep', 'out');
  await folder.sync({ 'a/b': '1' });
  expect(folder.tree('later/deep')).toEqual({ 'a/b': '1' });
});

test.each(['.tscgen', '.tscgen/bases', '.tscgen/discarded'])(
  'a link at %s leads no write outside',
  async (link) => {
    const folder = createFolder({
      'elsewhere/diary.base': 'mine',
      'out/a': 'mine',
    });
    fs.mkdirSync(folder.path(`out/${link}/..`), { recursive: true });
    folder.symlink('elsewhere', `out/${link}`);
    await expect(
      folder.sync({ a: { content: '1', editable: true } }, { force: true }),
    ).rejects.toMatchObject({
      location: { file: folder.path(`out/${link}`) },
    });
    expect(fs.readdirSync(folder.path('elsewhere'))).toEqual(['diary.base']);
    expect(folder.read('out/a')).toBe('mine');
  },
);

describe('outDir: .', () => {
  const inPlace = { 'tscgen.yaml': 'projectDir: gen/template\noutDir: .\n' };

  test("writes among the project's files, and cleans up only its own", () => {
    const project = createProject({
      ...inPlace,
      'gen/template/src/a.txt.tpl.ts': writes('1'),
      'src/mine.txt': 'mine',
    });
    const before = project.tree('.');
    expect(project.run().stdout).toContain('+ src/a.txt');
    expect(project.run(['generate', '--check']).status).toBe(0);
    expect(project.run(['clean']).status).toBe(0);
    expect(project.tree('.')).toEqual(before);
    expect(project.exists('.tscgen')).toBe(false);
  });

  test.each([
    'tscgen.yaml',
    'TSCGEN.yaml',
    'gen',
    'gen/template/new.txt',
    '.git/config',
    'sub/.GIT',
  ])('never writes %s', async (path) => {
    const folder = createFolder({ ...inPlace, 'gen/template/a.txt': '' });
    await expect(
      folder.sync({ [path]: '' }, { force: true }),
    ).rejects.toMatchObject({ code: 'invalid-path' });
  });

  test('never removes a file that has become a template', async () => {
    const folder = createFolder({ ...inPlace, 'gen/template/a.txt': '' });
    await folder.sync({ 'second/a.txt': '1' });
    folder.write({ 'tscgen.yaml': 'projectDir: second\noutDir: .\n' });
    await folder.sync({}, { force: true });
    expect(folder.read('second/a.txt')).toBe('1');
  });

  test.each([
    ['prettier', 'prettier', '.prettierrc', (width) => ({ tabWidth: width })],
    ['oxfmt', 'oxfmt', '.oxfmtrc.json', (width) => ({ tabWidth: width })],
    [
      'biome',
      '@biomejs/biome',
      'biome.json',
      (width) => ({ formatter: { indentStyle: 'space', indentWidth: width } }),
    ],
  ])(
    "formats by the project's own %s config, not by one above it",
    async (format, name, file, settings) => {
      const folder = createFolder({
        'tscgen.yaml': `projectDir: template\noutDir: .\nformat: ${format}`,
        [file]: JSON.stringify(settings(3)),
        [`../${file}`]: JSON.stringify(settings(8)),
      });
      folder.link(name);
      await folder.sync({ 'a.ts': 'if (a) { b() }' });
      expect(folder.read('a.ts')).toBe('if (a) {\n   b();\n}\n');
    },
  );
});
