import { expect, test, vi } from 'vitest';
import { createFolder, MANIFEST } from './folder';

const BIOME = 'node_modules/@biomejs/biome/bin/biome';
const js = (formatter) => ({ javascript: { formatter } });
const bare = js({ semicolons: 'asNeeded' });
const single = js({ quoteStyle: 'single' });
const config = (outDir = 'out', format = 'biome') =>
  `projectDir: template\noutDir: ${outDir}\nformat: ${format}\n`;

function create(files = {}) {
  const texts = Object.entries(files).map(([path, content]) => [
    path,
    typeof content === 'string' ? content : JSON.stringify(content),
  ]);
  const folder = createFolder({
    'tscgen.yaml': config(),
    ...Object.fromEntries(texts),
  });
  folder.link('@biomejs/biome');
  return folder;
}

const CODE = 'if(a){b("c")}';
const WANTED = {
  'a.ts': CODE,
  'old/[b] é.tsx': CODE,
  'c.json': '{"a":[1]}',
  'package.json': '{"a":[1]}',
  'd.css': 'a{b:c}',
  'e.txt': 'a  ;',
  'f.sql': 'a  ;',
};

test.each([
  ['no config', {}],
  ['comments', { 'biome.jsonc': `// Mine.\r\n${JSON.stringify(bare)}` }],
  [
    'overrides',
    { 'biome.json': { overrides: [{ includes: ['out/old/**'], ...bare }] } },
  ],
  ['includes', { 'biome.json': { files: { includes: ['**', '!out/old'] } } }],
  [
    'an extended file and package',
    {
      'biome.json': { extends: ['./conf/base.json', '@team/style/biome'] },
      'conf/base.json': bare,
      'node_modules/@team/style/package.json': {
        name: '@team/style',
        exports: { './biome': './lib/style.jsonc' },
      },
      'node_modules/@team/style/lib/style.jsonc': single,
    },
  ],
  [
    'nested configs',
    {
      'tscgen.yaml': config('app/out'),
      'biome.json': bare,
      'app/biome.json': { extends: '//', ...single },
      'app/out/old/biome.jsonc': { root: false, formatter: { lineWidth: 5 } },
    },
  ],
  [
    '.editorconfig',
    {
      'biome.json': { formatter: { useEditorconfig: true } },
      '.editorconfig':
        'root = true\n[*]\nindent_style = space\nindent_size = 3\n',
    },
  ],
  [
    'a lint plugin',
    { 'biome.json': { plugins: ['./a.grit'], ...bare }, 'a.grit': '`a()`' },
  ],
])('with %s, the bytes are those of `biome format`', async (_, files) => {
  const outDir = 'tscgen.yaml' in files ? 'app/out' : 'out';
  const [ours, theirs] = [create(files), create(files)];
  await ours.sync(WANTED);
  for (const [path, text] of Object.entries(WANTED)) {
    theirs.write({ [`${outDir}/${path}`]: text });
  }
  const paths = Object.keys(WANTED).map((path) => `${outDir}/${path}`);
  const { status, output } = theirs.node([
    BIOME,
    'format',
    '--write',
    ...paths,
  ]);
  expect(status, output).toBe(0);
  expect(ours.tree(outDir)).toEqual(theirs.tree(outDir));
  expect(ours.read(`${outDir}/a.ts`)).not.toBe(CODE);
});

test.each(['out', '../beside', 'node_modules/.made'])(
  'it formats in %s, though git ignores it',
  async (outDir) => {
    const vcs = { enabled: true, clientKind: 'git', useIgnoreFile: true };
    const folder = create({
      'tscgen.yaml': config(outDir),
      'biome.json': { vcs, ...bare },
      '.gitignore': 'out\n',
    });
    await folder.sync({ 'a.ts': 'a ;' });
    expect(folder.read(`${outDir}/a.ts`)).toBe('a\n');
    await expect(folder.sync({ 'a.ts': 'let = ;' })).rejects.toMatchObject({
      location: { file: folder.path(`${outDir}/a.ts`) },
    });
  },
);

test('generated config has no say, and the manifest is the same anywhere', async () => {
  const [one, other] = [create(), create()];
  const wanted = {
    'a.ts': 'a',
    'biome.json': JSON.stringify(bare),
    '.editorconfig': '[*]\nindent_style = space\n',
  };
  await one.sync(wanted);
  await other.sync(wanted);
  other.write({ 'out/a.ts': null });
  await other.sync(wanted);
  expect(other.read(MANIFEST)).toBe(one.read(MANIFEST));
  expect(other.read('out/a.ts')).toBe('a;\n');
  expect(other.read('out/biome.json')).toContain('{ "javascript": ');
  await other.sync({ 'a.ts': 'b' });
  expect(other.tree()).toEqual({ 'a.ts': 'b;\n' });
});

test('a failure names the file or the config, and nothing is written', async () => {
  const folder = create();
  await expect(
    folder.sync({ 'a.ts': 'a', 'out/a.ts': 'let = = ;' }),
  ).rejects.toMatchObject({
    code: 'format-failed',
    location: { file: folder.path('out/out/a.ts') },
  });
  for (const [text, cause] of [
    ['{ "formatter": [', /^biome\.json:1/m],
    ['{ "formater": {} }', /unknown key `formater`/],
    ['{ "extends": ["./gone.json"] }', /gone\.json/],
  ]) {
    folder.write({ 'biome.json': text });
    const error = await folder.sync({ 'a.ts': 'a' }).catch((error) => error);
    expect(error.code).toBe('format-failed');
    expect(error.details.join('\n')).toMatch(cause);
  }
  expect(folder.exists('out')).toBe(false);
});

test('a missing Biome is named by its package', async () => {
  const folder = createFolder({ 'tscgen.yaml': config() });
  await expect(folder.sync({ 'a.ts': 'a' })).rejects.toMatchObject({
    code: 'tool-missing',
    hint: expect.stringContaining('npm install -D @biomejs/biome'),
  });
});

test.each([
  ['biome', 'base.json', bare],
  ['prettier', '.prettierrc', { semi: false }],
  ['oxfmt', '.oxfmtrc.json', { semi: false }],
])("watch follows %s's %s", async (name, file, changed) => {
  const folder = create({
    'tscgen.yaml': config('out', name),
    'biome.json': { extends: ['./base.json'] },
    'base.json': {},
  });
  if (name !== 'biome') folder.link(name);
  folder.want({ 'a.ts': 'a' });
  const watcher = folder.start(['generate', '--watch']);
  const gives = (text) =>
    vi.waitFor(
      () => expect(folder.tree(), watcher.output()).toEqual({ 'a.ts': text }),
      { timeout: 30_000 },
    );
  await gives('a;\n');
  folder.write({ [file]: JSON.stringify(changed) });
  await gives('a\n');
});
