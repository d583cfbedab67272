import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readBytes, readData, readText } from '../src';
import { runInProject } from '../src/internal';
import { folder } from './trees';

const read = (name, content) =>
  readData(join(folder({ [name]: content }), name));

function refusal(name, content) {
  try {
    return { read: read(name, content) };
  } catch ({ code, location, message }) {
    return { code, line: location.line, message };
  }
}

const utf16 = (text) => Buffer.from(text, 'utf16le');
const savings = {
  plain: (text) => text,
  'with a BOM': (text) => `\ufeff${text}`,
  'with CRLF': (text) => text.replaceAll('\n', '\r\n'),
  'with CR': (text) => text.replaceAll('\n', '\r'),
  'in UTF-16': (text) => utf16(`\ufeff${text}`),
  'in UTF-16 with no BOM': utf16,
  'in big-endian UTF-16': (text) => utf16(`\ufeff${text}`).swap16(),
};
const samples = {
  'a.JSON':
    '// units\n{"base": {"unit": "°C"}, /* a, } */\n"copy": {"unit": "°C", "note": "a // b,]\\n",},\n}\n',
  'a.Yml':
    '---\nbase: &base\n  unit: °C\ncopy:\n  note: |\n    a // b,]\n  <<: [*base, { note: lost }]\n',
};

for (const [name, text] of Object.entries(samples)) {
  it.each(Object.keys(savings))(`reads ${name} saved %s`, (saving) => {
    expect(read(name, savings[saving](text))).toEqual({
      base: { unit: '°C' },
      copy: { unit: '°C', note: 'a // b,]\n' },
    });
  });
}

it("starts at the project's folder, takes either slash, and tells of each file", () => {
  const root = folder({ 'data/a.json': '[1]' });
  const seen = [];
  const project = { root, onRead: (file) => seen.push(file) };
  expect(runInProject(project, () => readData('data\\a.json'))).toEqual([1]);
  expect(() => runInProject(project, () => readData('b.json'))).toThrow(
    'does not exist',
  );
  expect(seen).toEqual([join(root, 'data/a.json'), join(root, 'b.json')]);
});

it.each(Object.keys(savings))('reads any text saved %s', (saving) => {
  const root = folder({ 'a.sql': savings[saving]('-- °C\nselect 1;\n') });
  expect(readText(join(root, 'a.sql'))).toBe('-- °C\nselect 1;\n');
});

it('finds and watches text and bytes as it does data, also from map', () => {
  const root = folder({ 'a.json': '1\r\n', 'b.json': '2' });
  const seen = [];
  const paths = ['a.json', 'b.json'];
  runInProject({ root, onRead: (file) => seen.push(file) }, () => {
    expect(paths.map(readData)).toEqual([1, 2]);
    expect(Array.from(paths, readData)).toEqual([1, 2]);
    expect(paths.map(readText)).toEqual(['1\n', '2']);
    expect(paths.map(readBytes)).toEqual([
      Uint8Array.of(49, 13, 10),
      Uint8Array.of(50),
    ]);
  });
  expect(seen).toHaveLength(8);
});

it.each([
  [{ bigInt: true }, "Did you mean 'bigint'?"],
  [{ documents: 'yes' }, 'true or false'],
  ['utf8', "no use for 'utf8'"],
])('refuses the options %j', (options, words) => {
  expect(() => readData('a.json', options)).toThrow(words);
});

it('reads the same values with a comment as without', () => {
  const text = '{ "__proto__": { "a": 1 }, "b": 1, "b": -0, "c": "\\ud800/*" }';
  const data = read('a.jsonc', `// A comment.\n${text}`);
  expect(Object.entries(data)).toEqual(Object.entries(JSON.parse(text)));
});

it('keeps YAML keys as they were typed', () => {
  const data = read(
    'a.yaml',
    '200: a\n1.0: b\n007: c\n__proto__: d\n"<<": e\n',
  );
  expect(Object.keys(data)).toEqual(['200', '1.0', '007', '__proto__', '<<']);
});

