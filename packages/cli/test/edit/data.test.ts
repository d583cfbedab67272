import { describe, expect, it } from 'vitest';
import { edited, failure, HandWritten, key } from './edits';

describe('setKey', () => {
  it.each([
    ['{}', '{\n  "a": {\n    "x": 1\n  }\n}'],
    ['{ "b": 2 }', '{ "b": 2, "a": { "x": 1 } }'],
    ['{\r\n\t"a": {}\r\n}', '{\r\n\t"a": {\r\n\t\t"x": 1\r\n\t}\r\n}'],
    [
      '{"a": {\n  "b": 2 // of b\n}}',
      '{"a": {\n  "b": 2, // of b\n  "x": 1\n}}',
    ],
    ['\uFEFF{"a": {\n  "b": 2,\n}}', '\uFEFF{"a": {\n  "b": 2,\n  "x": 1,\n}}'],
    ['{"a": {"x": 1.0}}', '{"a": {"x": 1.0}}'],
  ])('edits the JSON %j', (before, after) => {
    expect(edited('tsconfig.json', before, key(['a', 'x'], 1))).toBe(after);
  });

  it.each([
    ['', 'a:\n  x: 1\n'],
    ['# note\n', '# note\na:\n  x: 1\n'],
    ['---\n', '---\na:\n  x: 1\n'],
    ['a: # none\nb: 2', 'a: # none\n  x: 1\nb: 2'],
    [
      'a:\r\n    b: 2 # of b\r\n\r\n# of c\r\nc: 3\r\n',
      'a:\r\n    b: 2 # of b\r\n    x: 1\r\n\r\n# of c\r\nc: 3\r\n',
    ],
    [
      'a:\n  b: |\n    text\n\nc: 3\n',
      'a:\n  b: |\n    text\n  x: 1\n\nc: 3\n',
    ],
    [
      'a:\n  b: |+\n    text\n\nc: 3\n',
      'a:\n  b: |+\n    text\n\n  x: 1\nc: 3\n',
    ],
    ['a:\n  b:\n  - 1\n', 'a:\n  b:\n  - 1\n  x: 1\n'],
    ['a: {b: 2}\n', 'a: {b: 2, x: 1}\n'],
    ['a: {}\n', 'a: { x: 1 }\n'],
    ['b: &b 2\na:\n  c: *b\n', 'b: &b 2\na:\n  c: *b\n  x: 1\n'],
  ])('edits the YAML %j', (before, after) => {
    expect(edited('a.yaml', before, key(['a', 'x'], 1))).toBe(after);
  });

  it('writes text as a block, unless a comment would fall into it', () => {
    const edit = key(['run'], 'a\nb\n');
    expect(edited('a.yml', 'b: 1\n', edit)).toBe('b: 1\nrun: |\n  a\n  b\n');
    const file = new HandWritten('a.yml', 'run: c # note\n');
    file.run([edit], true);
    expect(file.text).toBe('run: "a\\nb\\n" # note\n');
  });

  it('quotes what an older reader would take for a boolean', () => {
    expect(edited('a.yml', '', key(['a'], 'no'))).toBe('a: "no"\n');
  });

  it('goes through lists, and adds at their end', () => {
    const edits = [
      key(['a', 0, 'x'], 1),
      key(['a', 1, 'z'], 2),
      key(['b', 0], 3),
    ];
    expect(edited('a.yml', 'a:\n  - c: 0\n', ...edits)).toBe(
      'a:\n  - c: 0\n    x: 1\n  - z: 2\nb:\n  - 3\n',
    );
  });

  it.each(['a.json', 'a.yaml'])('takes __proto__ for data in %s', (name) => {
    const edits = [key(['__proto__', 'x'], 1), key(['constructor'], 2)];
    expect(edited(name, '{ "a": 0 }', ...edits).replaceAll('"', '')).toBe(
      '{ a: 0, __proto__: { x: 1 }, constructor: 2 }',
    );
    expect({}).not.toHaveProperty('x');
  });

  it('takes out a parent that it made with the last key, whichever that is', () => {
    const file = new HandWritten('a.json', '{ "b": 0 }');
    file.settle([key(['a', 'x'], 1)]);
    file.settle([key(['a', 'x'], 1), key(['a', 'y'], 2)]);
    expect(file.settle([key(['a', 'y'], 3)])).toBe(
      '{ "b": 0, "a": { "y": 3 } }',
    );
    expect(file.settle([])).toBe('{ "b": 0 }');
  });

  it("keeps a parent that holds a person's key or comment", () => {
    const file = new HandWritten('a.yaml', '');
    file.settle([key(['a', 'x'], 1), key(['b', 'x'], 1)]);
    file.change('a:', 'a:\n  mine: 0');
    file.change('b:', 'b: # note');
    expect(file.settle([])).toBe('a:\n  mine: 0\nb: # note\n');
  });

  it.each([
    ['a.json', '{\n  "a": [\n    1.50 // note\n  ]\n}'],
    ['a.yaml', "a:\r\n  - '1' # note\r\n  - 2\r\nb: 1\r\n"],
  ])(
    "needs force for a person's value in %s, and gives it back",
    (name, text) => {
      const file = new HandWritten(name, text);
      expect(file.run([key(['a'], 2)])).toMatchObject({
        text,
        records: [],
        conflicts: [expect.stringContaining("The key 'a' is")],
      });
      expect(file.run([key(['a'], 2)], true)).toMatchObject({
        conflicts: [],
        discards: true,
      });
      expect(file.settle([key(['a'], 3)])).toMatch(/a"?: 3/);
      expect(file.settle([])).toBe(text);
    },
  );

  it('leaves a value that a person changed', () => {
    const file = new HandWritten('a.json', '{}');
    file.settle([key(['a'], 1)]);
    file.change('1', '5');
    const { text } = file;
    expect(file.run([key(['a'], 2)])).toMatchObject({
      text,
      conflicts: [],
      warnings: [expect.stringContaining('by hand')],
    });
    expect(file.run([])).toMatchObject({
      text,
      records: [],
      warnings: [expect.stringContaining('no longer wanted')],
    });
  });

  it.each([
    ['a.yaml', 'a: &a\n  c: 1\nb: *a\n', 'the anchor &a'],
    ['a.yaml', 'b: &b\n  c: 1\na: *b\n', 'the alias *b'],
    ['a.yaml', 'b: &b\n  a: {}\n<<: *b\n', 'merge key'],
    ['a.yaml', 'a: { x: 0 }\n---\nb: 1\n', 'several documents'],
    ['a.yaml', 'a: [\n', "doesn't parse"],
    ['a.yaml', 'a: text\n', '\'a\' is `"text"`'],
    ['a.json', '{ "a": [1] }', 'a list whose next index is 1'],
    ['a.json', '{ "a": null }', "'a' is `null`"],
    ['a.json', '{ a }', "doesn't parse"],
    ['a.ts', '', 'works on JSON or YAML'],
  ])('refuses %s with %j', (name, text, words) => {
    expect(failure(name, text, key(['a', 'x'], 1))).toContain(words);
  });

  it('refuses a value that JSON would change', () => {
    expect(failure('a.json', '{}', key(['a'], [NaN]))).toContain('holds NaN');
  });

  it('names both templates that disagree', () => {
    const one = { ...key(['a'], { x: 1 }), template: 'one.ts' };
    const two = { ...key(['a', 'x'], 2), template: 'two.ts' };
    expect(failure('a.json', '{}', two, one)).toContain(
      'one.ts wants `a: {"x":1}`\n  two.ts wants `a.x: 2`',
    );
  });
});
