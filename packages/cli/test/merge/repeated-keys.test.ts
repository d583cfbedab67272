import { expect, test } from 'vitest';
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
