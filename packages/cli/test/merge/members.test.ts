import { describe, expect, test } from 'vitest';
import { keepYourSide } from '../../src/merge/markers';
import { changed, conflicted, expectBoth, merged } from './outcomes';

type Row = [
  name: string,
  base: string,
  edited: Record<string, string>,
  generated: Record<string, string>,
];

const SERVICE = `export class PetsService {
  /** Lists pets. */
  findAll(): Pet[] {
    throw new Error('todo');
  }

  remove(id: string): void {
    throw new Error('todo');
  }
}
`;
const FILLED = {
  "throw new Error('todo');":
    'const pets = load(); // cached\n\n    return pets;',
};

describe('changes to different things merge', () => {
  test.each<Row>([
    [
      'a body and its signature',
      SERVICE,
      FILLED,
      { 'findAll()': 'findAll(limit: number)' },
    ],
    ['a body and its doc comment', SERVICE, FILLED, { Lists: 'Finds' }],
    [
      'a body and a new decorator',
      SERVICE,
      FILLED,
      { 'findAll()': '@Get()\n  findAll()' },
    ],
    [
      '`async` and a parameter',
      SERVICE,
      { findAll: 'async findAll', 'Pet[]': 'Promise<Pet[]>' },
      { '()': '(a: 1)' },
    ],
    [
      '`implements` and `extends`',
      'class A extends B {}\n',
      { ' {': ' implements I {' },
      { B: 'C' },
    ],
    [
      'a constructor and a member',
      SERVICE,
      { '  /**': '  constructor(private db: Db) {}\n\n  /**' },
      { string: 'number' },
    ],
    [
      'a one-line stub',
      'function f(a: A) { todo(); }\n',
      { 'todo()': 'return 1' },
      { 'a: A': 'a: B' },
    ],
    [
      'an arrow function',
      'const f = (a: A): R => todo();\n',
      { 'todo()': '{ return 1; }' },
      { R: 'S' },
    ],
    [
      'a bare arrow parameter',
      'const f = a => { todo(); };\n',
      { 'todo()': 'go()' },
      { 'a =>': '(a, b) =>' },
    ],
    [
      'a wrapped component',
      'export default memo(function A({ a }: P) { todo(); });\n',
      { 'todo()': 'go()' },
      { '{ a }': '{ a, b }' },
    ],
    [
      'properties on one line',
      'const o = { a: 1, b: 2 };\n',
      { '1': '3' },
      { '2': '4' },
    ],
    [
      'enum members on one line',
      'enum E { A, B }\n',
      { A: 'A = 1' },
      { B: 'B = 5' },
    ],
    [
      'a getter and its setter',
      'class A { get a() { return 1; } set a(v) { x(); } }\n',
      { '1': '2' },
      { 'x()': 'y()' },
    ],
    [
      'static, private and plain namesakes',
      'class A { static a = 1; #a = 2; a = 3; }\n',
      { '1': '7', '3': '9' },
      { '2': '8' },
    ],
    [
      'computed names',
      'class A { [a.b] = 1; [a.c] = 2 }\n',
      { '1': '7' },
      { '2': '8' },
    ],
    [
      'a static block',
      'class A { static { a(); } b = 1; }\n',
      { 'a();': 'a(); c();' },
      { '1': '2' },
    ],
    [
      'overloads',
      'function f(a: 1): void;\nfunction f(a: 2): void;\nfunction f(a) { x(); }\n',
      { 'x()': 'y()', '1': '5' },
      { '2': '3' },
    ],
    [
      'call and index signatures',
      'interface A { (a: 1): void; [k: string]: 2; new (): A }\n',
      { '1': '5' },
      { '2': '3' },
    ],
    [
      'merged interfaces',
      'interface A { a: 1 }\ninterface A { b: 2 }\n',
      { '1': '1; c: 3' },
      { '2': '4' },
    ],
    [
      'a type and a value of one name',
      'const A = 1; type A = 2;\n',
      { '1': '3' },
      { '2': '4' },
    ],
    [
      'nested types',
      'declare module "m" { type A = B & { a: { b: 1, c: 2 } } }\n',
      { '1': '3' },
      { '2': '4' },
    ],
    [
      'a config',
      'export default defineConfig({ a: { b: 1, c: 2 } }) satisfies C;\n',
      { '1': '3' },
      { '2': '4' },
    ],
    [
      'a chain of calls',
      'const S = z.object({ a: x(), b: y() }).strict();\n',
      { 'x()': 'x().min(1)' },
      { 'y()': 'w()' },
    ],
    [
      'decorators',
      'class A {\n  @A(1) @B(2) a: string;\n}\n',
      { '1': '3' },
      { '2': '4' },
    ],
    [
      'a decorator before `export`',
      '@A({ a: 1, b: 2 })\nexport class B {}\n',
      { '1': '3' },
      { '2': '4' },
    ],
    [
      'a decorator after `export`',
      'export @A() class B { a = 1; b = 2 }\n',
      { '1': '3' },
      { '2': '4' },
    ],
    [
      'decorated parameters',
      'class A { f(@P() a: 1, @Q() b: 2) {} }\n',
      { '1': '3' },
      { '2': '4' },
    ],
    [
      'nameless statements',
      "app.get('/a', () => { todo(1); });\napp.get('/b', () => { todo(2); });\n",
      { 'todo(1)': 'go()' },
      { "'/a', (": "'/a', (req", '2': '3' },
    ],
    [
      'objects in an array',
      "const r = [{ path: 'a', x: 1 }, { path: 'b', x: 2 }];\n",
      { '1': '1, y: 5' },
      { '[{': "[{ path: 'c', x: 1 + 0 }, {" },
    ],
    [
      'neighbouring statements',
      'function f() {\n  a(1);\n  b(2);\n}\n',
      { '1': '3' },
      { '2': '4' },
    ],
    [
      'a condition and its block',
      'function f() {\n  if (a) {\n    b();\n  }\n}\n',
      { 'b()': 'x()' },
      { '(a)': '(g)' },
    ],
    [
      'spreads, which keep their order',
      'const o = { ...a, ...b, ...d };\n',
      { '...a': '...x', '...d': '...y' },
      { '...b': '...g' },
    ],
    [
      '`export` and a parameter',
      'function f() {}\n',
      { function: 'export function' },
      { '()': '(a)' },
    ],
    [
      '`satisfies` and a property',
      'const o = { a: 1 };\n',
      { '1': '2' },
      { '};': '} satisfies T;' },
    ],
    [
      'cases of a switch',
      'switch (a) {\n  case 1:\n    x();\n  case 2:\n    y();\n}\n',
      { 'x();': 'x();\n    z();' },
      { 'y()': 'w()' },
    ],
    [
      'a comment and its statement',
      "function f() {\n  log('a', 1);\n}\n",
      { '  log': '  // Why.\n  log' },
      { '1': '2' },
    ],
    [
      'text that is not ASCII',
      "const é = { a: '😀', b: '日本' }; // ü\n",
      { '😀': '😀😀' },
      { 日本: '語' },
    ],
  ])('%s', (_, base, edited, generated) => {
    expectBoth(base, edited, generated);
  });

  test('JSX merges by lines', () => {
    const base =
      'const A = () => (\n  <div className="a">\n    <h1>Hi</h1>\n    <p>Text</p>\n  </div>\n);\n';
    expectBoth(
      base,
      { '</p>': '</p>\n    <Mine />' },
      { '"a"': '"b"', Hi: 'Hello' },
      'a.js',
    );
  });
});

