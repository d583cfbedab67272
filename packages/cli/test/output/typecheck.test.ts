import { basename } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createProject } from '../project';
import { createFolder } from './folder';

const template = `
  import * as t from '@tscgen/builders';
  import { register } from '@tscgen/core';
  export default register('Shape', 'Sample')
    .withInputs(() => [{ data: 1, params: { name: 'Good' } }, { data: 'one', params: { name: 'Bad' } }])
    .generateExports(({ data, params }) => ({
      exports: {
        Shape: t.interfaceBuilder(params.name).markExport().addBody({ note: t.stringType('😀'.repeat(25)) }),
        Sample: t.variableBuilder('sample').markExport().setType(t.numberType()).setAssignment(t.value(data)),
      },
    }));`;

const fast = { strict: true, lib: ['es5'], types: [], skipLibCheck: true };
const compilers = ['typescript', 'typescript-6', 'typescript-7'];

test.each(compilers)(
  '%s: an error is traced to its template, params and key',
  (compiler) => {
    const project = createProject(
      {
        'template/models/[name].ts': template,
        'tsconfig.json': JSON.stringify({
          compilerOptions: {
            ...fast,
            composite: true,
            rootDir: 'template',
            outDir: 'dist',
          },
          include: ['template'],
        }),
      },
      'my (new) prøject',
    );
    project.link(compiler, 'typescript');
    const { status, stdout } = project.run([
      'generate',
      '--typecheck',
      '--json',
    ]);
    expect(JSON.parse(stdout)).toMatchObject({
      ok: false,
      written: true,
      error: { code: 'typecheck-failed' },
      typeErrors: [
        {
          code: 'TS2322',
          file: project.path('out/models/Bad.ts'),
          column: 14,
          template: 'template/models/[name].ts',
          params: { name: 'Bad' },
          exportKey: 'Sample',
        },
      ],
    });
    expect(status).toBe(1);
  },
);

test('the terminal shows the line and where it came from', () => {
  const project = createProject({ 'template/[name].ts': template });
  project.link('typescript-7', 'typescript');
  const { stderr } = project.run(['generate', '--typecheck']);
  expect(stderr).toMatch(/> \d \| export const sample: number = 'one';/);
  expect(stderr).toContain(
    "from template/[name].ts { name: 'Bad' }, export Sample",
  );
  expect(stderr).toContain('1 type error.  [typecheck-failed]');
});

test.each(['typescript', 'typescript-7'])(
  "%s: the project's paths, types and ambient declarations hold; its other errors don't count",
  async (compiler) => {
    const folder = createFolder({
      'tsconfig.json':
        '{ "extends": "./configs/base.json", "include": ["src"] }',
      'configs/base.json': JSON.stringify({
        compilerOptions: {
          ...fast,
          types: ['host'],
          paths: { '~/*': ['${configDir}/src/*'] },
        },
      }),
      'node_modules/@types/host/index.d.ts': 'declare const HOST: number;',
      'src/env.d.ts': 'declare const BUILD: number;',
      'src/base.ts': 'export const base = 1;',
      'src/broken.ts': 'export const broken: number = "";',
    });
    folder.link(compiler, 'typescript');
    const wanted = {
      'a.ts':
        "import { base } from '~/base';\nexport const sum: number = base + BUILD + HOST;",
    };
    await folder.sync(wanted);
    const before = folder.snapshot();
    expect(
      await folder.sync(wanted, { check: true, typecheck: true }),
    ).toMatchObject({ ok: true, typeErrors: [] });
    expect(folder.snapshot()).toEqual(before);
  },
);

test('bad compiler options fail the check', async () => {
  const folder = createFolder({
    'tsconfig.json': '{ "compilerOptions": { "stric": true } }',
  });
  folder.link('typescript-7', 'typescript');
  const plan = await folder.sync({ 'a.ts': 'export {};' }, { typecheck: true });
  expect(plan.typeErrors).toMatchObject([
    { message: expect.stringContaining('stric') },
  ]);
});

