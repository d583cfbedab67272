import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { inputPath, parseData } from '../src';
import { runInProject } from '../src/internal';

const url = 'http://127.0.0.1/v1/rows';

test.each([
  ['JSON', '{ "id": 1 }'],
  ['JSON with a comment', '// Rows.\n{ "id": 1, }'],
  ['YAML', 'id: 1\r\n'],
  ['YAML in braces', '{ id: 1 }'],
  ['text with a byte-order mark', '\uFEFF{ "id": 1 }'],
  ['UTF-16', Buffer.from('\uFEFFid: 1', 'utf16le')],
])('with no ending in its name, %s is known by its content', (_, content) => {
  expect(parseData(content, url)).toEqual({ id: 1 });
});

test('the ending of the name decides the format', () => {
  expect(() => parseData('id: 1', 'rows.json')).toThrow(/rows\.json:1/);
});

test('it takes the options of readData', () => {
  expect(parseData('- 9007199254740993', url, { bigint: true })).toEqual([
    9007199254740993n,
  ]);
  expect(() => parseData('1', url, { bigInt: true })).toThrow(
    "parseData() has no option 'bigInt'.",
  );
});

test('an error names the URL and the line', () => {
  expect(() => parseData('{ "a": 1,\n "b" }', url)).toThrow(`${url}:2`);
});

test('what is no text is refused', () => {
  expect(() => parseData({ id: 1 }, url)).toThrow('takes text or bytes');
});

test("inputPath starts at the config's folder, and has the file watched", () => {
  const read = [];
  const project = { root: resolve('/shop'), onRead: (file) => read.push(file) };
  const file = runInProject(project, () => inputPath('data/rows.db'));
  expect(file).toBe(resolve('/shop/data/rows.db'));
  expect(read).toEqual([file]);
});
