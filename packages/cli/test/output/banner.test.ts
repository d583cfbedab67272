import { runInNewContext } from 'node:vm';
import { Linter } from 'eslint';
import { expect, test } from 'vitest';
import { createFolder } from './folder';

async function withBanner(banner, files) {
  const folder = createFolder({
    'tscgen.yaml': `projectDir: template\noutDir: out\nbanner: ${JSON.stringify(banner)}\n`,
  });
  await folder.sync(files);
  return folder;
}

test.each([
  '/* eslint-disable */',
  '/*eslint-disable*/',
  '// eslint-disable',
  'eslint-disable',
  '<!-- eslint-disable -->',
  '/* eslint-disable no-var, no-unused-vars -- It is generated. */',
  '/* eslint no-var: off, no-unused-vars: off */',
  '/* eslint-disable\n  no-var,\n  no-unused-vars */',
  'Generated.\n/* eslint-disable */\nDo not edit.',
  '/* eslint-disable */ Generated.',
  'Generated. /* eslint-disable */',
  '/* eslint-disable */ // @ts-nocheck',
])('ESLint obeys the banner %j', async (banner) => {
  const faults = (text) =>
    new Linter().verify(text, {
      rules: { 'no-var': 'error', 'no-unused-vars': 'error' },
    });
  const folder = await withBanner(banner, { 'a.js': 'var a;\n' });
  expect(faults('var a;\n')).toHaveLength(2);
  expect(faults(folder.read('out/a.js'))).toEqual([]);
});

test.each(['// @ts-nocheck', '@ts-nocheck', 'Hi.\n/* @ts-nocheck */'])(
  'TypeScript obeys the banner %j',
  async (banner) => {
    const folder = await withBanner(banner, { 'a.ts': 'let a: 1 = 2;\n' });
    folder.write({ 'b.ts': 'let b: 1 = 2;\n' });
    folder.link('typescript');
    const tsc = ['node_modules/typescript/bin/tsc', '--noEmit', '--lib', 'es5'];
    expect(folder.node([...tsc, 'out/a.ts', 'b.ts']).output).toMatch(
      /^b\.ts.*\n$/,
    );
  },
);

async function expectStart(banner, path, comment) {
  const folder = await withBanner(banner, { [path]: 'x\n' });
  expect(folder.read(`out/${path}`)).toBe(`${comment}\n\nx\n`);
}

// These are the bytes that version 0.1 writes, so a change would fail someone's --check.
test.each([
  ['// Hi\n//\n// there', 'a.ts', '// // Hi\n// //\n// // there'],
  ['/*\n * Hi\n */\nthere', 'a.ts', '// /*\n//  * Hi\n//  */\n// there'],
  ['/* Hi */', 'a.go', '// /* Hi */'],
  ['/* Hi */', 'a.css', '/* /* Hi *\\/ */'],
  ['# Hi', 'a.yaml', '# # Hi'],
  ['# Hi', 'a.ts', '// # Hi'],
  ['#123\n####', 'a.py', '# #123\n# ####'],
  ['--dry-run shows it', 'a.sql', '-- --dry-run shows it'],
  ['-----\n-- Hi', 'a.sql', '-- -----\n-- -- Hi'],
  ['<!-- Hi -->', 'a.xml', '<!-- <!- - Hi - -> -->'],
  ['From src/*/*.yaml', 'a.ts', '// From src/*/*.yaml'],
  ['eslint-disable is not for you', 'a.ts', '// eslint-disable is not for you'],
  ['// Hi\n  @ts-nocheck', 'a.ts', '// // Hi\n//   @ts-nocheck'],
  ['stylelint-disable', 'a.scss', '// stylelint-disable'],
  ['# Hi\n/* eslint-disable */', 'a.py', '# # Hi\n# /* eslint-disable */'],
])('the banner %j hides no switch, so it is prose in %s', expectStart);

test.each([
  ['/// <reference lib="dom" />', 'a.ts', '/// <reference lib="dom" />'],
  ['/** @jsxImportSource a */', 'a.tsx', '/** @jsxImportSource a */'],
  ['/* istanbul ignore file */', 'a.js', '/* istanbul ignore file */'],
  ['// biome-ignore-all lint: a', 'a.ts', '// biome-ignore-all lint: a'],
  ['// biome-ignore-all lint: a', 'a.css', '/* biome-ignore-all lint: a */'],
  ['// prettier-ignore', 'a.ts', '// prettier-ignore'],
  ['// prettier-ignore', 'a.md', '<!-- prettier-ignore -->'],
  ['# prettier-ignore', 'a.yaml', '# prettier-ignore'],
  ['/* eslint-disable */', 'a.css', '/* eslint-disable */'],
  ['/* eslint-disable */', 'a.vue', '<!-- eslint-disable -->'],
  ['# ruff: noqa', 'a.py', '# ruff: noqa'],
  ['//go:build linux', 'a.go', '//go:build linux'],
])('the switch %j starts %s with %j', expectStart);

