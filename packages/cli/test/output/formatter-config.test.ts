import { describe, expect, test } from 'vitest';
import { createFolder, MANIFEST } from './folder';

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

/** Generates, and holds the result against a second run and the formatter's own command. */
async function expectSettled(folder, name, wanted, outDir = 'out') {
  expect((await folder.sync(wanted)).warnings).toEqual([]);
  const paths = Object.keys(wanted).map((path) => `${outDir}/${path}`);
  const read = () =>
    [...paths, MANIFEST.replace('out', outDir)].map(folder.read);
  const first = read();

  folder.write({ [`${outDir}/sub/a.ts`]: null });
  await folder.sync(wanted);
  expect(read()).toEqual(first);

  const [script, ...flags] = TOOLS[name].command;
  const bin = `node_modules/${TOOLS[name].package}/${script}`;
  const { status, output } = folder.node([bin, ...flags, ...paths]);
  expect(status, output).toBe(0);
  expect(read()).toEqual(first);
}

describe.each(Object.keys(TOOLS))('%s leaves the output alone', (name) => {
  const { config, bare, nested } = TOOLS[name];

  test.each([
    ['an .editorconfig', { 'sub/.editorconfig': indent(6) }],
    [
      'an .editorconfig that is a root',
      { 'sub/.editorconfig': 'root = true\n[*]\nmax_line_length = 5\n' },
    ],
    ['a nested config', { [`sub/${config}`]: nested }],
    [
      'a package.json',
      { 'sub/package.json': '{"prettier":{"tabWidth":8},"name":"sub"}' },
    ],
    [
      'ignore files',
      { '.gitignore': 'a.ts\n', 'sub/.prettierignore': 'a.ts\n' },
    ],
  ])('with %s among it', async (_, generated) => {
    const folder = create(name);
    await expectSettled(folder, name, { ...SOURCES, ...generated });
    expect(folder.read('out/a.ts')).toBe(BY_PROJECT);
  });

  test('as a nested config is generated, dropped, and written by hand', async () => {
    const folder = create(name);
    const quotes = () => folder.read('out/sub/deep/a.ts').match(/['"]/)[0];
    await folder.sync({ ...SOURCES, [`sub/${config}`]: nested });
    expect(quotes()).toBe("'");
    await folder.sync(SOURCES);
    expect(quotes()).toBe('"');
    folder.write({ [`out/sub/${config}`]: nested });
    await expectSettled(folder, name, SOURCES);
    expect(quotes()).toBe("'");
  });

  test("with the project's own config among it", async () => {
    const folder = create(name, {
      'tscgen.yaml': settings(name, '.'),
      '.editorconfig': null,
      [config]: null,
    });
    const wanted = { ...SOURCES, [config]: bare, '.editorconfig': indent(3) };
    await expectSettled(folder, name, wanted, '.');
    expect(folder.read('a.ts')).toBe(BY_PROJECT);
  });

  test('with an .editorconfig between the project and it', async () => {
    const folder = create(name, {
      'tscgen.yaml': settings(name, 'src/out'),
      'src/.editorconfig': indent(6),
    });
    await expectSettled(folder, name, SOURCES, 'src/out');
  });

  test.each(['once', 'editable'])(
    'after a person has changed a config that is %s',
    async (kind) => {
      const folder = create(name);
      const own = { [`sub/${config}`]: { content: nested, [kind]: true } };
      await folder.sync({ ...SOURCES, ...own });
      const file = `out/sub/${config}`;
      const changed = folder.read(file).replace('"single"', '"double"');
      folder.write({ [file]: changed.replace('true', 'false') });
      expect((await folder.sync({ ...SOURCES, ...own })).ok).toBe(true);
      expect(folder.read('out/sub/a.ts')).toContain('"c"');
    },
  );
});

test.each([
  ['prettier', '.prettierrc', '{"plugins":["prettier-plugin-absent"]}'],
  ['oxfmt', '.oxfmtrc.json', '{"semi":"maybe"}'],
  ['biome', 'biome.json', '{"extends":["absent"]}'],
])(
  'a generated config that %s refuses is passed over on each run, with a warning',
  async (name, config, text) => {
    const folder = create(name);
    for (const action of ['create', 'keep']) {
      const plan = await folder.sync({ 'a.ts': CODE, [config]: text });
      expect(plan.actions['a.ts']).toBe(action);
      expect(plan.warnings).toEqual([
        expect.stringContaining(`without its generated config (${config})`),
      ]);
      expect(folder.read('out/a.ts')).toBe(BY_PROJECT);
    }
  },
);

test("a generated config may import the project's files and packages", () => {
  const folder = create('prettier', {
    'base.mjs': 'export default { singleQuote: true };',
    'node_modules/wide/package.json': '{}',
    'node_modules/wide/index.js': 'module.exports = { tabWidth: 8 };',
  });
  folder.want({
    'a.ts': CODE,
    'prettier.config.mjs': `import base from '../base.mjs'; import wide from 'wide';
      export default { ...base, ...wide };`,
  });
  expect(folder.run().stderr).toBe('');
  expect(folder.read('out/a.ts')).toBe("if (a) {\n        b('c');\n}\n");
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
