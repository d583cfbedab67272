import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { errorOf, outputOf, writes } from './outcome';
import { createProject } from './project';

const alias = (name: string) => `import * as t from '@tscgen/builders';
import { register } from '@tscgen/core';
export default register('A').generateExports(() => ({
  exports: { A: t.typeAliasBuilder('${name}').markExport().addUnion(t.nullType()) },
}));`;

test('each kind of name makes what the table says', () => {
  const project = createProject({
    'template/one.ts': alias('One'),
    'template/two.mts': alias('Two'),
    'template/%5Bid%5D/%28group%29 #1.tsx': alias('Three'),
    'template/entity.static.ts': 'not even code',
    'template/logo.static.svg': '<svg/>',
    'template/nested.tpl.static.ts': 'kept',
    'template/.gitignore.tpl.ts': writes("'dist'"),
    'template/docs.tpl.ts': `import { defineDir, defineFile } from '@tscgen/core';
      export default defineDir({ 'made.md': defineFile('made') });`,
    'template/docs/copied.md': 'copied',
    'template/(data).ts': 'throw 1',
    'template/(rows).json': '[]',
    'template/(lib)/a.ts': 'throw 1',
    'template/(a) and (b).txt': 'no helper',
    'template/env.d.ts': 'declare const a: 1;',
    'template/.config.ts': 'dotfile',
    'template/script.js': 'throw 1',
    'template/node_modules/a/index.ts': '',
    'template/docs/.git/HEAD': '',
    'template/.DS_Store': '',
    'template/.one.ts.swp': '',
    'template/one.ts~': '',
    'template/#one.ts#': '',
  });
  expect(outputOf(project)).toEqual({
    'one.ts': 'export type One = null;\n',
    'two.mts': 'export type Two = null;\n',
    '[id]/(group) #1.tsx': 'export type Three = null;\n',
    'entity.ts': 'not even code',
    'logo.svg': '<svg/>',
    'nested.tpl.ts': 'kept',
    '.gitignore': 'dist',
    'docs/made.md': 'made',
    'docs/copied.md': 'copied',
    '(a) and (b).txt': 'no helper',
    'env.d.ts': 'declare const a: 1;',
    '.config.ts': 'dotfile',
    'script.js': 'throw 1',
  });
});

test('a binary file is copied byte for byte, and a script keeps its run bit', () => {
  const bytes = Buffer.from('00FFC3287B7B0D0A', 'hex');
  const project = createProject({
    'template/icon.bin': bytes,
    'template/run.sh': '',
  });
  fs.chmodSync(project.path('template/run.sh'), 0o755);
  outputOf(project);
  expect(fs.readFileSync(project.path('out/icon.bin'))).toEqual(bytes);
  const modeOf = (file: string) => fs.statSync(project.path(file)).mode;
  expect(modeOf('out/run.sh')).toBe(modeOf('template/run.sh'));
});

test('two sources for one path are both named', () => {
  const project = createProject({
    'template/a.txt': '',
    'template/A.static.txt': '',
  });
  const { code, details } = errorOf(project);
  expect(code).toBe('path-collision');
  expect(details.join()).toMatch(
    /A\.static\.txt.*a\.txt|a\.txt.*A\.static\.txt/,
  );
});

describe('links', () => {
  const linked = (target: string) => {
    const project = createProject({
      'template/a/b.txt': '',
      'shared/c.tpl.ts': writes('1'),
      'out/old.txt': '',
    });
    fs.symlinkSync(
      project.path(target),
      project.path('template/a/link'),
      'junction',
    );
    return project;
  };

  test('are followed', () => {
    expect(outputOf(linked('shared'))['a/link/c']).toBe('1');
  });

  test.each([
    ['template', /loop/],
    ['.', /loop/],
    ['template/a/link', /loop/],
    ['gone', /no file or folder/],
    ['out', /into outDir/],
  ])('to %s are an error', (target, summary) => {
    expect(errorOf(linked(target))).toMatchObject({
      code: 'template-unreadable',
      summary: expect.stringMatching(summary),
      at: 'template/a/link',
    });
  });
});

