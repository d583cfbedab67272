import { describe, expect, test } from 'vitest';
import { createProject } from './project';

const template = (body) => `
  import * as t from '@tscgen/builders';
  import { defineFile, defineIndex, staticRef } from '@tscgen/core';
  export default ${body};`;
const reads = (path) =>
  template(
    `defineFile(t.code\`export const b = \${staticRef('${path}', 'a')};\`)`,
  );
const settings = (compilerOptions, type = 'module') => ({
  'tsconfig.json': JSON.stringify({ compilerOptions }),
  'package.json': JSON.stringify({ type }),
});

test.each([
  ['module', 1],
  ['commonjs', 0],
])(
  'under nodenext, an import of C#.ts in a package of type %s exits with %i',
  (type, status) => {
    const project = createProject({
      ...settings({ module: 'nodenext' }, type),
      'template/C#.static.ts': 'export const a = 1;',
      'template/b.ts.tpl.ts': reads('./C#.static.ts'),
    });
    const result = project.run();
    expect(result.status, result.output).toBe(status);
    expect(result.output.includes('invalid-path')).toBe(status === 1);
  },
);

test.each([
  [{ module: 'nodenext' }, "export * from './note.js';\n"],
  [{ moduleDetection: 'force' }, "export * from './note';\n"],
  [{ module: 'esnext' }, 'export {};\n'],
])(
  'an index takes a file of comments only where it is a module: %j',
  (options, index) => {
    const project = createProject({
      ...settings(options),
      'template/note.ts.tpl.ts': template(
        "defineFile(t.raw('// Nothing yet.'))",
      ),
      'template/index.ts': template('defineIndex()'),
    });
    expect(project.run().status).toBe(0);
    expect(project.read('out/index.ts')).toBe(index);
  },
);

test('a declared value may be read once its JavaScript is in the output folder', () => {
  const project = createProject({
    'template/native.static.d.ts': 'export declare const a: number;',
    'template/b.ts.tpl.ts': reads('./native.static.d.ts'),
  });
  expect(project.run().output).toContain('native.d.ts only declares it');
  project.write({ 'out/native.js': 'export const a = 1;' });
  expect(project.run().status).toBe(0);
});

describe('the tsconfig that governs a file', () => {
  const pair = (folder) => ({
    [`template/${folder}/a.static.ts`]: 'export const a = 1;',
    [`template/${folder}/b.ts.tpl.ts`]: reads('./a.static.ts'),
  });
  const json = JSON.stringify;
  const solution = (...paths) =>
    json({ files: [], references: paths.map((path) => ({ path })) });

  test('decides its imports, and an ending that resolves does not change', () => {
    const project = createProject({
      'tscgen.yaml': 'projectDir: template\noutDir: .\n',
      'package.json': json({ type: 'module' }),
      'tsconfig.json': solution('tsconfig.app.json', 'tsconfig.node.json'),
      'tsconfig.app.json': json({
        compilerOptions: {
          moduleResolution: 'bundler',
          allowImportingTsExtensions: true,
        },
        include: ['src'],
      }),
      'tsconfig.node.json': json({
        compilerOptions: { module: 'nodenext' },
        include: ['server'],
      }),
      'old/package.json': '{}',
      'old/tsconfig.json': json({ compilerOptions: { module: 'nodenext' } }),
      'new/tsconfig.json': json({
        compilerOptions: {
          module: 'nodenext',
          rewriteRelativeImportExtensions: true,
        },
      }),
      ...Object.assign({}, ...['src', 'server', 'old', 'new'].map(pair)),
    });
    expect(project.run()).toMatchObject({ status: 0 });
    expect(project.read('src/b.ts')).toContain("from './a';");
    expect(project.read('server/b.ts')).toContain("from './a.js';");
    expect(project.read('old/b.ts')).toContain("from './a';");
    expect(project.read('new/b.ts')).toContain("from './a.ts';");
  });

  test('is never a generated one, so a second run is like the first', () => {
    const project = createProject({
      'package.json': json({ type: 'module' }),
      'template/lib/tsconfig.json': json({
        compilerOptions: { module: 'nodenext' },
      }),
      ...pair('lib'),
    });
    expect(project.run()).toMatchObject({ status: 0 });
    expect(project.run(['generate', '--check'])).toMatchObject({ status: 0 });
  });

  test("marks a listed type in Vite's layout", () => {
    const project = createProject({
      'tsconfig.json': solution('tsconfig.app.json'),
      'tsconfig.app.json': json({
        compilerOptions: { verbatimModuleSyntax: true },
        include: ['src'],
      }),
      'template/a.ts': `
        import * as t from '@tscgen/builders';
        import { register } from '@tscgen/core';
        export default register('A').generateExports(() => ({
          imports: [t.importBuilder('react').addNamed('FC')],
          exports: { A: t.typeAliasBuilder('A').markExport().addUnion(t.identifierType('FC')) },
        }));`,
    });
    expect(project.run()).toMatchObject({ status: 0 });
    expect(project.read('out/a.ts')).toContain('import type { FC }');
  });
});

test('a misspelt module gives a warning, as it decides how imports end', () => {
  const project = createProject({
    ...settings({ module: 'node-next' }),
    'template/a.static.ts': 'export const a = 1;',
    'template/b.ts.tpl.ts': reads('./a.static.ts'),
  });
  expect(
    JSON.parse(project.run(['generate', '--json']).stdout).warnings,
  ).toEqual([
    expect.stringContaining(
      'tsconfig.json: "node-next" is not a value of module',
    ),
  ]);
});