describe('what both sides add', () => {
  test.each([
    [
      'let a;\n',
      "let a;\nexport { x } from 'b';\n",
      "let a;\nexport { g, x } from 'b';\n",
      "let a;\nexport { g, x } from 'b';\n",
    ],
    ['enum E { A }\n', { A: 'A, X' }, { A: 'A, G' }, 'enum E { A, X, G }\n'],
    [
      'const o = {};\n',
      { '{}': '{ x: 1 }' },
      { '{}': '{ g: 1 }' },
      'const o = { x: 1, g: 1 };\n',
    ],
    [
      'const o = {\n  a: 1 // one\n};\n',
      { '1 // one': '1, // one\n  x: 1 // mine' },
      { '1 // one': '1, // one\n  g: 1 // new' },
      'const o = {\n  a: 1, // one\n  x: 1, // mine\n  g: 1 // new\n};\n',
    ],
    [
      'const o = { a };\n',
      { a: 'a, x' },
      'const o = {\n  a,\n  g,\n};\n',
      'const o = {\n  a,\n  x,\n  g,\n};\n',
    ],
    [
      'type T = { a: 1 };\n',
      { '1': '1; x: 1' },
      { '1': '1; g: 1' },
      'type T = { a: 1; x: 1; g: 1 };\n',
    ],
    [
      'class A {}\n',
      { '{}': '{\n  x() {}\n}' },
      { '{}': '{\n  g() {}\n}' },
      'class A {\n  x() {}\n  g() {}\n}\n',
    ],
    [
      'class A { a = 1 }\n',
      { '1': '1; x = 1' },
      { '1': '1; g = 1' },
      'class A { a = 1; x = 1; g = 1 }\n',
    ],
    [
      "export { a } from './a';\n",
      { '{ a': '{ a, x' },
      { '{ a': '{ a, g' },
      "export { a, x, g } from './a';\n",
    ],
    [
      "export * from './a';\n",
      { ';': ";\nexport * from './x';" },
      { ';': ";\nexport * from './g';" },
      "export * from './a';\nexport * from './x';\nexport * from './g';\n",
    ],
    [
      '@Module({ providers: [A] })\nclass M {}\n',
      { '[A': '[A, X' },
      { '[A': '[A, G' },
      '@Module({ providers: [A, X, G] })\nclass M {}\n',
    ],
    [
      '@I()\nclass S { constructor() {} }\n',
      { 'r()': 'r(private x: X)' },
      { 'r()': 'r(private g: G)' },
      '@I()\nclass S { constructor(private x: X, private g: G) {} }\n',
    ],
    [
      'class S {\n  f() {}\n}\n',
      { f: '@X()\n  f' },
      { f: '@G()\n  f' },
      'class S {\n  @X()\n  @G()\n  f() {}\n}\n',
    ],
    [
      'function f({ a }) {}\n',
      { '{ a': '{ a, x' },
      { '{ a': '{ a, ...rest' },
      'function f({ a, x, ...rest }) {}\n',
    ],
    ['enum E { A }\n', { A: 'A, B' }, { A: 'Z, A, B' }, 'enum E { Z, A, B }\n'],
    ['a()\n', 'a()\n;[x].map(f)\n', 'g();\n', 'g();\n;[x].map(f)\n'],
    ['a();\n', 'a();\n[x].map(f);\n', 'g()\n', 'g();\n[x].map(f);\n'],
    [
      '@I()\nclass S { constructor() {} }\n',
      { 'r()': 'r(private x?: X)' },
      { 'r()': 'r(private g: G)' },
      '@I()\nclass S { constructor(private g: G, private x?: X) {} }\n',
    ],
    [
      'class A {\n  f(a) {}\n}\n',
      { '  f': '  x() {}\n  f' },
      { '  f': '  f(a: 1);\n  f' },
      'class A {\n  x() {}\n  f(a: 1);\n  f(a) {}\n}\n',
    ],
    [
      '// Generated.\nlet a;\n',
      { let: 'let x;\nlet' },
      { let: 'let g;\nlet' },
      '// Generated.\nlet x;\nlet g;\nlet a;\n',
    ],
    [
      'let a;\n',
      "#!/bin/node\n'use client';\nlet a;\n",
      "// Generated.\n\nimport 'g';\n\nlet a;\n",
      "#!/bin/node\n// Generated.\n\n'use client';\n\nimport 'g';\n\nlet a;\n",
    ],
    [
      'let z;\nlet a;\n',
      { 'let a': '// Mine.\nlet a' },
      { 'let a': '/** Doc. */\nlet a' },
      'let z;\n// Mine.\n/** Doc. */\nlet a;\n',
    ],
  ])('%j', (base, edited, generated, expected) => {
    expect(merged(base, edited, generated)).toBe(expected);
  });
});

