import { describe, expect, it } from 'vitest';
import { defineDir, defineFile, register, withInputs } from '../src';
import { contents, failure } from './trees';

const text = defineFile('text');
const named = (...names) =>
  withInputs(() => names.map((name) => ({ params: { name } }))).generateFile(
    ({ params }) => `I am ${params.name}`,
  );

describe('a tree', () => {
  it('merges folders, and sorts files by code unit', async () => {
    const files = await defineDir({
      'user/': defineDir({ 'b.txt': text }),
      user: defineDir(async () => ({ 'a/b.txt': text })),
      'user\\Z.txt': text,
      './': defineDir({ './top.txt': Promise.resolve(text) }),
    }).materialize();
    expect(files.map(({ path }) => path)).toEqual([
      'top.txt',
      'user/Z.txt',
      'user/a/b.txt',
      'user/b.txt',
    ]);
  });

  it('leaves out what a condition turns off, and keeps empty files', async () => {
    expect(
      await contents({
        a: defineFile(null),
        b: defineFile(async () => undefined),
        c: false,
        d: defineDir(() => null),
        'e.ts': register('E').generateExports(() => null),
        empty: defineFile(''),
        'no.json': defineFile(false),
      }),
    ).toEqual({ empty: '', 'no.json': 'false\n' });
  });

  it('marks the files of an editable template, unless they are written once', async () => {
    const files = await defineDir({
      plain: defineFile(''),
      single: defineFile('').editable(),
      team: defineDir({
        a: defineFile(''),
        b: defineFile('').once(),
      }).editable(),
    }).materialize();
    expect(
      files.filter((file) => file.editable).map((file) => file.path),
    ).toEqual(['single', 'team/a']);
  });

  it('keeps bytes, modes and once', async () => {
    const bytes = Uint8Array.of(0, 0xff, 0xc3, 0x28, 0x7b, 0x7b, 0x0d, 0x0a);
    const tree = defineDir({
      'icon.json': defineFile(bytes),
      own: defineDir({ 'run.sh': defineFile('ls', { mode: 0o755 }) }).once(),
    });
    expect(await tree.materialize()).toEqual([
      { path: 'icon.json', content: bytes, origin: {} },
      {
        path: 'own/run.sh',
        content: 'ls',
        mode: 0o755,
        once: true,
        origin: {},
      },
    ]);
  });

  it('puts params into file and folder names, as text', async () => {
    const pairs = withInputs(function* () {
      yield { data: 1, params: { a: '$&/[b]', b: 2 } };
      yield { data: 2, params: { a: '%5B', b: '' } };
    }).generateFile(({ data }) => `${data}`);
    expect(
      await contents({
        '[a]': defineDir({ '[a]-[b].md': pairs }),
        '%5Bid%5D%28x%29[...rest].txt': text,
      }),
    ).toEqual({
      '$&/[b]/$&/[b]-2.md': '1',
      '%5B/%5B-.md': '2',
      '[id](x)[...rest].txt': 'text',
    });
  });

  it('reports the first failure by path, whichever comes first in time', async () => {
    const error = await failure({
      a: defineFile(async () => {
        await new Promise((resolve) => setTimeout(resolve, 10));
        throw new Error('slow');
      }),
      b: defineFile(() => Promise.reject('quick')),
    });
    expect(error.summary).toBe('A template threw: slow');
  });

  it('runs asynchronous templates side by side, but not all at once', async () => {
    let running = 0;
    let most = 0;
    const many = withInputs(() =>
      Array.from({ length: 300 }, (_, n) => ({ params: { n } })),
    ).generateFile(async ({ params }) => {
      most = Math.max(most, ++running);
      await new Promise((resolve) => setImmediate(resolve));
      running--;
      return `${params.n}`;
    });
    const made = await contents({ '[n]': many });
    expect(Object.entries(made).filter(([n, own]) => n === own)).toHaveLength(
      300,
    );
    expect(most).toBe(64);
  });
});

