import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { loadConfig, type ConfigOptions } from '../src/config/load-config';
import { errorOf, outputOf, writes } from './outcome';
import { readTsconfig } from '../src/config/tsconfig';
import { createProject, type Files } from './project';

const BASE = 'projectDir: template\noutDir: out\n';

function setUp(files: Files = {}) {
  const project = createProject({ 'template/a.txt': 'a', ...files });
  const load = (options: ConfigOptions = {}) =>
    loadConfig({ cwd: project.root, ...options });
  const fault = (options?: ConfigOptions) => {
    try {
      return load(options);
    } catch (error) {
      return error;
    }
  };
  return { project, load, fault };
}

describe('finding the config', () => {
  test("goes upward; its paths start at its folder, a flag's at the working directory", () => {
    const { project, load } = setUp({ 'a/b/other.json': '{}' });
    const cwd = project.path('a/b');
    expect(load({ cwd }).outDir).toBe(project.path('out'));
    expect(load({ cwd, outDir: 'x', tsconfig: 'other.json' })).toMatchObject({
      projectDir: project.path('template'),
      outDir: project.path('a/b/x'),
      tsconfig: project.path('a/b/other.json'),
    });
  });

  test.each(['tscgen.yml', 'tscgen.YAML'])('takes %s', (name) => {
    const { project, load } = setUp({ 'tscgen.yaml': null, [name]: BASE });
    expect(load().file).toBe(project.path(name));
  });

  test('takes a named file or folder', () => {
    const { project, load } = setUp({
      'gen/tscgen.yaml': 'projectDir: ../template\noutDir: made',
    });
    for (const config of ['gen', 'gen/tscgen.yaml', 'gen\\tscgen.yaml']) {
      expect(load({ config }).outDir).toBe(project.path('gen/made'));
    }
  });

  test('refuses to choose between two', () => {
    expect(setUp({ 'tscgen.yml': BASE }).fault()).toMatchObject({
      summary: 'There are two configs in one folder.',
    });
  });

  test.each([[[]], [['-c', 'gone.yaml']]])(
    'a missing one exits 2: %j',
    (args) => {
      expect(
        errorOf(createProject({ 'tscgen.yaml': null }), args),
      ).toMatchObject({
        status: 2,
        code: 'config-missing',
      });
    },
  );
});

describe('a wrong config', () => {
  test('an unknown key gets its line and the nearest key', () => {
    const { project } = setUp({ 'tscgen.yaml': `${BASE}bannner: x\n` });
    expect(errorOf(project)).toMatchObject({
      status: 2,
      code: 'config-invalid',
      at: 'tscgen.yaml:3:1',
      hint: "Did you mean 'banner'?",
    });
  });

  test.each([
    ['', /no projectDir/, undefined],
    ['- a', /keys with their values/, undefined],
    [`${BASE}vars: [1`, /YAML is not valid/, 3],
    [`${BASE}outDir: again`, /outDir/, 3],
    [`${BASE}format: dprint`, /one of prettier, biome, oxfmt, not "dprint"/, 3],
    [`${BASE}importExtension: .js`, /one of auto, none, js, ts/, 3],
    [`${BASE}vars: [a]`, /vars must be/, 3],
    [`${BASE}watch: [1]`, /list of paths/, 3],
    [`${BASE}constructor: 1`, /unknown key/, 3],
    [`${BASE}tsconfig: gone.json`, /does not exist/, 3],
    ['outDir: out\nprojectDir: gone', /does not exist/, 2],
    ['outDir: out\nprojectDir: template/a.txt', /not a folder/, 2],
    [Buffer.from(`${BASE}banner: café`, 'latin1'), /not valid UTF-8/, 3],
  ])('%j', (text, summary, line) => {
    const { project, fault } = setUp({ 'tscgen.yaml': text });
    expect(fault()).toMatchObject({
      code: 'config-invalid',
      summary: expect.stringMatching(summary),
      location: { file: project.path('tscgen.yaml'), ...(line && { line }) },
    });
  });
});

describe('outDir', () => {
  test.each([
    ['', /contains the config/],
    ['gen/..', /contains the config/],
    ['..', /contains the config/],
    ['gen', /contains projectDir/],
    ['gen/template/', /is projectDir/],
    ['gen/template/out', /is inside projectDir/],
    ['to-root', /contains the config/],
    ['to-template/new/out', /is inside projectDir/],
    ['dangling', /is inside projectDir/],
    ['tscgen.yaml', /is a file/],
    ['tscgen.yaml/out', /below the file/],
  ])('may not be %j', (outDir, summary) => {
    const { project, fault } = setUp({
      'tscgen.yaml': 'projectDir: gen/template',
      'gen/template/a.txt': '',
    });
    for (const [link, target] of Object.entries({
      'to-root': '.',
      'to-template': 'gen/template',
      dangling: 'gen/template/later',
    })) {
      fs.symlinkSync(project.path(target), project.path(link), 'junction');
    }
    expect(fault({ outDir })).toMatchObject({
      code: 'config-invalid',
      summary: expect.stringMatching(summary),
    });
  });

  test.each(['template-out', '..out', '../beside', '.', './'])(
    'may be %s',
    (outDir) => {
      const { project, load } = setUp();
      expect(load({ outDir }).outDir).toBe(project.path(outDir));
    },
  );
});