test('a member stays in its own interface among look-alikes', () => {
  const animals = (...names: string[]): string =>
    names.map((name) => `interface ${name} {\n  id: string;\n}\n`).join('\n');
  const meow = {
    'Cat {\n  id: string;': 'Cat {\n  id: string;\n  meow(): void;',
  };
  expect(
    merged(animals('Cat', 'Dog', 'Eel'), meow, animals('Ant', 'Cat', 'Dog')),
  ).toBe(changed(animals('Ant', 'Cat', 'Dog'), meow));
});

test('a comment travels with its member when either side reorders', () => {
  const base = 'enum E {\n  A,\n  B\n}\n';
  const commented = { '  A,': '  // Above.\n  A, // Beside.' };
  const expected = 'enum E {\n  B,\n  // Above.\n  A // Beside.\n}\n';
  expect(merged(base, commented, 'enum E {\n  B,\n  A\n}\n')).toBe(expected);
  expect(merged(base, 'enum E {\n  B,\n  A\n}\n', commented)).toBe(expected);
});

test('a member that one side removed and the other left alone is gone', () => {
  expectBoth('enum E { A, B, C }\n', { 'A, ': '' }, { ', C': '' });
});

describe('a conflict', () => {
  const withoutFindAll = SERVICE.replace(/ {2}\/\*\*[^]*?\n\n/, '');

  test('says what each side did, where, and marks only that', () => {
    const { conflicts, marked } = conflicted(SERVICE, FILLED, {
      "'todo'": "'later'",
      string: 'number',
    });
    expect(conflicts).toEqual([
      {
        summary: 'You and the generator both changed these lines.',
        within: 'PetsService.findAll',
        line: 4,
        base: "    throw new Error('todo');",
        edited: '    const pets = load(); // cached\n\n    return pets;',
        generated: "    throw new Error('later');",
      },
    ]);
    expect(keepYourSide(marked)).toBe(
      changed(SERVICE, { ...FILLED, string: 'number' }),
    );
  });

  test.each([
    [
      'You edited this method, and the generator removed it.',
      SERVICE,
      FILLED,
      withoutFindAll,
    ],
    [
      'You edited this method, and the generator removed it.',
      SERVICE,
      { '  findAll': '  // Slow.\n  findAll' },
      withoutFindAll,
    ],
    [
      'You removed this method, and the generator changed it.',
      SERVICE,
      withoutFindAll,
      { 'Pet[]': 'Dog[]' },
    ],
    [
      'You and the generator each added `size`.',
      'class A {}\n',
      { '{}': '{ size = 1 }' },
      { '{}': '{ get size() { return 2 } }' },
    ],
    [
      'You and the generator each added `size`.',
      'interface A {}\n',
      { '{}': '{ size(): 1 }' },
      { '{}': '{ size(): 2 }' },
    ],
    [
      'You and the generator each wrote this statement differently.',
      'let a;\n',
      { ';': ";\nget('/a', x);" },
      { ';': ";\nget('/a', g);" },
    ],
    [
      'The generator moved these lines, and you changed or removed them.',
      'const l = [a, b, d];\n',
      { 'a, ': '' },
      'const l = [b, d, a];\n',
    ],
    [
      'You and the generator each added `B`.',
      'let a;\n',
      { ';': ';\ninterface B {}' },
      { let: 'class B {}\nlet' },
    ],
    [
      'You and the generator each added `b`.',
      'export { a };\n',
      { '{ a': '{ a, x as b' },
      { ';': ';\nexport const b = 1;' },
    ],
    [
      'You and the generator each added lines here.',
      'const l = [a];\n',
      { '[a': '[a, x' },
      { '[a': '[a, g' },
    ],
    [
      'You and the generator each added lines here.',
      'class A { constructor() {} }\n',
      { '()': '(private x)' },
      { '()': '(private g)' },
    ],
    [
      'You and the generator each put the same code in a different place.',
      'const l = [a];\n',
      { '[a': '[a, x' },
      { '[a': '[x, a' },
    ],
    [
      'You and the generator each put the same code in a different place.',
      'function f() {\n  a();\n}\n',
      { 'a();': 'a();\n  const x = 1;' },
      { 'a();': 'const x = 2;\n  a();' },
    ],
    [
      "Together, your changes and the generator's would give an error: Identifier `x` has already been declared.",
      'function f() {\n  a();\n}\n',
      { 'a();': 'const x = 1;' },
      { 'f()': 'f(x)' },
    ],
    [
      'You and the generator both changed these lines.',
      'function f() {\n  return a + b;\n}\n',
      { 'a +': 'x +' },
      { '+ b': '+ g' },
    ],
    [
      'You and the generator each wrote this decorator differently.',
      'class A { @Get() f() {} }\n',
      { Get: 'Put' },
      { Get: 'Post' },
    ],
    [
      'You edited this statement, and the generator removed it.',
      "get('/eel', () => {\n  a();\n});\n",
      { 'a()': 'x()' },
      { eel: 'ant' },
    ],
    [
      'The generator removed `help`, which your code still uses.',
      'function help() {}\nfunction f() {}\n',
      { 'f() {}': 'f() { help(); }' },
      'function f() {}\n',
    ],
    [
      'The generator removed `A`, which your code still uses.',
      'const A = 1;\ntype A = 1;\n',
      { type: 'use(A);\ntype' },
      'type A = 1;\n',
    ],
    [
      "You removed `help`, which the generator's new code uses.",
      'function help() {}\nfunction f() {}\n',
      'function f() {}\n',
      { 'f() {}': 'f() { help(); }' },
    ],
  ])('%s', (summary, base, edited, generated) => {
    const { conflicts, marked } = conflicted(base, edited, generated);
    expect(conflicts.map((conflict) => conflict.summary)).toEqual([summary]);
    expect(keepYourSide(marked)).not.toMatch(/^[<=>]{7}/m);
  });

  test('is not raised by a local or a property with the name of a removed declaration', () => {
    expectBoth(
      'const help = 1;\nfunction f() {}\n',
      { 'f() {}': 'f(help) { return { help: help.help }; }' },
      { 'const help = 1;\n': '' },
    );
  });

  test.each([
    ['if (a) {\n    x();\n  }\n  if (b) {\n    y();\n  }', { '(a)': '(c)' }],
    ["it('a', () => {\n    x();\n  });", { "'a'": "'c'" }],
    ['b.add({ k: x() }).add({ k: y() });', { 'b.': 'b.add({ k: z() }).' }],
    ["return [{ id: 'a', k: x() }, { id: 'b', k: x() }];", { "'a'": "'c'" }],
  ])('stops an edit from landing in a look-alike of %j', (body, generated) => {
    conflicted(
      `function f() {\n  ${body}\n}\n`,
      { 'x()': 'mine()' },
      generated,
    );
  });

  test('stops a comment from coming back above new code', () => {
    conflicted(
      'function f() {\n  // Later.\n}\n',
      { '  // Later.\n': '' },
      { 'Later.': 'Later.\n  a();' },
    );
  });

  test("names the line of a syntax error in the person's file", () => {
    const [conflict] = conflicted(
      SERVICE,
      { 'id: string': 'id: : string' },
      { Lists: 'Finds' },
    ).conflicts;
    expect(conflict).toMatchObject({
      summary: expect.stringMatching(/^Your file has a syntax error: /),
      line: 7,
    });
  });
});
