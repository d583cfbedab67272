import { expect, test } from 'vitest';
import { errorOf, outputOf, writes } from './outcome';
import { createProject } from './project';

const files = {
  'tscgen.yaml': `---
projectDir: gen/template
outDir: out
vars:
  base: &base { word: café }
  greeting:
    <<: *base
`,
  'tsconfig.json': '{\n// Ünicode\n"extends": "./conf/base.json",\n}\n',
  'conf/base.json':
    '{ "compilerOptions": { "paths": { "~/*": ["../lib/*"] } } }\n',
  'lib/lines.ts': 'export const lines = `one\ntwo°`;\n',
  'lib/data.json': '{\n/* a note */ "n": "ü",\n}\n',
  'gen/template/a.txt.tpl.ts': writes(
    '[Vars.getContextValue().greeting.word, lines, n]',
    `import { Vars } from '@tscgen/core';
import { lines } from '~/lines';
import { n } from '../../lib/data.json';`,
  ),
};
const expected = { 'a.txt': 'café,one\ntwo°,ü' };
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

test.each<[string, (text: string) => string | Buffer]>([
  ['a byte-order mark', (text) => `\uFEFF${text}`],
  ['UTF-16', (text) => utf16(`\uFEFF${text}`)],
  ['big-endian UTF-16', (text) => utf16(`\uFEFF${text}`).swap16()],
  ['UTF-16 with no mark', utf16],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  [
    'backslashes',
    (text) =>
      text.replace(
        /(?<=gen|\.\.?|conf|lib)\/(?=temp|conf|base|lib|data|\.)/g,
        '\\\\',
      ),
  ],
])('files saved with %s give the same output', (_, save) => {
  const saved = Object.entries(files).map(([name, text]) => [name, save(text)]);
  expect(outputOf(createProject(Object.fromEntries(saved)))).toEqual(expected);
});

test('upper-case extensions give the same output', () => {
  const shouted = Object.entries(files).map(([name, text]) => [
    name.replace(/(?<!base)\.\w+$/, (ending) => ending.toUpperCase()),
    text,
  ]);
  const project = createProject({
    'tscgen.yaml': null,
    ...Object.fromEntries(shouted),
    'gen/template/b.static.TS': 'export {};',
  });
  expect(outputOf(project)).toEqual({ ...expected, 'b.ts': 'export {};' });
});

test('a template in a legacy code page is an error at its line', () => {
  const project = createProject({
    'template/a.tpl.ts': Buffer.from(writes("'café'"), 'latin1'),
  });
  expect(errorOf(project)).toMatchObject({
    code: 'invalid-encoding',
    at: 'template/a.tpl.ts:3',
  });
});
