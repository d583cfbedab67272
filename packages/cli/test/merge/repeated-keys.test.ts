import { expect, test } from 'vitest';
import { mergeText } from '../../src/merge/merge';
import { conflicted } from './outcomes';

test.each([
  [
    'a.yaml',
    'top:\n  a: 1\n  b: 2\n',
    { '  a:': '  k: 1\n  a:' },
    { '2': '2\n  k: 2' },
  ],
  [
    'a.yml',
    'z: 1\n---\ntop:\n  - a: 1\n    b: 2\n    c: 3\n',
    { 'a: 1': 'a: 1\n    k: 1' },
    { '3': '3\n    k: 2' },
  ],
  [
    'a.json',
    '{"top": {\n  "a": 1,\n  "b": 2\n}}\n',
    { '  "a"': '  "k": 1,\n  "a"' },
    { '  "b"': '  "k": 2,\n  "b"' },
  ],
])(
  'the conflict in %s names the key that both sides added',
  (path, base, edited, generated) => {
    expect(conflicted(base, edited, generated, path).conflicts).toMatchObject([
      { summary: 'You and the generator each added `top.k`.' },
    ]);
  },
);

test('a key that the person moved and edited, and the generator removed, is a conflict', () => {
  const lines = (...keys) => keys.map((key) => `${key}\n`).join('');
  const result = mergeText({
    path: 'a.yaml',
    base: lines('gone: 1', 'a: 1', 'b: 1', 'c: 1'),
    edited: lines('a: 1', 'b: 1', 'c: 1', 'gone: 2'),
    generated: lines('a: 1', 'b: 1', 'c: 1'),
  });
  expect(result).toMatchObject({
    kind: 'conflict',
    conflicts: [{ summary: expect.stringContaining('`gone`') }],
  });
});