describe('a bad tree', () => {
  it('names both inputs that differ in letter case alone', async () => {
    const error = await failure({
      'models/[name].ts': named('Parcel', 'parcel'),
    });
    expect(error.message).toMatchInlineSnapshot(`
      "Two sources lead to the same file on a disk that ignores letter case.
        'models/[name].ts' { name: 'Parcel' } → models/Parcel.ts
        'models/[name].ts' { name: 'parcel' } → models/parcel.ts
        Give them different names; uniqueNames() does that for a list."
    `);
  });

  it('names the params of a template that throws', async () => {
    const cause = new RangeError('no such unit');
    const error = await failure({
      '[name].md': withInputs(() => [{ params: { name: 'a' } }]).generateFile(
        () => {
          throw cause;
        },
      ),
    });
    expect(error.cause).toBe(cause);
    expect(error.message).toMatchInlineSnapshot(`
      "A template threw: no such unit
        { name: 'a' } → a.md
        Fix the template or its data, then run again."
    `);
  });

  const endless = defineDir(() => ({ again: endless }));
  const forever = withInputs(function* () {
    for (let n = 0; ; n++) yield { params: { n } };
  }).generateFile(() => '');
  const exporting = (value) => register('A').generateExports(() => value);

  it.each([
    [
      'path-collision',
      'same file.',
      { 'a/b': text, a: defineDir({ b: text }) },
    ],
    ['path-collision', 'a file and a folder', { a: text, 'A/b': text }],
    ['path-collision', 'same folder', { 'api/a': text, 'API/b': text }],
    [
      'path-collision',
      'same file on',
      { '[name]': named('\u00e9', 'e\u0301') },
    ],
    ['path-collision', 'Put a param', { 'one.md': named('a', 'b') }],
    ['path-escape', '../a', { '../a': text }],
    ['path-escape', '/etc/a', { '/etc/a': text }],
    ['path-escape', 'a/../../b', { 'a/[name]': named('../../b') }],
    ['path-escape', '/b', { '[name]': named('/b') }],
    ['path-escape', 'C:', { '[name]': named('C:\\b') }],
    ['path-escape', '..', { '[name]': named('..\\b') }],
    ['invalid-path', 'is empty', { 'a/[name].ts': named('') }],
    ['invalid-path', 'empty or', { '[name].ts': named('a//b') }],
    ['invalid-path', 'backslash', { '[name]': named('a\\b') }],
    ['invalid-path', 'control', { '[name]': named('a\nb') }],
    ['invalid-path', '255 bytes', { '[name]': named('é'.repeat(128)) }],
    ['invalid-path', 'manifest', { '.TSCGEN-manifest.json': text }],
    ['missing-param', "'site'", { '[site]/[name]': named('a') }],
    ['missing-param', "'constructor'", { '[constructor]': named('a') }],
    ['missing-param', 'is NaN', { '[name]': named(NaN) }],
    ['missing-param', '%5B', { '[id].tsx': text }],
    ['too-many-files', '500,000', { '[n]': forever }],
    ['invalid-template', 'holds itself', { endless }],
    ['invalid-template', 'not a template', { a: 'text' }],
    ['invalid-template', 'generateExports()', { a: register('A') }],
    ['invalid-template', 'names a folder', { 'a/': text }],
    [
      'invalid-template',
      'returned undefined',
      { a: withInputs(() => {}).generateFile(() => '') },
    ],
    [
      'invalid-template',
      'no params',
      { a: withInputs(() => [{ name: 'a' }]).generateFile(() => '') },
    ],
    ['invalid-template', 'returned undefined', { a: exporting(undefined) }],
    ['invalid-template', 'missing', { a: exporting({ exports: {} }) }],
    [
      'invalid-template',
      "mean 'A'",
      { a: exporting({ exports: { a: null } }) },
    ],
    [
      'invalid-template',
      'not a statement',
      { a: exporting({ exports: { A: 'type A = 1' } }) },
    ],
    [
      'invalid-template',
      'not an import',
      { a: exporting({ imports: ['fs'], exports: { A: null } }) },
    ],
  ])('is refused as %s: %s', async (code, words, tree) => {
    const error = await failure(tree);
    expect(error.code).toBe(code);
    expect(error.message).toContain(words);
  });

  it('is refused at the call where that is possible', () => {
    expect(() => register('A', 'A')).toThrow('distinct names');
    expect(() => withInputs([])).toThrow('takes a function');
    expect(() => defineFile('', { mode: 755 })).toThrow('octal');
    expect(() => text.withContext({})).toThrow('instance of a context');
    expect(() => register('Unit').ref('Units')).toThrow("Did you mean 'Unit'?");
  });
});
