import * as t from '@tscgen/builders';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  commented,
  defineDir,
  defineFile,
  documents,
  edit,
  PrinterContext,
} from '../src';
import { parseData } from '../src/internal';
import { contents } from './trees';

const print = async (name, data) =>
  (await contents({ [name]: defineFile(data) }))[name];

const settings = commented('Top.\n\nStill the top.', {
  a: commented('Of a key.', [commented('Of an item.', { b: 1 }), 2]),
  c: commented('One.', commented('Two.', {})),
  absent: commented('Of nothing.', undefined),
});

it('puts comments above their values in YAML', async () => {
  expect(await print('a.yaml', settings)).toBe(`# Top.
#
# Still the top.
# Of a key.
a:
  # Of an item.
  - b: 1
  - 2
# One.
# Two.
c: {}
`);
});

it('puts comments above their values in JSONC', async () => {
  expect(await print('a.jsonc', settings)).toBe(`// Top.
//
// Still the top.
{
  // Of a key.
  "a": [
    // Of an item.
    {
      "b": 1
    },
    2
  ],
  // One.
  // Two.
  "c": {}
}
`);
});

it('keeps any text in a comment, beside any value', async () => {
  const pieces = [
    '\n',
    '\r',
    '\u2028',
    '\u2029',
    '\x85',
    '\0',
    '\ud800',
    '*/',
    '#',
    ' ',
    'a: 1',
    '---',
    '"',
  ];
  const text = fc
    .array(fc.constantFrom(...pieces))
    .map((parts) => parts.join(''));
  const value = fc.oneof(
    text,
    fc.constantFrom(null, [], {}, ' a\n\n', 'a\n\n'),
  );
  const property = fc.asyncProperty(text, value, async (comment, item) => {
    const note = (data) => commented(comment, data);
    const data = note({
      a: note(item),
      b: note([note(item), note({ c: note(item) })]),
    });
    const plain = { a: item, b: [item, { c: item }] };
    for (const name of ['a.yaml', 'a.jsonc'])
      expect(parseData(await print(name, data), name)).toEqual(plain);
    const stream = await print(
      'a.yaml',
      note(documents([note(item), item, data])),
    );
    expect(parseData(stream, 'a.yaml', { documents: true })).toEqual([
      item,
      item,
      plain,
    ]);
    expect(stream).not.toMatch(/[\r\x85\u2028\u2029\0\p{Cs}]/u);
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

it('writes a document for each item', async () => {
  const list = documents([{ a: 1 }, commented('Second.', { b: 2 })]);
  expect(await print('a.yml', list)).toBe('a: 1\n---\n# Second.\nb: 2\n');
  expect(await print('a.yml', documents([]))).toBe('');
});

it('writes a bigint with all its digits', async () => {
  const data = { id: -12345678901234567890n };
  expect(await print('a.json', data)).toBe(
    '{\n  "id": -12345678901234567890\n}\n',
  );
  expect(await print('a.yaml', data)).toBe('id: -12345678901234567890\n');
  expect(String(t.value(data))).toContain('-12345678901234567890n');
});

it('lays JSONC out as JSON.stringify does', async () => {
  const property = fc.asyncProperty(fc.jsonValue(), async (value) => {
    expect(await print('a.jsonc', [value])).toBe(
      `${JSON.stringify([value], null, 2)}\n`,
    );
  });
  await fc.assert(property, { seed: 1 });
});

it('writes a long line of tabs to YAML', async () => {
  const data = { a: `a${'\t'.repeat(1_000_000)}b\nc` };
  expect(parseData(await print('a.yaml', data), 'a.yaml')).toEqual(data);
});

it.each([
  [
    'a.json',
    { a: commented('b', 1) },
    "JSON can't hold a comment, at data['a']",
  ],
  ['a.json', documents([1]), "JSON can't hold documents()"],
  ['a.yaml', [documents([1])], 'whole content'],
  ['a.yaml', documents([undefined]), "can't hold undefined"],
  ['a.yaml', { ...commented('a', { b: 1 }), c: 2 }, "the key 'c'"],
  ['a.txt', commented('b', 'c'), 'No printer'],
])('refuses what %s has no place for (%#)', async (name, data, words) => {
  await expect(print(name, data)).rejects.toThrow(words);
});

it('refuses a comment in code and in a key to set, and wrong arguments', () => {
  expect(() => t.value({ a: commented('b', 1) })).toThrow('Commented');
  expect(() => edit.setKey(['a'], commented('b', 1))).toThrow('a comment');
  expect(() => commented({ a: 1 }, 'b')).toThrow('a text and then the data');
  expect(() => commented('b')).toThrow('a text and then the data');
  expect(() => documents({ a: 1 }, { b: 2 })).toThrow('one list');
});

it('passes through a printer that copies the data, and gives JSON.stringify the data alone', async () => {
  const copy = (value) =>
    typeof value === 'object'
      ? Object.fromEntries(
          Object.entries(value).map(([key, item]) => [key, copy(item)]),
        )
      : value;
  const copier = { name: 'copy', print: (_, getData) => copy(getData()) };
  const tree = defineDir({ 'a.yaml': defineFile({ a: commented('b', 1) }) });
  expect(
    await contents(tree.withContext(PrinterContext.prependedBy(copier))),
  ).toEqual({ 'a.yaml': '# b\na: 1\n' });
  expect(JSON.stringify(settings)).toBe('{"a":[{"b":1},2],"c":{}}');
});
