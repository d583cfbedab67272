import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createProject } from './project';

const TEMPLATES = {
  '(portable)': '',
  'lib/base.static.ts': 'export const base = 1;\n',
  'lib/twice.static.ts': `import { base } from './base.static.js';
import { greeting } from '../greeting.js';
export const logo = new URL('./logo.js', import.meta.url);
export const twice = [base, base, greeting];
`,
  'greeting.ts': `
    import * as t from '@tscgen/builders';
    import { register, staticRef, Vars } from '@tscgen/core';
    export default register('greeting').generateExports(() => ({
      exports: {
        greeting: t.variableBuilder('greeting').markExport().setAssignment(
          t.value([Vars.getContextValue().name, staticRef('./lib/base.static.ts', 'base')]),
        ),
      },
    }));`,
};

const under = (folder, files) =>
  Object.fromEntries(
    Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]),
  );

const greeter = (folder) =>
  under(folder, {
    'package.json': '{ "type": "module", "exports": "./index.js" }',
    'index.js': `
      import { Tpl } from '@tscgen/cli';
      import { defineDir, Vars } from '@tscgen/core';
      export const greeter = (name) =>
        defineDir(async () =>
          (await Tpl.fromFolder(import.meta, './template')).withContext(new Vars({ name })),
        );`,
    ...under('template', TEMPLATES),
  });

const use = (name) => `
  import { greeter } from 'greeter';
  export default greeter('${name}');`;

const tsconfig = (compilerOptions) => ({
  'tsconfig.json': JSON.stringify({ compilerOptions }),
});

function generate(project, ...args) {
  const { status, output } = project.run(['generate', ...args]);
  expect(status, output).toBe(0);
}

describe('a generator in a package', () => {
  test('can be mounted twice, and each copy refers to its own files', () => {
    const project = createProject({
      ...greeter('node_modules/greeter'),
      'template/a.tpl.ts': use('Ada'),
      'template/b.tpl.ts': use('Bo'),
    });
    generate(project);
    expect(project.read('out/a/greeting.ts')).toBe(
      "import { base } from './lib/base';\n\nexport const greeting = ['Ada', base];\n",
    );
    expect(project.read('out/b/greeting.ts')).toContain("['Bo', base]");
  });

  test('is up to date wherever it is installed', () => {
    const store = 'node_modules/.pnpm/greeter@1.0.0/node_modules/greeter';
    const project = createProject({
      ...greeter('node_modules/greeter'),
      'template/a.tpl.ts': use('Ada'),
    });
    generate(project);
    const before = project.tree();

    project.write({ 'node_modules/greeter': null, ...greeter(store) });
    fs.symlinkSync(
      project.path(store),
      project.path('node_modules/greeter'),
      'junction',
    );
    generate(project, '--check');
    project.write({ out: null });
    generate(project);
    expect(project.tree()).toEqual(before);
    const { stdout } = project.run(['explain', 'out/a/greeting.ts', '--json']);
    expect(JSON.parse(stdout).template).toBe(
      'node_modules/greeter/template/greeting.ts',
    );
  });

  test('passes --check on a record that has the whole path of the install', () => {
    const project = createProject({
      ...greeter('node_modules/greeter'),
      'template/a.tpl.ts': use('Ada'),
    });
    generate(project);
    const [name] = fs
      .readdirSync(project.path('out/.tscgen'))
      .filter((file) => file.startsWith('manifest'));
    const record = project.read(`out/.tscgen/${name}`);
    const whole = record.replaceAll(
      'node_modules/',
      'node_modules/.pnpm/g@1/node_modules/',
    );
    expect(whole).not.toBe(record);
    project.write({ [`out/.tscgen/${name}`]: whole });
    generate(project, '--check');
  });

  test("refuses its input at the user's template", () => {
    const project = createProject({
      ...greeter('node_modules/greeter'),
      'node_modules/greeter/template/[name].txt.tpl.ts': `
        import { TscgenError, withInputs } from '@tscgen/core';
        export default withInputs(() => {
          throw new TscgenError('no-names', 'There are no names.');
        }).generateFile(() => '');`,
      'template/a.tpl.ts': use('Ada'),
    });
    expect(project.run().stderr).toBe(
      'error  There are no names.  [no-names]\n  template/a.tpl.ts\n',
    );
  });

  test('makes the whole output where projectDir names its template', () => {
    const project = createProject({
      ...greeter('node_modules/greeter'),
      'tscgen.yaml': 'projectDir: a.tpl.ts\noutDir: out\n',
      'a.tpl.ts': use('Ada'),
    });
    generate(project);
    expect(project.read('out/greeting.ts')).toContain('Ada');
  });
});

