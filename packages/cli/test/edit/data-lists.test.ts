import { describe, expect, it } from 'vitest';
import { HandWritten, key } from './edits';

const saying = (words: string) => [expect.stringContaining(words)];
const steps = (...runs: string[]) =>
  `steps:\n${runs.map((run) => `  - run: ${run}\n`).join('')}`;
const step = (index: number, run: string) => key(['steps', index], { run });

function withGen(): HandWritten {
  const file = new HandWritten('a.yml', steps('a'));
  file.settle([step(1, 'gen')]);
  return file;
}

describe('a value of ours in a list', () => {
  it('is kept, updated and taken out where it has moved', () => {
    const file = withGen();
    file.text = steps('mine', 'a', 'gen', 'z');
    expect(file.run([step(1, 'gen')], true)).toMatchObject({
      text: steps('mine', 'a', 'gen', 'z'),
      warnings: [],
      discards: false,
    });
    expect(file.settle([step(1, 'new')])).toBe(steps('mine', 'a', 'new', 'z'));
    expect(file.settle([])).toBe(steps('mine', 'a', 'z'));
  });

  it('follows an index that was corrected to its new place', () => {
    const file = withGen();
    file.text = steps('mine', 'a', 'gen', 'z');
    expect(file.settle([step(2, 'gen')])).toBe(steps('mine', 'a', 'gen', 'z'));
    expect(file.settle([])).toBe(steps('mine', 'a', 'z'));
  });

  it.each([[['m', 'a']], [['m', 'n', 'a']], [[]]])(
    'is followed by new ones after %j',
    (above) => {
      const file = withGen();
      file.text = steps(...above, 'gen');
      expect(file.settle([step(1, 'gen'), step(2, 'x'), step(3, 'v')])).toBe(
        steps(...above, 'gen', 'x', 'v'),
      );
      expect(file.settle([step(2, 'x')])).toBe(steps(...above, 'x'));
    },
  );

  it("is never forced over the person's item that has its index", () => {
    const file = withGen();
    const { records } = file;
    file.text = steps('mine', 'a');
    expect(file.run([step(1, 'gen')]).warnings).toEqual(saying('by hand'));
    expect(file.run([step(1, 'gen')], true)).toMatchObject({
      text: steps('mine', 'a', 'gen'),
      warnings: saying('added it again'),
    });
    file.text = steps('mine', 'a');
    file.records = records;
    expect(file.run([], true).text).toBe(steps('mine', 'a'));
  });

  it('is known by its name once it is changed', () => {
    const file = new HandWritten('a.json', '[1]');
    const edits = [key([1], { name: 'x', n: 1 })];
    file.settle(edits);
    file.text = '[0, 1, { "name": "x", "n": 2 }]';
    expect(file.run(edits, true)).toMatchObject({
      text: '[0, 1, { "name": "x", "n": 1 }]',
      discards: true,
    });
  });

  it('gives back the item that it replaced, where it has moved', () => {
    const file = new HandWritten('a.yml', steps('a', 'b'));
    file.run([step(1, 'gen')], true);
    file.text = steps('mine', 'a', 'gen');
    expect(file.settle([])).toBe(steps('mine', 'a', 'b'));
  });

  it("is not confused with the person's equal one", () => {
    const file = new HandWritten('a.json', '["a"]');
    expect(file.settle([key([1], 'a')])).toBe('["a", "a"]');
    file.text = '["b", "a"]';
    expect(file.run([]).text).toBe('["b", "a"]');
  });

  it('is not added twice once its record is lost', () => {
    const file = new HandWritten('a.yml', steps('mine', 'a', 'gen'));
    expect(file.settle([step(1, 'gen')])).toBe(steps('mine', 'a', 'gen'));
  });
});

describe('a key of ours in a list item', () => {
  const shell = (value: string) => key(['steps', 0, 'shell'], value);
  const mine = 'steps:\n  - run: mine\n    shell: sh\n';

  it("follows the person's item", () => {
    const file = new HandWritten('a.yml', steps('a'));
    file.settle([shell('sh')]);
    file.change('steps:\n', mine);
    expect(file.settle([shell('zsh')])).toBe(
      `${mine}  - run: a\n    shell: zsh\n`,
    );
    expect(file.settle([])).toBe(`${mine}  - run: a\n`);
  });

  it('is not forced into another item', () => {
    const file = new HandWritten('a.yml', steps('a'));
    file.settle([shell('zsh')]);
    file.text = mine;
    expect(file.run([shell('zsh')], true)).toMatchObject({
      text: mine,
      warnings: saying('no longer found'),
    });
  });

  it('follows an item that it made', () => {
    const file = new HandWritten('a.yml', steps('a'));
    const run = key(['steps', 1, 'run'], 'gen');
    file.settle([run]);
    file.text = steps('mine', 'a', 'gen');
    expect(file.settle([run, key(['steps', 1, 'x'], 1)])).toBe(
      `${steps('mine', 'a', 'gen')}    x: 1\n`,
    );
    expect(file.settle([])).toBe(steps('mine', 'a'));
  });
});

describe("the order of an object's keys", () => {
  it('follows the template when that changes it, and else the person', () => {
    const file = new HandWritten('a.json', '{ "z": 0 }');
    file.settle([key(['x'], { a: 1, b: 2 })]);
    const edits = [key(['x'], { b: 2, a: 1 })];
    expect(file.settle(edits)).toBe('{ "z": 0, "x": { "b": 2, "a": 1 } }');
    file.change('"b": 2, "a": 1', '"a": 1, "b": 2');
    expect(file.settle(edits)).toBe('{ "z": 0, "x": { "a": 1, "b": 2 } }');
  });

  it('is a conflict in hand-written exports', () => {
    const text = '{ "exports": { "import": "a", "types": "b" } }';
    const edit = key(['exports'], { types: 'b', import: 'a' });
    expect(new HandWritten('package.json', text).run([edit])).toMatchObject({
      text,
      conflicts: saying("'exports'"),
    });
  });
});
