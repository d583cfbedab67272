import { describe, expect, test } from 'vitest';
import { MOST_BRACKET_DEPTH, MOST_CHARACTERS } from '../../src/merge/limits';
import {
  firstMarkerLine,
  keepYourSide,
  markDifferences,
} from '../../src/merge/markers';
import { mergeText } from '../../src/merge/merge';
import { keepsNames } from '../../src/merge/same-names';
import { changed, conflicted, expectBoth, merged } from './outcomes';

const repeat = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join('');

describe('look-alike blocks', () => {
  const formats: [
    path: string,
    block: (name: string, extra: string) => string,
    extra: string,
  ][] = [
    [
      'a.yaml',
      (name, extra) => `${name}:\n  legs: 4\n${extra}  tame: true\n`,
      '  mine: 1\n',
    ],
    [
      'list.yaml',
      (name, extra) => `- name: ${name}\n  legs: 4\n${extra}  tame: true\n`,
      '  mine: 1\n',
    ],
    [
      'a.jsonl',
      (name, extra) =>
        `{\n  "name": "${name}",\n  "legs": 4,\n${extra}  "tame": true\n}\n`,
      '  "mine": 1,\n',
    ],
    [
      'a.md',
      (name, extra) => `## ${name}\n\nAn animal.\n${extra}\nSee above.\n\n`,
      'Mine.\n',
    ],
    [
      'a.css',
      (name, extra) => `.${name} {\n  color: red;\n${extra}}\n`,
      '  top: 0;\n',
    ],
    [
      'a.sql',
      (name, extra) =>
        `CREATE TABLE ${name} (\n  id int,\n${extra}  age int\n);\n`,
      '  mine int,\n',
    ],
    [
      'a.toml',
      (name, extra) => `[${name}]\nlegs = 4\n${extra}tame = true\n`,
      'mine = 1\n',
    ],
    [
      'a.txt',
      (name, extra) => `Name: ${name}\nLegs: 4\n${extra}Tame: yes\n\n`,
      'Mine\n',
    ],
  ];
  const orders = [
    'ant cat dog',
    'cat dog ant',
    'dog cat eel',
    'eel dog cat',
    'cat eel',
    'dog',
    'ant bee cow',
    'cat ant dog eel',
    'cat ant eel',
  ];

  test.each(formats)(
    'a line in %s stays in its block, or conflicts',
    (path, block, extra) => {
      const file = (names: string, owner = ''): string =>
        names
          .split(' ')
          .map((name) => block(name, name === owner ? extra : ''))
          .join('');
      for (const owner of ['cat', 'dog', 'eel']) {
        for (const order of orders) {
          const result = mergeText({
            path,
            base: file('cat dog eel'),
            edited: file('cat dog eel', owner),
            generated: file(order),
          });
          if (result.kind === 'conflict')
            expect(result.marked).toContain(extra);
          else
            expect(
              [order.includes(owner), result.text],
              `${owner} in ${order}`,
            ).toEqual([true, file(order, owner)]);
        }
      }
      expect(
        merged(
          file('cat dog eel'),
          file('cat dog eel', 'cat'),
          file('ant cat dog'),
          path,
        ),
      ).toBe(file('ant cat dog', 'cat'));
    },
  );
});