describe('--set', () => {
  const vars =
    'vars: { v: "1.0", n: 1, on: true, list: [a], db: { host: h, port: 1 }, a.b: x }';
  const config = { 'tscgen.yaml': BASE + vars };

  test.each([
    ['v=1.10', { v: '1.10' }],
    ['v=true', { v: 'true' }],
    ['v=', { v: '' }],
    ['v=a=b: #c', { v: 'a=b: #c' }],
    ['n=2.50', { n: 2.5 }],
    ['on=false', { on: false }],
    ['list=[b, c]', { list: ['b', 'c'] }],
    ['db.port=80', { db: { host: 'h', port: 80 } }],
    ['a.b=y', { 'a.b': 'y' }],
    ['fresh=12', { fresh: 12 }],
    ['fresh=false', { fresh: false }],
    ['fresh=007', { fresh: '007' }],
    ['fresh=[x', { fresh: '[x' }],
    ['fresh.deep=x', { fresh: { deep: 'x' } }],
  ])('%s', (pair, change) => {
    const { load } = setUp(config);
    expect(load({ set: [pair] }).vars).toEqual({ ...load().vars, ...change });
  });

  test.each(['n', '=1', 'n=many', 'on=1', 'list=b', 'n.x=1', 'db..x=1'])(
    '%s is wrong usage',
    (pair) => {
      expect(setUp(config).fault({ set: [pair] })).toMatchObject({
        code: 'usage',
      });
    },
  );

  test('__proto__ is a key like any other', () => {
    const { vars } = setUp().load({ set: ['__proto__.x=1'] });
    expect(Object.entries(vars)).toEqual([['__proto__', { x: 1 }]]);
  });

  test('reaches templates, at their top level too, and the last one wins', () => {
    const { project } = setUp({
      ...config,
      'template/a.txt': null,
      'template/a.tpl.ts': writes(
        '[v, Vars.getContextValue().n]',
        "import { Vars } from '@tscgen/core'; const { v } = Vars.getContextValue();",
      ),
    });
    expect(outputOf(project, ['--set', 'v=2', '--set', 'v=3.0'])).toEqual({
      a: '3.0,1',
    });
  });
});

describe('the tsconfig', () => {
  const tsconfig = (compilerOptions: object, rest = {}) =>
    JSON.stringify({ compilerOptions, ...rest });

  test.each([
    [{}, 'none'],
    [{ module: 'CommonJS' }, 'none'],
    [{ module: 'node16' }, 'js'],
    [{ module: 'Node20' }, 'js'],
    [{ moduleResolution: 'NodeNext' }, 'js'],
    [{ module: 'esnext', moduleResolution: 'node10' }, 'none'],
    [{ module: 'preserve', moduleResolution: 'bundler' }, 'none'],
    [{ module: 'nodenext', allowImportingTsExtensions: true }, 'ts'],
    [{ rewriteRelativeImportExtensions: true }, 'ts'],
    [{ target: 5, lib: 'x', madeUp: [], paths: 3, module: null }, 'none'],
  ])('%j means the import extension %s', (options, expected) => {
    const { load } = setUp({ 'tsconfig.json': tsconfig(options) });
    expect(load().importExtension).toBe(expected);
  });

  test('importExtension overrules it', () => {
    const { load } = setUp({
      'tscgen.yaml': `${BASE}importExtension: none`,
      'tsconfig.json': tsconfig({ module: 'nodenext' }),
    });
    expect(load().importExtension).toBe('none');
  });

  test('is followed through files, lists and packages; the last one wins', () => {
    const { load } = setUp({
      'tsconfig.json': tsconfig(
        {},
        { extends: ['plain', '@x/field', '.\\conf\\base'] },
      ),
      'conf/base.json': tsconfig({}, { extends: 'mapped/node' }),
      'node_modules/plain/tsconfig.json': tsconfig({ module: 'commonjs' }),
      'node_modules/plain/index.js': '',
      'node_modules/@x/field/package.json': '{ "tsconfig": "a.json" }',
      'node_modules/@x/field/a.json': tsconfig({ verbatimModuleSyntax: true }),
      'node_modules/mapped/package.json':
        '{ "exports": { "./node": "./n.json" } }',
      'node_modules/mapped/n.json': tsconfig({ module: 'nodenext' }),
    });
    const { importExtension, tsconfig: file } = load();
    expect(importExtension).toBe('js');
    expect(readTsconfig(file)).toMatchObject({
      options: { verbatimModuleSyntax: true },
      files: { length: 5 },
    });
  });

  test('is found upward, as far as the root of the repository', () => {
    const { project, load } = setUp({ '../tsconfig.json': '// nothing yet' });
    expect(load().tsconfig).toBe(project.path('../tsconfig.json'));
    project.write({ '.git/HEAD': '' });
    expect(load().tsconfig).toBeUndefined();
  });

  test.each([
    ['{\n"extends": "./gone" }', /can't be found/],
    ['{\n"extends": "./tsconfig.json" }', /leads back/],
    ['{\n"a": oops }', /unexpected/],
  ])('%j is an error at its line', (text, summary) => {
    const { project, fault } = setUp({ 'tsconfig.json': text });
    expect(fault()).toMatchObject({
      code: 'config-invalid',
      summary: expect.stringMatching(summary),
      location: { file: project.path('tsconfig.json'), line: 2 },
    });
  });
});

test("an error in a tsconfig's key is placed at that key, whatever the layout", () => {
  const { fault } = setUp({
    'tsconfig.json':
      '/*\nextends: none\n*/ { "x": { "extends": 1 }, "extends": "./absent" }',
  });
  expect(fault()).toMatchObject({ location: { line: 3, column: 29 } });
});

test('the output stays clear of the scaffolds', () => {
  const { project, load, fault } = setUp({
    'tscgen.yaml': `${BASE}scaffolds: tools/scaffolds`,
  });
  expect(fault({ outDir: 'tools' }).summary).toMatch(/contains the scaffolds/);
  expect(fault({ outDir: 'tools/scaffolds/a' }).summary).toMatch(
    /is inside the/,
  );
  expect(load({ outDir: '.' }).guarded).toContain(
    project.path('tools/scaffolds'),
  );
});
