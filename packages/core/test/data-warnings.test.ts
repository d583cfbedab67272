import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readData } from '../src';
import { describeWarnings, runInProject } from '../src/internal';
import { folder, node } from './trees';

function read(name, text, options = undefined) {
  const root = folder({ [name]: text });
  const found = [];
  const project = { root, onWarning: (warning) => found.push(warning) };
  const data = runInProject(project, () => readData(name, options));
  return { data, warnings: describeWarnings(found, root) };
}

it.each([
  [
    'a.json',
    '{\n "id": 1234567890123456789}',
    '2:8: The integer 1234567890123456789 is rounded to 1234567890123456800.',
  ],
  [
    'a.jsonc',
    '/* 1e999\n*/ [-9007199254740993,]',
    '2:5: The integer -9007199254740993',
  ],
  ['a.json', '[9223372036854775808]', '1:2: The integer'],
  ['a.json', '[1e999]', '1:2: The number 1e999 is rounded to Infinity.'],
  ['a.json', '[1E-999]', '1:2: The number 1E-999 is rounded to 0.'],
  ['a.json', '[3.14159265358979323846]', '1:2: The number'],
  [
    'a.json',
    '{"a": {"b": 1}, "b": "\\\\",\n"\\u0061" : 2}',
    '2:1: The key "\\u0061" is a duplicate',
  ],
  ['a.yaml', 'a: 1\r\nb: 1234567890123456789', '2:4: The integer'],
  ['a.yaml', '[0xFFFFFFFFFFFFFFFF]', '1:2: The integer 0xFFFFFFFFFFFFFFFF'],
  ['a.yaml', 'mode: 0644', '1:7: 0644 is read as the number 644.'],
  ['a.yaml', '- 1e999', '1:3: The number'],
  ['a.yaml', '- !!float 9007199254740993', '1:11: The number'],
  ['a.yaml', 'a: &v 1.10\n*v : b', '2:1: 1.10 is read as the number 1.1.'],
  ['a.yaml', 'a: !Sub b', '1:4: The tag !Sub is ignored'],
  ['a.yaml', '- ? |\n    a\n  : !Sub [b]', '3:5: The tag !Sub is ignored'],
])('warns of a change in %s: %j', (name, text, start) => {
  expect(read(name, text).warnings).toEqual([
    expect.stringContaining(`${name}:${start}`),
  ]);
});

it.each([
  [
    'a.json',
    '[9007199254740992, 1e21, 100000000000000000000000, 0.10000000000000001, 1.500000000000000000, -0, 0e5, true]',
  ],
  ['a.json', '[{"a": "1e999", "b": {"a": "\\"a\\": {"}}, {"a": 1, "c": "a"}]'],
  [
    'a.yaml',
    '12345678901234567890: [.inf, -.Inf, .nan, 1.10, "12345678901234567890", !!str 1e999, ! a]',
  ],
])('has no warning for %s: %s', (name, text) => {
  expect(read(name, text).warnings).toEqual([]);
});

it.each(['a.json', 'a.jsonc', 'a.yaml'])(
  'keeps every digit of %s as bigints',
  (name) => {
    const text =
      '{"__proto__": [9007199254740991, 9007199254740993, -12345678901234567890, 1e21, "12345678901234567890",]}';
    const { data, warnings } = read(name, text, { bigint: true });
    expect(Object.values(data)).toEqual([
      [
        9007199254740991,
        9007199254740993n,
        -12345678901234567890n,
        1e21,
        '12345678901234567890',
      ],
    ]);
    expect(warnings).toEqual([]);
  },
);

it('finds a duplicate among many keys', () => {
  const pairs = Array.from({ length: 41 }, (_, n) => `"k${n % 40}": 1`);
  const { warnings } = read('a.json', `{${pairs.join(',\n')}}`);
  expect(warnings).toEqual([
    expect.stringContaining('a.json:41:1: The key "k0"'),
  ]);
});

it('gives one short warning for 100,000 rounded ids', () => {
  const { warnings } = read(
    'a.yaml',
    '- 1234567890123456789\n'.repeat(100_000),
  );
  expect(warnings).toEqual([expect.stringContaining('99,999 more')]);
  expect(warnings[0].length).toBeLessThan(400);
});

it('counts a finding once, in an entry that is read twice', () => {
  const { warnings } = read('a.yaml', '- [!A a, !B b, !!pairs [c]]');
  expect(warnings).toEqual([expect.stringMatching(/1 more: !B at 1:10\.$/)]);
});

it('lists ten files with one kind of warning, and counts the rest', () => {
  const found = Array.from({ length: 50 }, (_, n) => ({
    kind: 'a',
    location: { file: join('/data', `${n % 25}.json`) },
    text: 'Odd.',
  }));
  const lines = describeWarnings(found, '/data');
  expect(lines).toHaveLength(11);
  expect(lines.at(-1)).toContain('15');
});

it('warns a program that uses core alone, once', () => {
  const core = createRequire(import.meta.url).resolve('@tscgen/core');
  const root = folder({
    'a.json': '[1e999]',
    'main.cjs': `
      process.on('warning', ({ name, code, message }) => console.log(name, code, message));
      ['a.json', 'a.json'].map(require(${JSON.stringify(core)}).readData);
    `,
  });
  expect(node(root, '--no-warnings', 'main.cjs')).toMatch(
    /^TscgenWarning rounded-number a\.json:1:2: .*$/,
  );
});