describe('lines', () => {
  test('changes on neighbouring lines merge', () => {
    expectBoth('a: 1\nb: 2\n', { '1': '3' }, { '2': '4' }, 'a.yaml');
    expectBoth(
      '{\n  "v": 1,\n  "b": 2\n}\n',
      { '2': '2,\n  "c": 5' },
      { '1': '3' },
      'a.json',
    );
  });

  test('a line among repeated ones conflicts if one of those goes', () => {
    conflicted('x\nx\nx\nx\n', 'x\nx\nmine\nx\nx\n', 'x\nx\nx\n', 'a.txt');
  });

  test('text with the name of code merges by lines', () => {
    expectBoth(
      'not code at all\nmiddle\nthe end\n',
      { not: 'never' },
      { end: 'finish' },
    );
  });

  test.each([
    [
      'a.json',
      '{\n  "a": 1,\n  "b": 2\n}\n',
      { '{': '{\n  "k": 1,' },
      { '1,': '1,\n  "k": 2,' },
    ],
    [
      'a.json',
      '[\n  1,\n  2,\n  3\n]\n',
      { '  1,': '  [1,', '  2,': '  2],' },
      { '[': '{"a": [', ']': ']}', '  3': '  3]', '  1,': '  [1,' },
    ],
    ['a.yaml', 'a: 1\nb: 2\n', { 'a:': 'k: 1\na:' }, { '2': '2\nk: 2' }],
    [
      'a.yaml',
      'z: 1\n---\na: 1\nb: 2\n',
      { 'a:': 'k: 1\na:' },
      { '2': '2\nk: 2' },
    ],
    ['a.yaml', 'a: &x 1\nb: 2\nc: 3\n', { '3': '*x' }, { '&x ': '' }],
  ])(
    '%s must still parse, with no key twice',
    (path, base, edited, generated) => {
      conflicted(base, edited, generated, path);
    },
  );
});

describe.each(['a.ts', 'a.txt'])('the bytes of %s', (path) => {
  const base = 'a();\nb();\nc();\n';
  const generated = 'a();\nb();\nc();\nd();\n';

  test.each([
    [
      'x();\r\na();\r\nb();\r\nc();\r\n',
      'x();\r\na();\r\nb();\r\nc();\r\nd();\r\n',
    ],
    [
      'x();\r\na();\nb();\r\nc();\r\n',
      'x();\r\na();\nb();\r\nc();\r\nd();\r\n',
    ],
    ['\uFEFFx();\na();\nb();\nc();', '\uFEFFx();\na();\nb();\nc();\nd();'],
    ['a();\n\n\nb();\nc();\n', 'a();\n\n\nb();\nc();\nd();\n'],
    ['a();\r\nb();\r\nc();\r\n', 'a();\r\nb();\r\nc();\r\nd();\r\n'],
  ])('%j stay', (edited, expected) => {
    expect(merged(base, edited, generated, path)).toBe(expected);
  });

  test('a base with CRLF is the same base', () => {
    expect(
      merged(base.replaceAll('\n', '\r\n'), `x();\n${base}`, generated, path),
    ).toBe(`x();\n${generated}`);
  });

  test('a side that changed nothing gives way to the other', () => {
    expect(merged(base, '{{ \r\n', base, path)).toBe('{{ \r\n');
    expect(merged(base, base, '{{ \r\n', path)).toBe('{{ \r\n');
    expect(merged(base, '{{', '{{', path)).toBe('{{');
  });

  test("markers take the file's line endings", () => {
    expect(conflicted('a = 1;\n', 'a = 2;\r\n', 'a = 3;\n', path).marked).toBe(
      '<<<<<<< yours\r\na = 2;\r\n=======\r\na = 3;\r\n>>>>>>> generated\r\n',
    );
  });
});

