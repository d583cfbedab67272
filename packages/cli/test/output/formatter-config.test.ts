import { describe, expect, test } from 'vitest';
import { createFolder } from './folder';

const TOOLS = {
  prettier: {
    package: 'prettier',
    command: ['bin/prettier.cjs', '--write', '--ignore-unknown'],
    config: '.prettierrc',
    bare: '{"semi":false}',
    nested: '{"singleQuote":true}',
  },
  oxfmt: {
    package: 'oxfmt',
    command: ['bin/oxfmt'],
    config: '.oxfmtrc.json',
    bare: '{"semi":false}',
    nested: '{"singleQuote":true}',
  },
  biome: {
    package: '@biomejs/biome',
    command: ['bin/biome', 'format', '--write'],
    config: 'biome.json',
    bare: '{"formatter":{"useEditorconfig":true},"javascript":{"formatter":{"semicolons":"asNeeded"}}}',
    nested: '{"root":false,"javascript":{"formatter":{"quoteStyle":"single"}}}',
  },
};

const CODE = 'if(a){b("c")}';
const SOURCES = { 'a.ts': CODE, 'sub/a.ts': CODE, 'sub/deep/a.ts': CODE };
const BY_PROJECT = 'if (a) {\n   b("c")\n}\n';
const indent = (size) => `[*]\nindent_style = space\nindent_size = ${size}\n`;
const settings = (name, outDir = 'out') =>
  `projectDir: template\noutDir: ${outDir}\nformat: ${name}\n`;

function create(name, files = {}) {
  const folder = createFolder({
    'tscgen.yaml': settings(name),
    '.editorconfig': `root = true\n${indent(3)}`,
    [TOOLS[name].config]: TOOLS[name].bare,
    ...files,
  });
  folder.link(TOOLS[name].package);
  return folder;
}

/** Generates, and holds the result against a second run, which finds the generated config on disk. */
async function expectSettled(folder, wanted, outDir = 'out') {
  expect((await folder.sync(wanted)).warnings).toEqual([]);
  const read = () =>
    [...Object.keys(wanted), '.tscgen/manifest.txt'].map((path) =>
      folder.read(`${outDir}/${path}`),
    );
  const first = read();
  folder.write({ [`${outDir}/sub/a.ts`]: null });
  await folder.sync(wanted);
  expect(read()).toEqual(first);
}

const sourcesIn = (folder, outDir = 'out') =>
  Object.keys(SOURCES).map((path) => folder.read(`${outDir}/${path}`));
const all = (text) => Object.keys(SOURCES).map(() => text);

describe.each(Object.keys(TOOLS))('%s', (name) => {
  const { config, bare, nested } = TOOLS[name];
  const IN_SUB = {
    [`sub/${config}`]: nested,
    'sub/.editorconfig': indent(6),
    'sub/deep/.editorconfig': 'root = true\n[*]\nmax_line_length = 5\n',
    'sub/package.json': '{"prettier":{"tabWidth":8},"name":"sub"}',
    'sub/.prettierignore': 'a.ts\n',
    '.gitignore': 'a.ts\n',
  };
  const AT_TOP = { [config]: nested, '.editorconfig': indent(6) };

  test.each([
    ['out', { ...IN_SUB, ...AT_TOP }],
    ['.', IN_SUB],
  ])(
    "config that is generated into %s has no say and hides none of the project's, even as it is removed",
    async (outDir, generated) => {
      const folder = create(name, { 'tscgen.yaml': settings(name, outDir) });
      await expectSettled(folder, { ...SOURCES, ...generated }, outDir);
      expect(sourcesIn(folder, outDir)).toEqual(all(BY_PROJECT));
      await folder.sync(SOURCES);
      expect(sourcesIn(folder, outDir)).toEqual(all(BY_PROJECT));
    },
  );

  test.each(['out', '.'])(
    'config that is generated into %s has no say in a project that has none',
    async (outDir) => {
      const folder = create(name, {
        'tscgen.yaml': settings(name, outDir),
        '.editorconfig': null,
        [config]: null,
      });
      const wanted = { ...SOURCES, ...IN_SUB, ...AT_TOP, [config]: bare };
      await expectSettled(folder, wanted, outDir);
      const step = name === 'biome' ? '\t' : '  ';
      expect(sourcesIn(folder, outDir)).toEqual(
        all(`if (a) {\n${step}b("c");\n}\n`),
      );
    },
  );

  test('a generated config need not be one that the formatter accepts', async () => {
    const folder = create(name);
    const text = '{"semi":"maybe","plugins":["absent"],"extends":["absent"]}';
    await expectSettled(folder, { ...SOURCES, [config]: text });
    expect(sourcesIn(folder)).toEqual(all(BY_PROJECT));
  });

  test("with outDir: ., hand-written nested config counts as for the formatter's command", async () => {
    const folder = create(name, {
      'tscgen.yaml': settings(name, '.'),
      [`sub/${config}`]: nested,
      'sub/deep/.editorconfig': indent(6),
    });
    await expectSettled(folder, { ...SOURCES, 'sub/package.json': '{}' }, '.');
    const first = sourcesIn(folder, '.');
    expect(first[0]).toBe(BY_PROJECT);
    expect(first[2]).toContain("'c'");

    const [script, ...flags] = TOOLS[name].command;
    const bin = `node_modules/${TOOLS[name].package}/${script}`;
    const run = folder.node([bin, ...flags, ...Object.keys(SOURCES)]);
    expect(run.status, run.output).toBe(0);
    expect(sourcesIn(folder, '.')).toEqual(first);
  });
});

