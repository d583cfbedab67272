import fs from 'node:fs';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { createFolder, MANIFEST } from './folder';

const config = (line: string) => ({
  'tscgen.yaml': `projectDir: template\noutDir: out\n${line}\n`,
});
const copy = (content: string) => ({
  content,
  origin: { copied: true as const },
});

describe('banner', () => {
  test.each([
    ['a.ts', 'x;\n', '// Hi\n\nx;\n'],
    ['a.TS', '\uFEFFx;\r\n', '\uFEFF// Hi\r\n\r\nx;\r\n'],
    [
      'a.mjs',
      '#!/usr/bin/env node\nx;\n',
      '#!/usr/bin/env node\n// Hi\n\nx;\n',
    ],
    ['run', '#!/bin/bash', '#!/bin/bash\n# Hi\n'],
    [
      'a.py',
      '#!/bin/python\n# coding: utf-8\nx\n',
      '#!/bin/python\n# coding: utf-8\n# Hi\n\nx\n',
    ],
    ['Dockerfile', '# syntax=a\nFROM b\n', '# syntax=a\n# Hi\n\nFROM b\n'],
    ['a.yaml', '---\na: 1\n---\n', '# Hi\n\n---\na: 1\n---\n'],
    [
      'a.xml',
      '<?xml version="1.0"?><a/>',
      '<?xml version="1.0"?>\n<!-- Hi -->\n\n<a/>',
    ],
    [
      'a.md',
      '---\na: 1\n---\n\nb\n---\n',
      '---\na: 1\n---\n<!-- Hi -->\n\nb\n---\n',
    ],
    [
      'a.css',
      '@charset "utf-8";\na {}\n',
      '@charset "utf-8";\n/* Hi */\n\na {}\n',
    ],
    ['a.sql', 'x;\n', '-- Hi\n\nx;\n'],
    ['.gitignore', 'x\n', '# Hi\n\nx\n'],
    ['a.json', '{}\n', '{}\n'],
    ['a.txt', 'x\n', 'x\n'],
    ['go', 'x\n', 'x\n'],
  ])('in %s', async (path, text, expected) => {
    const folder = createFolder(config('banner: Hi'));
    await folder.sync({ [path]: text });
    expect(folder.tree()).toEqual({ [path]: expected });
  });

  test('stays out of copies, once() files and bytes', async () => {
    const folder = createFolder(config('banner: Hi'));
    await folder.sync({
      'a.ts': copy('x'),
      'b.ts': { content: 'x', once: true },
      'c.ts': { content: Buffer.from('x') },
    });
    expect(folder.tree()).toEqual({ 'a.ts': 'x', 'b.ts': 'x', 'c.ts': 'x' });
  });

  test('its text stays text', async () => {
    const banner = 'a */ ---> $&\nboom()\rboom()\u2028boom()';
    const folder = createFolder(
      config(`banner: ${JSON.stringify(banner).replace('\u2028', '\\u2028')}`),
    );
    await folder.sync({ 'a.js': '42', 'a.css': 'b', 'a.xml': 'b' });
    expect(runInNewContext(folder.read('out/a.js'))).toBe(42);
    expect(folder.read('out/a.js')).toContain('$&');
    expect(
      folder
        .read('out/a.css')
        .replace(/\/\*[^]*?\*\//g, '')
        .trim(),
    ).toBe('b');
    expect(
      folder
        .read('out/a.xml')
        .replace(/<!--(?:(?!--)[^])*-->/g, '')
        .trim(),
    ).toBe('b');
  });
});

describe.each([
  ['prettier', '.prettierrc'],
  ['oxfmt', '.oxfmtrc.json'],
])('format: %s', (name, rc) => {
  function create(files = {}) {
    const folder = createFolder({
      ...config(`format: ${name}`),
      [rc]: '{ "semi": false }',
      ...files,
    });
    folder.link(name);
    return folder;
  }

  test("follows the project's config, its overrides and .editorconfig", async () => {
    const folder = create({
      [rc]: JSON.stringify({
        semi: false,
        overrides: [{ files: ['out/old/*.ts'], options: { semi: true } }],
      }),
      '.editorconfig': 'root = true\n[*]\nindent_style = tab\n',
      '.gitignore': 'out\n',
      '.prettierignore': 'out\n',
    });
    await folder.sync({
      'a.ts': 'if(a){b;}',
      'old/b.ts': 'b',
      'c.json': '{"a":1}',
      'd.txt': 'a  ;',
      'e.ts': copy('e ;'),
      'f.ts': { content: 'f ;', once: true },
    });
    expect(folder.tree()).toEqual({
      'a.ts': 'if (a) {\n\tb\n}\n',
      'old/b.ts': 'b;\n',
      'c.json': '{ "a": 1 }\n',
      'd.txt': 'a  ;',
      'e.ts': 'e ;',
      'f.ts': 'f\n',
    });
  });

  test('a second run on three models writes nothing', () => {
    const folder = create();
    folder.want({ 'A.ts': 'type A=1', 'B.ts': 'type B=1', 'C.ts': 'type C=1' });
    expect(folder.run().stdout).toContain('3 created');
    expect(folder.read('out/A.ts')).toBe('type A = 1\n');
    const before = folder.snapshot();
    expect(folder.run().stdout).toContain('3 unchanged');
    expect(folder.snapshot()).toEqual(before);
  });

  test('a changed config formats again, and an edit is still a conflict', async () => {
    const folder = create();
    await folder.sync({ 'a.ts': 'a' });
    folder.write({ [rc]: '{ "semi": true }' });
    expect((await folder.sync({ 'a.ts': 'a' })).actions).toEqual({
      'a.ts': 'update',
    });
    folder.write({ 'out/a.ts': 'mine' });
    expect((await folder.sync({ 'a.ts': 'a' })).ok).toBe(false);
    await folder.sync({ 'a.ts': 'a' }, { force: true });
    expect(folder.read('out/a.ts')).toBe('a;\n');
  });

  test('the manifest is the same from any checkout, and with generated config', async () => {
    const [one, other] = [create(), create()];
    const wanted = {
      'a.ts': 'if(a){b}',
      [rc]: '{ "tabWidth": 8 }',
      '.editorconfig': '[*]\nindent_style = tab\n',
    };
    await one.sync(wanted);
    await other.sync(wanted);
    other.write({ 'out/a.ts': null });
    await other.sync(wanted);
    expect(other.read(MANIFEST)).toBe(one.read(MANIFEST));
  });

  test('a failure names the file and its template, and nothing is written', async () => {
    const folder = create();
    await expect(
      folder.sync({ 'a.ts': 'a', 'sub/a.ts': 'let = = ;' }),
    ).rejects.toMatchObject({
      code: 'format-failed',
      location: { file: folder.path('out/sub/a.ts') },
      details: expect.arrayContaining([
        "from template/[path].tpl.ts { path: 'sub/a.ts' }",
      ]),
    });
    folder.write({ [rc]: '{ "semi": [' });
    await expect(folder.sync({ 'a.ts': 'a' })).rejects.toMatchObject({
      code: 'format-failed',
    });
    expect(folder.exists('out')).toBe(false);
  });

  test('formats an outDir inside node_modules too', async () => {
    const folder = create({
      'tscgen.yaml': `projectDir: template\noutDir: node_modules/.made\nformat: ${name}`,
    });
    await folder.sync({ 'a.ts': 'a ;' });
    expect(folder.read('node_modules/.made/a.ts')).toBe('a\n');
  });

  test('a missing formatter is an error', async () => {
    const folder = createFolder(config(`format: ${name}`));
    await expect(folder.sync({ 'a.ts': 'a' })).rejects.toMatchObject({
      code: 'tool-missing',
    });
  });
});

test("oxfmt finds a stylesheet from its config's real folder", async () => {
  const folder = createFolder({
    ...config('format: oxfmt'),
    '.oxfmtrc.jsonc':
      '{ "sortTailwindcss": { "stylesheet": "./a.css" } } // Sorted.',
    'a.css': '@import "tailwindcss";',
  });
  folder.link('oxfmt');
  await folder.sync({ 'a.tsx': '<a className="p-1 flex" />' });
  expect(folder.read('out/a.tsx')).toContain('"flex p-1"');
});

test('only changed text is formatted, until a plugin changes; that alone fails no check', () => {
  const plugin = `
    export const languages = [{ name: 'loud', extensions: ['.loud'], parsers: ['loud'] }];
    export const parsers = { loud: { astFormat: 'loud', parse(text) { console.error('saw ' + text); return { text }; } } };
    export const printers = { loud: { print: ({ node }) => node.text.toUpperCase() } };`;
  const folder = createFolder({
    ...config('format: prettier'),
    '.prettierrc': 'plugins: [./loud.mjs]',
    'loud.mjs': plugin,
  });
  folder.link('prettier');
  folder.want({ 'a.loud': 'a', 'b.loud': 'b' });
  expect(folder.run(['generate'], { cwd: 'template' }).stderr).toBe(
    'saw a\nsaw b\n',
  );
  folder.want({ 'a.loud': 'a', 'b.loud': 'c' });
  expect(folder.run().stderr).toBe('saw c\n');
  expect(folder.tree()).toEqual({ 'a.loud': 'A', 'b.loud': 'C' });

  fs.appendFileSync(folder.path('loud.mjs'), '// A new release.');
  expect(folder.run(['generate', '--check'])).toMatchObject({
    status: 0,
    stderr: 'saw a\nsaw c\n',
  });
});
