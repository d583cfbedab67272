import { describe, expect, test } from 'vitest';
import { conflicted, expectBoth, type Change } from './outcomes';

const CLASS = 'class S {\n  a(id) {\n    todo();\n  }\n  b() {}\n}\n';
const LOCAL = 'function f() {\n  const u = 1;\n  a();\n  b();\n}\n';
const ROUTES = "app.get('/a', a);\napp.listen(1);\n";

describe('changes that are sound apart, and not together, conflict', () => {
  test.each<[summary: string, base: string, edited: Change, generated: Change]>(
    [
      [
        'its order matters',
        ROUTES,
        { 'app.l': 'app.use(auth);\napp.l' },
        { 'app.l': "app.get('/b', b);\napp.l" },
      ],
      ['its order matters', 'x = { a };\n', { a: 'a, ...mine' }, { a: 'a, g' }],
      [
        'after a `return`',
        LOCAL,
        { 'b();': 'return 1;' },
        { 'b();': 'b();\n  audit();' },
      ],
      [
        'the hook `useB`',
        LOCAL,
        { 'a();': 'if (u) return;\n  a();' },
        { 'b();': 'useB();\n  b();' },
      ],
      [
        '`G` and `X` the same value',
        'enum E { A = 1 }\n',
        { '1': '1, X = 2' },
        { '1': '1, G = 2' },
      ],
      [
        '`G` and `X` the same value',
        'enum E { A }\n',
        { A: 'A, X' },
        { A: 'A, G = 1' },
      ],
      [
        'uses as `this.b`',
        CLASS,
        { 'todo()': 'this.b()' },
        { '  b() {}\n': '' },
      ],
      [
        'uses as `this.db`',
        'class S {\n  constructor(private db) {}\n}\n',
        { '{}': '{}\n  x = () => this.db;' },
        { db: 'store' },
      ],
      [
        'generator removed or renamed `id`',
        CLASS,
        { 'todo()': 'go(id)' },
        { id: 'key' },
      ],
      [
        'generator removed or renamed `id`',
        `let id;\n${CLASS}`,
        { 'todo()': 'go(id)' },
        { '(id)': '()' },
      ],
      [
        'You removed or renamed `id`',
        CLASS,
        { id: 'key' },
        { 'todo()': 'go(id)' },
      ],
      [
        'generator removed or renamed `u`',
        LOCAL,
        { 'b()': 'b(u)' },
        { '  const u = 1;\n': '' },
      ],
      [
        'hides the `max`',
        `let max;\n${CLASS}`,
        { 'todo()': 'go(max)' },
        { id: 'id, max' },
      ],
      [
        'read `u` before',
        LOCAL,
        { 'b()': 'b(u)' },
        'function f() {\n  a();\n  b();\n  const u = 1;\n}\n',
      ],
      [
        'read `a` before',
        'const a = 1;\nconst b = 2;\n',
        { '2': 'a' },
        'const b = 2;\nconst a = 1;\n',
      ],
      [
        'read `this.a` before',
        'class S { a = 1; b = 2; }\n',
        { '2': 'this.a' },
        'class S { b = 2; a = 1; }\n',
      ],
    ],
  )('%s', (summary, base, edited, generated) => {
    expect(conflicted(base, edited, generated).conflicts).toMatchObject([
      { summary: expect.stringContaining(summary) },
    ]);
  });

  test('also where a long file has the name far from any change', () => {
    const many = Array.from(
      { length: 2000 },
      (_, at) => `const a${at} = 1;\n`,
    ).join('');
    const last = 'const b = 2;\n';
    conflicted(many + last, { 'b = 2': 'b = a1000' }, last + many);
  });
});

describe('these still merge', () => {
  test.each<
    [
      name: string,
      base: string,
      edited: Record<string, string>,
      generated: Record<string, string>,
    ]
  >([
    [
      'a use of the name that a parameter is about to get',
      CLASS,
      { 'todo()': 'go(key)' },
      { id: 'key' },
    ],
    [
      'a use of a member in another class',
      `${CLASS}class T {}\n`,
      { 'T {}': 'T { x = this.b; }' },
      { '  b() {}\n': '' },
    ],
    [
      'a read in a function, which runs later',
      'const a = 1;\nconst b = 2;\n',
      { '2': '() => a' },
      { 'const a = 1;\n': '', ';\n': ';\nconst a = 1;\n' },
    ],
    [
      'statements at different places',
      ROUTES,
      { 'app.g': 'app.use(auth);\napp.g' },
      { 'app.l': "app.get('/b', b);\napp.l" },
    ],
    [
      'an alias that one side made',
      'enum E { A = 1 }\n',
      { '1': '1, X = 1' },
      { A: 'Z = 0, A' },
    ],
  ])('%s', (_, base, edited, generated) => {
    expectBoth(base, edited, generated);
  });
});
