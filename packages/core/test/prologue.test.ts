import * as t from '@tscgen/builders';
import { describe, expect, test } from 'vitest';
import {
  COMMONJS,
  compile,
  contents,
  failure,
  file,
  MODERN,
  node,
} from './trees';

const answer = file(['answer'], () => ({
  answer: t.code`export const answer = 42;`,
}));
const ref = answer.ref('answer');
const IMPORT = "import { answer } from './answer';";
const USE = t.code`console.log(${ref});`;

const treeOf = (statements, name = 'main.ts') => ({
  'answer.ts': answer,
  [name]: file(['all'], () => ({ all: statements })),
});
const textOf = async (statements, name = 'main.ts', options = undefined) =>
  (await contents(treeOf(statements, name), options))[name];

describe.each([
  ["// Generated.\n'use client';"],
  ['/* a */ /* b */\n"use server"'],
  ["'use strict';\n'use cache: private'; // why"],
  ['// Licence\n/** @jsxImportSource preact */'],
  // Spelled whole, it would set this test's own environment.
  ['/**\n * A test.\n * @jest-' + 'environment jsdom\n */'],
  ['// Generated.\n// @ts-nocheck'],
  ['// Generated.\n/// <reference lib="dom" />'],
  ["#!/usr/bin/env node\n// A tool.\n'use strict';"],
])('%j stays above the imports', (head) => {
  const expected = `${head}\n\n${IMPORT}\n\nconsole.log(answer);\n`;

  test('as a statement of its own', async () => {
    expect(await textOf([t.raw(head), USE])).toBe(expected);
  });

  test('in one statement with the code', async () => {
    expect(
      await textOf([
        t.code`${t.raw(head)}
${USE}`,
      ]),
    ).toBe(expected);
  });
});

test.each([
  ['// Generated.'],
  ['/* eslint-disable */'],
  ['// Do not add @ts-nocheck here.'],
  ["'a'\n  .trim();"],
])('%j stays below the imports', async (head) => {
  expect(await textOf([t.raw(head), USE])).toBe(
    `${IMPORT}\n\n${head}\n\nconsole.log(answer);\n`,
  );
});

test('a doc comment after a directive stays with its declaration', async () => {
  const text = await textOf([
    t.code`'use client';
/** Doc. */
export const a = ${ref};`,
  ]);
  expect(text).toBe(
    `'use client';\n\n${IMPORT}\n\n/** Doc. */\nexport const a = answer;\n`,
  );
});

test('the compiler still obeys pragmas that follow a comment', async () => {
  const head = t.raw(
    '// Generated.\n/// <reference lib="dom" />\n/** @jsx h */',
  );
  const body = t.code`const h = (tag: string) => tag;
declare global { namespace JSX { interface IntrinsicElements { p: {} } } }
console.log(<p />, ${ref});`;
  const files = await contents(treeOf([head, body], 'main.tsx'));
  const { root, errors } = compile(files, { ...COMMONJS, jsx: 'react' });
  expect(errors).toBe('');
  expect(node(root, 'dist/main.js')).toBe('p 42');
});

test('a script in one statement with its shebang runs as CommonJS', async () => {
  const script = t.code`#!/usr/bin/env node
${USE}`;
  const files = await contents(treeOf([script]));
  const { root } = compile(files, { ...COMMONJS, lib: ['es2022', 'dom'] });
  expect(node(root, 'dist/main.js')).toBe('42');
});

test('an ES module keeps such a statement whole, as its imports run first', async () => {
  const script = t.code`#!/usr/bin/env node
${USE}`;
  expect(await textOf([script], 'main.ts', MODERN)).toBe(
    "#!/usr/bin/env node\nconsole.log(answer);\n\nimport { answer } from './answer.js';\n",
  );
});

test.each([
  ['a.vue', '<!-- <script> -->\n<script setup lang="ts">\n', '</script>'],
  [
    'a.html',
    '<script src="a.js"></script>\n<script type="module">\n',
    '</script>',
  ],
  ['a.astro', '---\n', '---'],
])('the imports of %s go into its script', async (name, open, close) => {
  const markup = t.code`${t.raw(open)}${USE}
${t.raw(close)}`;
  expect(await textOf([markup], name)).toBe(
    `${open}${IMPORT}\n\nconsole.log(answer);\n${close}\n`,
  );
});

test('markup with no script cannot take an import', async () => {
  const error = await failure(treeOf([USE], 'a.svelte'));
  expect(error.message).toContain('a.svelte has no script');
});