test.each([
  ['// Hi\n//\n// there', 'a.ts', '// Hi\n//\n// there'],
  ['/*\n * Hi\n */\nthere', 'a.ts', '/*\n * Hi\n */\n// there'],
  ['/* Hi */', 'a.go', '/* Hi */'],
  ['/* a /* b */', 'a.rs', '// /* a /* b */'],
  ['/* Hi */', 'a.zig', '// /* Hi */'],
  ['// \\u000a', 'a.java', '// // \\ u000a'],
  ['-----\n-- Hi', 'a.sql', '-- -----\n-- Hi'],
  ['<!-- Hi -->', 'a.xml', '<!-- Hi -->'],
  ['<!-- a -- b -->', 'a.xml', '<!-- <!- - a - - b - -> -->'],
])('below a switch, the text %j in %s becomes %j', (text, path, comment) => {
  const [open, close] = { 'a.sql': ['--', ''], 'a.xml': ['<!--', ' -->'] }[
    path
  ] ?? ['//', ''];
  const line = `${open} prettier-ignore${close}`;
  return expectStart(`${line}\n${text}`, path, `${line}\n${comment}`);
});

test.each([
  '/* a */ boom()',
  '/* eslint-disable */ boom()',
  '/* a\n*/ boom() /* b */',
  '/* never closed',
  '/*/ boom()',
  '// a\nboom()',
  '// eslint-disable -- */ boom()',
])('the banner %j runs nothing', async (banner) => {
  for (const text of [banner, `// @ts-nocheck\n${banner}`]) {
    const folder = await withBanner(text, { 'a.js': '42' });
    expect(runInNewContext(folder.read('out/a.js'))).toBe(42);
  }
});

test('first lines stay first', async () => {
  const matter = '---\na: 1\n---\n';
  const cases = [
    ['a.html', matter, '<!-- Hi -->'],
    ['b.html', `${matter}<!DOCTYPE html>\n`, '<!-- Hi -->'],
    ['c.html', '\uFEFF---\r\na: 1\r\n---\r\n', '<!-- Hi -->'],
    ['d.html', '---\n---\n', '<!-- Hi -->'],
    ['e.html', '---json\n{}\n--- \n', '<!-- Hi -->'],
    ['f.html', '<?php\ndeclare(strict_types=1);\n?>\n', '<!-- Hi -->'],
    ['a.md', '---\na: 1\n...\n', '<!-- Hi -->'],
    ['b.md', '{\n  "a": 1\n}\n', '<!-- Hi -->'],
    ['a.vue', matter, '<!-- Hi -->'],
    ['a.svelte', '+++\na = 1\n+++\n', '<!-- Hi -->'],
    ['a.xml', `${matter}<?xml version="1.0"?>\n`, '<!-- Hi -->'],
    ['a.scss', matter, '// Hi'],
    ['a.css', `${matter}@charset "utf-8";\n`, '/* Hi */'],
    ['a.js', matter, '// Hi'],
    // Vitest would obey the pragma if it were spelled out here.
    ['a.test.ts', '/**\n * @jest\x2Denvironment jsdom\n */\n', '// Hi'],
    ['a.py', '# Mine.\n# coding: latin-1\n', '# Hi'],
    ['Dockerfile', '# syntax=a\n  # escape=`\n', '# Hi'],
    ['a.zsh', '#compdef a\n', '# Hi'],
    ['Package.swift', '// swift-tools-version:5.9\n', '// Hi'],
    ['a.sql', '--liquibase formatted sql\n', '-- Hi'],
  ];
  const untouched = {
    'g.html': '<?php echo 1;\n',
    'a.php': '<?php\n',
    'a.astro': matter,
    'a.mdx': matter,
    'a.njk': matter,
  };
  const folder = await withBanner('Hi', {
    ...Object.fromEntries(cases.map(([path, top]) => [path, `${top}x`])),
    ...untouched,
    'b.sql': matter,
  });
  const expected = cases.map(([path, top, comment]) => {
    const eol = top.includes('\r') ? '\r\n' : '\n';
    return [path, `${top}${comment}${eol}${eol}x`];
  });
  expect(folder.tree()).toEqual({
    ...Object.fromEntries(expected),
    ...untouched,
    'b.sql': `-- Hi\n\n${matter}`,
  });
});