test('a template as projectDir must make a folder', () => {
  const project = createProject({
    'tscgen.yaml': 'projectDir: a.txt.tpl.ts\noutDir: out\n',
    'a.txt.tpl.ts': "export default () => 'text';",
  });
  const { status, stderr } = project.run();
  expect(stderr).toContain(
    'projectDir names this template, so it must make a folder.',
  );
  expect(status).toBe(1);
});

describe('static files in a portable folder', () => {
  test.each([
    [{ module: 'preserve' }, ''],
    [{ module: 'nodenext' }, '.js'],
    [{ module: 'nodenext', rewriteRelativeImportExtensions: true }, '.ts'],
  ])('import as generated files do under %j', (options, ending) => {
    const project = createProject({
      ...under('template', TEMPLATES),
      ...tsconfig(options),
    });
    generate(project);
    expect(project.read('out/greeting.ts')).toContain(`'./lib/base${ending}'`);
    expect(project.read('out/lib/twice.ts')).toBe(
      TEMPLATES['lib/twice.static.ts']
        .replace('base.static.js', `base${ending}`)
        .replace('greeting.js', `greeting${ending}`),
    );
  });

  test('are the only ones whose endings change', () => {
    const project = createProject({
      ...under('template', { ...TEMPLATES, '(portable)': null }),
      ...tsconfig({ module: 'preserve' }),
    });
    generate(project);
    expect(project.read('out/lib/twice.ts')).toContain("'./base.js'");
  });

  test('may lie in a helper folder that a template mounts', () => {
    const project = createProject(
      under('template', {
        ...TEMPLATES,
        '(extra)/more.static.ts': "export * from '../lib/base.static.js';\n",
        'extra.tpl.ts': `
          import { Tpl } from '@tscgen/cli';
          export default Tpl.fromFolder(import.meta, './(extra)');`,
      }),
    );
    generate(project);
    expect(project.read('out/extra/more.ts')).toBe(
      "export * from '../lib/base';\n",
    );
  });
});

describe('--project-dir', () => {
  const flags = ['--project-dir', 'greeter', '--out-dir', 'made'];
  const files = under('greeter', TEMPLATES);

  test('needs no config, and with no tsconfig ends imports in .js', () => {
    const project = createProject({ ...files, 'tscgen.yaml': null });
    generate(project, ...flags, '--set', 'name=Ada');
    expect(project.read('made/greeting.ts')).toContain("'./lib/base.js'");
    generate(project, ...flags, '--set', 'name=Ada', '--check');
    expect(project.run(['clean', ...flags]).status).toBe(0);
    expect(fs.existsSync(project.path('made/greeting.ts'))).toBe(false);
  });

  test('reads a config only if --config names it', () => {
    const project = createProject({
      ...files,
      'tscgen.yaml': 'projectDir: gone\noutDir: out\nvars: { name: Bo }\n',
    });
    generate(project, ...flags);
    expect(project.read('made/greeting.ts')).not.toContain('Bo');
    generate(project, '--project-dir', 'greeter', '--config', '.');
    expect(project.read('out/greeting.ts')).toContain('Bo');
  });

  test('asks for --out-dir', () => {
    const project = createProject(files);
    const { status, stderr } = project.run(['generate', ...flags.slice(0, 2)]);
    expect(stderr).toContain('Add --out-dir');
    expect(status).toBe(2);
  });
});

test("a template's warning is printed, and is in the plan", () => {
  const project = createProject({
    'template/a.txt.tpl.ts': `
      import { warn } from '@tscgen/core';
      export default () => {
        warn('Views are left out.', {
          location: { file: 'shop.sql', line: 3 },
          details: ['open_orders'],
          hint: 'List them under views.',
        });
        return 'text';
      };`,
  });
  const text =
    'shop.sql:3: Views are left out.\n  open_orders\n  List them under views.';
  expect(project.run()).toMatchObject({
    status: 0,
    stderr: `warning  ${text}\n`,
  });
  const { stdout } = project.run(['generate', '--json']);
  expect(JSON.parse(stdout).warnings).toEqual([text]);
});