describe('static files', () => {
  const source = (
    mark: string,
  ) => `\uFEFF/// <reference path="types${mark}.d.ts" />\r
// 😀 import './b.static';
import { B } from './b${mark}';
import type {} from "./b${mark}.js";
import './lib.static';
import './style${mark}.css?raw';
import 'package.static';
export * from '../sub/b${mark}.ts';
export { B as C } from './b${mark}';
import old = require('./b${mark}');
type T = import('./types${mark}').T;
declare module './b${mark}' {}
const later = [import(\`./b${mark}\`), require('./b${mark}'), new URL('./style${mark}.css', import.meta.url)];
const text = ['./b.static', Promise.resolve('./b.static')];
`;
  const others = {
    'template/sub/b.static.ts': 'export const B = 1;',
    'template/sub/types.static.d.ts': '',
    'template/sub/style.static.css': '',
    'template/sub/lib.static/index.static.ts': '',
  };

  test.each<[string, (text: string) => Buffer]>([
    ['UTF-8', (text) => Buffer.from(text)],
    ['UTF-16', (text) => Buffer.from(text, 'utf16le')],
    ['big-endian UTF-16', (text) => Buffer.from(text, 'utf16le').swap16()],
    [
      'Latin-1',
      (text) => Buffer.from(text.slice(1).replace('😀', 'é'), 'latin1'),
    ],
  ])(
    'in %s lose .static in specifiers of static files, and nothing else',
    (_, encode) => {
      const project = createProject({
        ...others,
        'template/sub/a.static.ts': encode(source('.static')),
      });
      outputOf(project);
      expect(fs.readFileSync(project.path('out/sub/a.ts'))).toEqual(
        encode(source('')),
      );
    },
  );

  const referring = (uses: string, text: string) =>
    createProject({
      'template/s.static.ts': text,
      'template/more.static.ts': 'export interface Far {}',
      'template/a.ts': `import * as t from '@tscgen/builders';
        import { getStaticReference, register } from '@tscgen/core';
        const get = (name: string) => getStaticReference('./s.static').getReference(name);
        export default register('A').generateExports(() => ({
          exports: { A: t.typeAliasBuilder('A').addUnion(...[${uses}].map((r) => r.exports[0])) },
        }));`,
    });

  test('offer their exports in every form', () => {
    const project = referring(
      `get('I').asInterface(), get('Renamed').asTypeAlias(), get('default').asClass(), get('Far').asInterface(),
       get('deep').asVariable(), get('f').asFunction(), get('I').asVariable(), get('Again').asInterface()`,
      `export interface I {}
       export const I = 1, { a: [deep = 1] } = { a: [] };
       type T = 1;
       export { type T as Renamed };
       export default class {}
       export function f(): void;
       export function f() {}
       export * from './more.static';
       export type { Far as Again } from './more.static';`,
    );
    expect(outputOf(project)['a.ts']).toContain(
      "import type { Again, Far, I, Renamed, deep, f } from './s';",
    );
  });

  test.each([
    ['class Shape {}', /Shape/],
    ['export class Shape {}', /class/],
  ])('refuse a reference to an interface in %j', (text, summary) => {
    const error = errorOf(referring("get('Shape').asInterface()", text));
    expect(error).toMatchObject({
      status: 1,
      summary: expect.stringMatching(summary),
    });
  });

  test("that don't parse are an error once something refers to them", () => {
    const project = referring(
      "get('I').asInterface()",
      '// é😀\nexport interface {}',
    );
    expect(errorOf(project)).toMatchObject({
      code: 'template-syntax',
      at: expect.stringMatching(/^template\/s\.static\.ts:2:/),
    });
  });
});

test('data in a.yaml.ts is told to become a.yaml.tpl.ts', () => {
  const { status, stderr } = createProject({
    'template/a.yaml.ts':
      "import { defineFile } from '@tscgen/core';\nexport default defineFile({ a: 1 });",
  }).run();
  expect(status).toBe(1);
  expect(stderr).toContain('name the file a.yaml.tpl.ts.');
});