test('a dry run never passes off the old output as checked', async () => {
  const folder = createFolder();
  folder.link('typescript');
  const plan = await folder.sync(
    { 'a.ts': 'nonsense' },
    { typecheck: true, dryRun: true },
  );
  expect(plan.typeErrors).toBeUndefined();
  expect(plan.warnings).toEqual([expect.stringContaining('not checked')]);
});

test('without a compiler, nothing is written', async () => {
  const folder = createFolder();
  await expect(
    folder.sync({ 'a.ts': '' }, { typecheck: true }),
  ).rejects.toMatchObject({ code: 'tool-missing' });
  expect(folder.exists('out')).toBe(false);
});

describe('errors in files that are not generated', () => {
  const check = async (files, options = {}, include = ['src', 'out']) => {
    const compilerOptions = { ...fast, module: 'preserve', ...options };
    const folder = createFolder({
      'tsconfig.json': JSON.stringify({ compilerOptions, include }),
      ...files,
    });
    folder.link('typescript-7', 'typescript');
    const { typeErrors, warnings } = await folder.sync(
      { 'a.ts': 'export const a = 1;' },
      { typecheck: true },
    );
    const errors = typeErrors.map(
      ({ code, file }) => `${code} ${file && basename(file)}`,
    );
    return { errors, warnings };
  };

  test('count where the file imports the output, however indirectly', async () => {
    const { errors } = await check({
      'src/all.ts': "export * from '../out/a';",
      "src/it's.ts": "import { a } from './all';\nexport const b: string = a;",
    });
    expect(errors).toEqual(["TS2322 it's.ts"]);
  });

  test('give a warning where it does not', async () => {
    expect(await check({ 'src/b.ts': 'export const b: string = 1;' })).toEqual({
      errors: [],
      warnings: [expect.stringContaining('TS2322 at src/b.ts:1')],
    });
  });

  test('count if they are syntax errors, after which no types are checked', async () => {
    const { errors } = await check({ 'src/b.ts': 'export const b = (;' });
    expect(errors).toEqual(['TS1109 b.ts']);
  });

  test("don't count for a component that only vue-tsc can read", async () => {
    const { errors } = await check({
      'src/main.ts': "export * from '../out/a';\nexport * from './App.vue';",
    });
    expect(errors).toEqual([]);
  });

  test('count if the project imports the output from outside its rootDir', async () => {
    const { errors } = await check(
      { 'src/main.ts': "export * from '../out/a';" },
      { rootDir: 'src', outDir: 'dist' },
      ['src'],
    );
    expect(errors).toEqual(['TS6059 main.ts']);
  });
});

test.each(compilers)(
  '%s: output that no tsconfig takes in has the globals and #imports of the project',
  async (compiler) => {
    const folder = createFolder({
      'package.json':
        '{ "type": "module", "imports": { "#*": "./dist/*.js" } }',
      'tsconfig.json': JSON.stringify({
        compilerOptions: {
          ...fast,
          module: 'nodenext',
          rootDir: 'src',
          outDir: 'dist',
        },
        include: ['src'],
      }),
      'src/n.ts': 'export const n = 1;\ndeclare global { const ONE: 1 }',
      'dist/n.d.ts': 'export declare const n: string;',
    });
    folder.link(compiler, 'typescript');
    const { typeErrors } = await folder.sync(
      {
        'a.ts': "import { n } from '#n';\nexport const a: number = n * ONE;",
        'b.ts': 'export const b: string = null;',
      },
      { typecheck: true },
    );
    expect(typeErrors).toMatchObject([{ file: folder.path('out/b.ts') }]);
  },
);

test('with no tsconfig, the types that are installed count', async () => {
  const folder = createFolder({
    'node_modules/@types/host/index.d.ts': 'declare const HOST: number;',
  });
  folder.link('typescript-7', 'typescript');
  const wanted = { 'a.ts': 'export const a: string = HOST;' };
  const { typeErrors } = await folder.sync(wanted, { typecheck: true });
  expect(typeErrors).toMatchObject([{ code: 'TS2322' }]);
});
