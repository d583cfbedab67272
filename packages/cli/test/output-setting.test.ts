import { expect, test } from 'vitest';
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
