import { describe, expect, test } from 'vitest';
import { conflicted, merged, type Change } from './outcomes';

type Clash = [name: string, base: string, edited: Change, generated: Change];
type Case = [...Clash, expected: string];

describe('JSON', () => {
  const base = '{\n  "a": 1,\n  "b": 2\n}\n';
  const append = { '2': '2,\n  "c": {\n    "d": 3\n  }' };

  test.each<Case>([
    [
      'the last value is edited',
      base,
      { '2': '5' },
      append,
      '{\n  "a": 1,\n  "b": 5,\n  "c": {\n    "d": 3\n  }\n}\n',
    ],
    [
      'both append',
      base,
      { '2': '2,\n  "__proto__": 0' },
      { '2': '2,\n  "": 3' },
      '{\n  "a": 1,\n  "b": 2,\n  "__proto__": 0,\n  "": 3\n}\n',
    ],
    [
      'the file has tabs',
      base,
      '{\n\t"a": 5,\n\t"b": 2\n}\n',
      append,
      '{\n\t"a": 5,\n\t"b": 2,\n\t"c": {\n\t\t"d": 3\n\t}\n}\n',
    ],
    [
      'the file is minified',
      base,
      '{"a":5,"b":2}',
      append,
      '{"a":5,"b":2,"c":{"d":3}}',
    ],
    [
      'the output is minified',
      '{"a":1,"b":2}\n',
      base,
      { '2': '2,"c":[3]' },
      '{\n  "a": 1,\n  "b": 2,\n  "c": [\n    3\n  ]\n}\n',
    ],
    [
      'the keys are sorted',
      '{\n  "b": 2,\n  "a": 1\n}\n',
      base,
      { '1': '3', '2': '4' },
      '{\n  "a": 3,\n  "b": 4\n}\n',
    ],
    [
      'the generator moves keys',
      base,
      { '2': '5' },
      '{\n  "b": 2,\n  "a": 1\n}\n',
      '{\n  "b": 5,\n  "a": 1\n}\n',
    ],
    [
      'the generator indents further',
      base,
      { '1': '5' },
      '{\n    "a": 1,\n    "b": 3\n}\n',
      '{\n  "a": 5,\n  "b": 3\n}\n',
    ],
    [
      'each removes a key',
      base,
      '{\n  "a": 1\n}\n',
      '{\n  "b": 2\n}\n',
      '{}\n',
    ],
    [
      'the first key of a line goes',
      '{"a": 1, "b": 2}\n',
      { '2': '5' },
      '{"b": 2, "c": 3}\n',
      '{"b": 5, "c": 3}\n',
    ],
    [
      'both write comments',
      base,
      { '2': '2 // Mine, too.' },
      { '2': '3,\n  /* New. */\n  "c": 4' },
      '{\n  "a": 1,\n  "b": 3, // Mine, too.\n  /* New. */\n  "c": 4\n}\n',
    ],
    [
      'there is a trailing comma',
      base,
      { '2': '5,' },
      { '2': '2,\n  "c": 3' },
      '{\n  "a": 1,\n  "b": 5,\n  "c": 3,\n}\n',
    ],
    [
      'a number changes beyond rounding',
      '{"a":1,"b":9007199254740992}',
      { ':1': ':5' },
      { '992}': '993}' },
      '{"a":5,"b":9007199254740993}',
    ],
  ])('merges when %s', (_, old, edited, generated, expected) => {
    expect(merged(old, edited, generated, 'a.json')).toBe(expected);
  });

  test.each<Clash>([
    ['both change a value', base, { '2': '5' }, { '2': '6' }],
    ['both change a list', '{"a":[1,2]}', { '1': '5' }, { '2': '6' }],
    ['an edited key goes', base, { '2': '5' }, '{\n  "a": 1\n}\n'],
    [
      'a key with a comment goes',
      base,
      { '2': '2 // Mine.' },
      '{\n  "a": 1\n}\n',
    ],
    ['the file has a key twice', base, { '2': '2, "b": 5' }, append],
    ['the file is broken', base, { '2': '2 2' }, append],
    [
      'the nesting is very deep',
      `{"a":1,"b":2,"c":${'['.repeat(50_000)}${']'.repeat(50_000)}}`,
      { '1': '5' },
      { '2': '6' },
    ],
  ])('conflicts when %s', (_, old, edited, generated) => {
    conflicted(old, edited, generated, 'a.json');
  });
});

describe('YAML', () => {
  const base = 'all:\n  a:\n    port: 1\n';
  const service = `${base}  b:\n    run: |\n      # Text.\n      go\n`;

  test.each<Case>([
    [
      'both append',
      base,
      `${base}    mine: 2\n    # off: 3\n`,
      service,
      service.replace('  b:', '    mine: 2\n    # off: 3\n  b:'),
    ],
    [
      'a comment stays with its key',
      'a: 1\nb: 2\n',
      { b: '# Mine.\nb' },
      { b: 'z: 0\nb' },
      'a: 1\nz: 0\n# Mine.\nb: 2\n',
    ],
    [
      'both add below a banner',
      '# Banner.\n---\nb: 1\n',
      { 'b:': 'm: 2\nb:' },
      { 'b:': 'g: 3\nb:' },
      '# Banner.\n---\nm: 2\ng: 3\nb: 1\n',
    ],
    [
      'the file is indented further',
      base,
      'all:\n    a:\n        port: 5\n',
      service,
      'all:\n    a:\n        port: 5\n    b:\n        run: |\n          # Text.\n          go\n',
    ],
    [
      'the generator indents further',
      base,
      { '1': '5' },
      'all:\n    a:\n        port: 1\n        host: x\n',
      'all:\n  a:\n    port: 5\n    host: x\n',
    ],
    [
      'lines end in spaces, which stay on those that the generator leaves',
      base,
      'all: \n  a: \n    port: 1  \n',
      { '1': '2' },
      'all: \n  a: \n    port: 2\n',
    ],
    ['the quotes change', "a: 'x'\n", { x: 'y' }, 'a: "x"\n', "a: 'y'\n"],
    [
      'quotes matter to YAML 1.1',
      'a: no\n',
      'a: no # Mine.\n',
      'a: "no"\n',
      'a: "no" # Mine.\n',
    ],
    [
      'there are aliases',
      'a: &x 1\nb: *x\n',
      { '*x': '*x\nm: 2' },
      { '1': '4', '*x': '*x\ng: 3' },
      'a: &x 4\nb: *x\nm: 2\ng: 3\n',
    ],
  ])('merges when %s', (_, old, edited, generated, expected) => {
    expect(merged(old, edited, generated, 'a.yaml')).toBe(expected);
  });

  test.each<Clash>([
    [
      'both append to a list',
      'a:\n  - 1\n',
      { '1': '1\n  - 2' },
      { '1': '1\n  - 3' },
    ],
    [
      'both append to a text',
      'a: |\n  x: 1\n',
      { '1': '1\n  m: 2' },
      { '1': '1\n  g: 3' },
    ],
    [
      'both change a comment',
      '# Old.\na: 1\n',
      { Old: 'Mine' },
      { Old: 'New' },
    ],
    [
      'an edited key is renamed',
      base,
      { '1': '1\n    mine: 2' },
      { ' a:': ' z:' },
    ],
    ['an anchor in use goes', 'a: &x 1\n', 'a: &x 1\nm: *x\n', 'a: 1\ng: 2\n'],
  ])('conflicts when %s', (_, old, edited, generated) => {
    conflicted(old, edited, generated, 'a.yaml');
  });
});