it('reads a map of 100,000 keys, with an anchor that is used in each', () => {
  const lines = Array.from({ length: 100_000 }, (_, n) => `k${n}: *a`);
  const data = read('a.yaml', `a: &a 1\n${lines.join('\n')}`);
  expect(Object.values(data).filter((value) => value === 1)).toHaveLength(
    100_001,
  );
});

const laughs = Array.from(
  { length: 30 },
  (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}, *a${n}]`,
);

it.each([
  ['a.json', '{\n"a": 1,\n"b": nope\n}', 'data-syntax', 3, 'unexpected "nope"'],
  ['a.json', '[\n"a\\q"]', 'data-syntax', 2, 'invalid escape'],
  ['a.json', '[\n"a,\n"b"]', 'data-syntax', 2, 'not closed'],
  ['a.json', '[1]\n/* a', 'data-syntax', 2, 'not closed'],
  ['a.json', '[\n1/**/2]', 'data-syntax', 2, 'unexpected "2"'],
  ['a.json', '['.repeat(100_000), 'data-syntax', 1, 'not valid'],
  ['a.json', '/*\n*/ {\n"a": 1\n"b": 2}', 'data-syntax', 4, 'unexpected'],
  ['a.json', '[\n,]', 'data-syntax', 2, 'unexpected ","'],
  ['a.json', '{\n"a": [', 'data-syntax', 2, 'ends too soon'],
  ['a.json', '', 'data-syntax', 1, 'ends too soon'],
  ['a.json', '{}\n{}', 'data-syntax', 2, 'unexpected "{"'],
  ['a.yaml', 'a: 1\n\tb: 2', 'data-syntax', 2, 'not valid'],
  ['a.yaml', 'a: 1\nb: 2\na: 3', 'data-syntax', 3, "'a' appears twice"],
  ['a.yaml', 'a: 1\n---\nb: 2', 'data-syntax', 2, 'more than one'],
  ['a.yaml', 'a: 1\nb: !e!Ref c', 'data-syntax', 2, '!e!Ref'],
  ['a.yaml', 'a: &a\n  b: *a', 'data-syntax', 2, '*a'],
  ['a.yaml', 'a:\n  <<: 1', 'data-syntax', 2, 'merge key'],
  ['a.yaml', 'a: 1\n[b]: 1', 'data-syntax', 2, 'must be text'],
  [
    'a.yaml',
    `a0: &a0 x\n${laughs.join('\n')}`,
    'data-too-large',
    15,
    '5,000,000',
  ],
  [
    'a.yaml',
    Buffer.from('a: 1\nb: café\nc: 2', 'latin1'),
    'invalid-encoding',
    2,
    'UTF-8',
  ],
  [
    'a.yaml',
    utf16('\ufeffa: 1\nb: \ud800x\nc: 2'),
    'invalid-encoding',
    2,
    'UTF-16',
  ],
  ['a.yaml', utf16('\ufeff\0a\0'), 'invalid-encoding', 1, 'Save it as'],
  ['a.csv', 'a,b', 'data-unreadable', undefined, '.yaml'],
])(
  'gives the line of a fault in %s (%#)',
  (name, content, code, line, words) => {
    expect(refusal(name, content)).toEqual({
      code,
      line,
      message: expect.stringContaining(words),
    });
  },
);

it('states the limit on size', () => {
  const file = join(folder({ 'a.json': '' }), 'a.json');
  truncateSync(file, 256 * 1024 * 1024 + 1);
  expect(() => readData(file)).toThrow('256 MiB');
});

it('refuses JSON with more objects than memory would hold, and counts none in text', () => {
  const many = '{},'.repeat(16_000_000);
  expect(refusal('a.json', `[${many}0]`).code).toBe('data-too-large');
  expect(read('a.json', `["${many}"]`)).toHaveLength(1);
});
