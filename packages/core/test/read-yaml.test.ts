import { truncateSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readData } from '../src';
import { parseData } from '../src/internal';
import { folder, node } from './trees';

const read = (text, options = {}) => parseData(text, 'a.yaml', options);

function refusal(text) {
  try {
    return { read: read(text) };
  } catch ({ code, location }) {
    return `${code} ${location.line}`;
  }
}

it.each([
  ['a: 1\n---\n', { a: 1 }],
  ['---\na: 1\n--- # the end\n# really\n...\n---', { a: 1 }],
  ['---\n# a heading\n---\na: 1\n', { a: 1 }],
  [
    '[!!float 100, !!float "-3", !!int 1_000, !!bool yes]',
    [100, -3, 1000, true],
  ],
  [
    '- !Sub a-${b}\n- !If [c, !Ref 1, !Ref "1"]\n- !M\n  d: !Vault |\n    e\n',
    ['a-${b}', ['c', 1, '1'], { d: 'e\n' }],
  ],
  ['!!python/object:a.B { c: !<tag:example.com,2000:d> e }', { c: 'e' }],
  ['%YAML 1.1\n---\n- yes\n- 010\n- ? 0b11\n', [true, 8, { '0b11': null }]],
])('reads %j', (text, data) => {
  expect(read(text)).toEqual(data);
});

it.each([
  ['', []],
  ['a', ['a']],
  ['a\n...\n# none\n...\nb', ['a', 'b']],
  ['---\na\n---\n---\nnull\n---\n', ['a', null, null]],
  ['%YAML 1.1\n---\nno\n...\n---\nno\n', [false, 'no']],
])('lists the documents of %j', (text, list) => {
  expect(read(text, { documents: true })).toEqual(list);
});

it('keeps an anchor to its own document', () => {
  expect(() => read('&a 1\n---\n*a\n', { documents: true })).toThrow('*a');
});

it('refuses a value that does not fit its standard tag', () => {
  expect(refusal('a: 1\nb: !!int many')).toBe('data-syntax 2');
});

it('gives an alias the anchor before it, in an entry with rare syntax', () => {
  expect(read('- &a 1\n- [*a, &a 2, !!pairs [b]]\n- *a')).toEqual([
    1,
    [1, 2, [{ b: null }]],
    2,
  ]);
});

const rows = Array.from(
  { length: 30_000 },
  (_, n) => `  - { id: ${n}, name: ${'n'.repeat(60)} }\n`,
).join('');

it.each([
  ['  - "a\n  - b\n', 30_003],
  ['  - a: 1\n    a: 2\n', 30_003],
  ['  - a: b: c\n', 30_002],
  [' - a\n', 30_002],
])('gives the line of the fault %j in a long file', (fault, line) => {
  expect(refusal(`rows:\n${rows}${fault}${rows}`)).toBe(`data-syntax ${line}`);
});

it.each([
  ['block style', (text) => `rows:\n${text}`],
  [
    'flow style',
    (text) => `{ rows: [\n${text.replaceAll('-', '').replaceAll('}', '},')}] }`,
  ],
  [
    'rare syntax',
    (text) => `%YAML 1.1\n---\n? a\n: b\n? |\n  c\nrows:\n${text}  - ? d\n`,
  ],
])('reads 2 MiB in %s with 48 MB of memory', (_, wrap) => {
  const core = createRequire(import.meta.url).resolve('@tscgen/core');
  const script = `require(${JSON.stringify(core)}).readData('a.yaml').rows[29999].id`;
  const root = folder({ 'a.yaml': wrap(rows) });
  expect(node(root, '--max-old-space-size=48', '-p', `String(${script})`)).toBe(
    '29999',
  );
});

it('reads 1,000 levels, and refuses more in any syntax', () => {
  expect(read(`${'- '.repeat(1000)}a`).flat(999)).toEqual(['a']);
  for (const level of ['[', '- ', '{ a: ', '? '])
    expect(refusal(level.repeat(100_000))).toBe('data-too-large 1');
});

it('refuses a file past its limit without reading it', () => {
  const file = join(folder({ 'a.yaml': '' }), 'a.yaml');
  truncateSync(file, 64 * 2 ** 20 + 1);
  expect(() => readData(file)).toThrow('A YAML file may be 64 MiB at most.');
});
