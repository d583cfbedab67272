import { expect, test, vi } from 'vitest';
import { parseData, writtenText } from '../src';

const read = (text, name = 'codes.yaml') =>
  parseData(text, name, { keepText: true });
const textsIn = (parent) =>
  Object.keys(parent).map((key) => writtenText(parent, key));

test.each([
  ['a list in brackets', '[01, 7, 1.10, "02", TRUE, [03], ~]'],
  ['a list of lines', '- 01\n- 7\n- 1.10\n- "02"\n- TRUE\n- - 03\n- ~'],
  ['a map', 'a: 01\nb: 7\nc: 1.10\nd: "02"\ne: TRUE\nf: { x: 03 }\ng: ~'],
  [
    'rare syntax',
    '!!seq\n- 01\n- 7\n- 1.10\n- "02"\n- TRUE\n- ? |\n    x\n  : 03\n- ~',
  ],
])('in %s, each value that lost its text has it', (_, text) => {
  const none = undefined;
  const data = read(text);
  expect(textsIn(data)).toEqual(['01', none, '1.10', none, 'TRUE', none, '~']);
  expect(textsIn(Object.values(data)[5])).toEqual(['03']);
});

test('the text follows an alias and a merge key, but not an override', () => {
  const data = read(
    'base: &base { a: &a 01, b: 02 }\nlist: [*a]\nheir: { <<: *base, b: 2 }',
  );
  expect(writtenText(data.list, 0)).toBe('01');
  expect(textsIn(data.heir)).toEqual(['01', undefined]);
});

test('JSON has no texts, nor has YAML without the option', () => {
  expect(textsIn(read('[1.10]', 'codes.json'))).toEqual([undefined]);
  expect(textsIn(parseData('[1.10]', 'codes.yaml'))).toEqual([undefined]);
});

test('a value in place of its parent is refused', () => {
  expect(() => writtenText(1.1, 'version')).toThrow('takes a map or a list');
});

test('with duplicateKeys, the last value counts and there is a warning', async () => {
  const warnings = [];
  const listen = ({ message }) => warnings.push(message);
  process.on('warning', listen);
  const options = { duplicateKeys: true, keepText: true };
  const data = parseData('a: 01\nb: 02\na: 3', 'twice.yaml', options);
  await vi.waitUntil(() => warnings.length > 0);
  process.off('warning', listen);
  expect(data).toEqual({ a: 3, b: 2 });
  expect(textsIn(data)).toEqual([undefined, '02']);
  expect(warnings).toEqual([
    expect.stringContaining("The key 'a' is a duplicate"),
  ]);
});