describe.each(['prettier', 'oxfmt'])('%s, with an ordinary outDir', (name) => {
  const { config, bare, nested } = TOOLS[name];

  test.each([
    [
      "the nearest above it, before the project's",
      'src/out',
      { [config]: nested, [`src/${config}`]: bare },
    ],
    ["a workspace's", 'out', { [config]: null, [`../${config}`]: bare }],
    [
      'never one inside it',
      'out',
      { [`out/${config}`]: nested, [`out/sub/${config}`]: nested },
    ],
  ])('the config is %s', async (_, outDir, files) => {
    const folder = create(name, {
      'tscgen.yaml': settings(name, outDir),
      '.editorconfig': null,
      '../.editorconfig': `root = true\n${indent(3)}`,
      ...files,
    });
    await folder.sync(SOURCES);
    expect(sourcesIn(folder, outDir)).toEqual(all(BY_PROJECT));
  });

  test("outside the project, the config is the project's, or else none", async () => {
    const folder = create(name, {
      'tscgen.yaml': settings(name, '../out'),
      [`../out/sub/${config}`]: nested,
    });
    await folder.sync({ 'sub/a.ts': 'b("c")' });
    expect(folder.read('../out/sub/a.ts')).toBe('b("c")\n');
    folder.write({ [config]: null });
    await folder.sync({ 'sub/a.ts': 'b("c")' });
    expect(folder.read('../out/sub/a.ts')).toBe('b("c");\n');
  });
});

test("with outDir: ., a hand-written package.json is Prettier's config only if it has the key", async () => {
  const folder = create('prettier', {
    'tscgen.yaml': settings('prettier', '.'),
    'sub/package.json': '{}',
    'sub/deep/package.json': '{"prettier":{"singleQuote":true}}',
  });
  await folder.sync(SOURCES);
  expect(folder.read('sub/a.ts')).toBe(BY_PROJECT);
  expect(folder.read('sub/deep/a.ts')).toBe("if (a) {\n   b('c');\n}\n");
});

test.each([
  ['beside the config', 'node_modules', '.'],
  ["in the project, below its workspace's config", 'app/node_modules', 'app'],
])(
  'a Prettier plugin for `import` alone is found %s, from any folder',
  (_, modules, home) => {
    const folder = create('prettier', {
      'tscgen.yaml': null,
      [`${home}/tscgen.yaml`]: settings('prettier').replace('template', 'made'),
      [`${home}/made/a.loud.tpl.ts`]: `import { defineFile } from '@tscgen/core'; export default defineFile('a');`,
      '.prettierrc': 'plugins: [loud]',
      [`${modules}/loud/package.json`]:
        '{ "version": "1.0.0", "exports": { "import": "./loud.mjs" } }',
      [`${modules}/loud/loud.mjs`]: `
        export const languages = [{ name: 'loud', extensions: ['.loud'], parsers: ['loud'] }];
        export const parsers = { loud: { astFormat: 'loud', parse: (text) => ({ text }) } };
        export const printers = { loud: { print: ({ node }) => node.text.toUpperCase() } };`,
    });
    const args = ['generate', '--config', `project/${home}/tscgen.yaml`];
    expect(folder.run(args, { cwd: '..' }).stderr).toBe('');
    expect(folder.read(`${home}/out/a.loud`)).toBe('A');
  },
);