describe('large files', () => {
  const shapes: Record<
    string,
    (line: (index: number, usual: string) => string) => string
  > = {
    'one class': (line) =>
      `class A {\n${repeat(5000, (at) => `  m${at}() {\n    ${line(at * 4, 'todo')}();\n  }\n\n`)}}\n`,
    'many declarations': (line) =>
      repeat(
        5000,
        (at) => `interface I${at} {\n  ${line(at * 4, 'id')}: 1;\n}\n\n`,
      ),
    'one statement, repeated': (line) =>
      repeat(20_000, (at) => `${line(at, 'step')}();\n`),
    'one switch': (line) =>
      `switch (a) {\n${repeat(5000, (at) => `  case ${at}:\n    ${line(at * 4, 'step')}(/[(']/);\n    break;\n`)}}\n`,
    'one function of one repeated line': (line) =>
      `function f() {\n${repeat(20_000, (at) => `  ${line(at, 'step')}();\n`)}}\n`,
  };
  test.each(Object.keys(shapes))(
    '%s merges, with 100 edits on each side',
    (name) => {
      const file = (...offsets: number[]): string =>
        shapes[name]!((at, usual) =>
          offsets.includes(at % 200) ? `changed${at}` : usual,
        );
      for (const path of ['a.ts', 'a.txt'])
        expect(merged(file(), file(0), file(100), path) === file(0, 100)).toBe(
          true,
        );
    },
  );

  test.each([
    ['a.txt', 'x'.repeat(MOST_CHARACTERS)],
    ['a.ts', `c${'\n.f(1, 2)'.repeat(50_000)};`],
    ['a.ts', `${'c ? 1 :\n'.repeat(20_000)}2;`],
    ['a.ts', `${'if (c) {\n  d();\n} else '.repeat(20_000)}{}`],
    [
      'a.ts',
      '['.repeat(MOST_BRACKET_DEPTH * 100) +
        ']'.repeat(MOST_BRACKET_DEPTH * 100),
    ],
  ])('%s is a conflict past a limit', (path, middle) => {
    const { conflicts } = conflicted(
      `a;\n${middle}\nb;\n`,
      { a: 'x1' },
      { b: 'g1' },
      path,
    );
    expect(conflicts[0]!.summary).toMatch(
      /^The files differ too much to merge: /,
    );
  });

  test('deep code within the limit merges', () => {
    const depth = MOST_BRACKET_DEPTH - 10;
    expectBoth(
      `x = ${'{ a: '.repeat(depth)}{\n  b: 1,\n  c: 2,\n}${' }'.repeat(depth)};\n`,
      { '1': '3' },
      { '2': '4' },
    );
  });

  test('shuffled repeats are a conflict, not a long search', () => {
    const noise = (step: number): string =>
      repeat(50_000, (at) => `${((at * at * step) >> 5) % 7}\n`);
    conflicted(noise(3), noise(5), noise(11), 'a.txt');
  });
});

describe('markers', () => {
  test('with no base, every difference is marked, and your side gives your file back', () => {
    const edited = '\uFEFFa\r\nmine\r\nb\r\nc';
    const marked = markDifferences(edited, 'a\nb\ng\n');
    expect(marked).toBe(
      '\uFEFFa\r\n<<<<<<< yours\r\nmine\r\n=======\r\n>>>>>>> generated\r\nb\r\n<<<<<<< yours\r\nc\r\n=======\r\ng\r\n>>>>>>> generated',
    );
    expect(keepYourSide(marked)).toBe(edited);
  });

  test('an underline on your side is kept', () => {
    expect(keepYourSide(markDifferences('Title\n=======\nmine\n', 'g\n'))).toBe(
      'Title\n=======\nmine\n',
    );
  });

  test.each([
    ['a\n<<<<<<< HEAD\nb\n', '', 2],
    ['a\r\nb\r\n||||||| base\r\n', '', 3],
    ['>>>>>>>\n', '', 1],
    ['Title\n=======\n a <<<<<<< b\n', '', undefined],
    ['<<<<<<< HEAD\n', '<<<<<<< HEAD\n', undefined],
    ['<<<<<<< HEAD\n<<<<<<< yours\n', '<<<<<<< HEAD\n', 2],
  ])('the first in %j, given %j, is on line %s', (text, generated, line) => {
    expect(firstMarkerLine(text, generated)).toBe(line);
  });
});

test('a moved file keeps its names if every declaration is still there', () => {
  const base = 'export class A {}\nconst { b } = c;\n';
  expect(keepsNames('a.ts', base, `${base}type D = 1;\n`)).toBe(true);
  expect(keepsNames('a.ts', base, changed(base, { A: 'Z' }))).toBe(false);
  expect(keepsNames('a.ts', base, changed(base, { '{ b }': '{ b: z }' }))).toBe(
    false,
  );
  expect(keepsNames('a.md', base, '')).toBe(true);
});
