import * as t from '@tscgen/builders';
import { describe, expect, it } from 'vitest';
import { defineFile } from '../src';
import { contents, evaluate, failure, file } from './trees';

const { code, identifier } = t;
const name = identifier('load');

describe('a reference to free code', () => {
  const one = t.variableBuilder('load').setAssignment(code`() => 1`);

  it('finds what it declares, wherever the name comes from', async () => {
    const cases = [
      [
        'a function',
        code`export function ${name}({ a }: { a?: 1 } = {}) { return a ?? 1; }`,
      ],
      [
        'a generic function',
        code`export function ${name}<T>(_?: T) { return 1; }`,
      ],
      [
        'a part of a name',
        code`export const use${identifier('Row')}s = () => 1;`,
      ],
      ['a name in raw text', code`export const ${t.raw('load')} = () => 1;`],
      [
        'a default export',
        code`export default function ${name}() { return 1; }`,
      ],
      [
        'a helper and then the export',
        code`const one = 1; export const ${name} = () => one;`,
      ],
      [
        'the export and then another',
        code`export const ${name} = () => 1; export const two = 2;`,
      ],
      [
        'an optional export',
        code`${t.when(true, code`export `)}const ${name} = () => 1;`,
      ],
      ['a typed pattern', code`export const { a: load } = { a: () => 1 };`],
      [
        'a pattern and then the export',
        code`const [a] = [1]; export const b = () => a;`,
      ],
      [
        'a spliced pattern',
        code`export const ${t.objectPattern({ a: 'load' })} = { a: () => 1 };`,
      ],
      ['an exported builder', code`export ${one}`],
      ['exported code', code`export ${code`const ${name} = () => 1;`}`],
    ];
    const tree = {};
    const calls = {};
    cases.forEach(([label, Main], at) => {
      tree[`home${at}.ts`] = file(['Main'], () => ({ Main }));
      calls[label] = t.call(tree[`home${at}.ts`].ref('Main'));
    });
    tree['user.ts'] = defineFile(code`export const results = ${calls};`);

    const results = JSON.parse(await evaluate(tree, 'user.js', 'm.results'));
    expect(results).toEqual(
      Object.fromEntries(cases.map(([label]) => [label, 1])),
    );
  });

  it('does not take a name that is declared inside a body', async () => {
    const home = file(['Main'], () => ({
      Main: code`run(() => { const ${name} = 1; });`,
    }));
    const user = defineFile(code`${home.ref('Main')};`);

    const error = await failure({ 'home.ts': home, 'user.ts': user });
    expect(error.code).toBe('unresolved-reference');
  });

  it('imports under an alias where a spliced name takes the same one', async () => {
    const home = file(['Main'], () => ({ Main: one.markExport() }));
    const user = defineFile(
      code`export const ${name} = () => ${home.ref('Main')}() + 1;`,
    );

    const tree = { 'home.ts': home, 'user.ts': user };
    expect(await evaluate(tree, 'user.js', 'm.load()')).toBe('2');
  });
});

describe('a parameter in free code', () => {
  const withRow = (use) => ({
    'a.ts': file(['Row', 'Use'], (self) => ({
      Row: t.variableBuilder('row').setAssignment(7),
      Use: use(self.ref('Row')),
    })),
  });
  const row = identifier('row');

  it.each([
    ['an arrow', (ref) => code`rows.map((row) => ${ref} + row);`],
    ['a bare arrow', (ref) => code`rows.map(row => f(1, ${ref}));`],
    [
      'a typed arrow',
      (ref) =>
        code`f(async (a: Map<K, V>, row?: R): Promise<{ a: 1 }> => { ${ref}; });`,
    ],
    [
      'a function',
      (ref) =>
        code`function f<T>(a = [1, 2], ...row: T[]): void { g(${t.call(ref)}); }`,
    ],
    ['a method', (ref) => code`class A { m({ a: [row] }) { return ${ref}; } }`],
    ['a catch', (ref) => code`try {} catch (row) { ${ref}; }`],
    ['a spliced name', (ref) => code`f((${row}) => ${ref});`],
    ['a condition', (ref) => code`f((row) => a ? 1 : ${ref});`],
  ])('may not hide a declaration of the same file: %s', async (_, use) => {
    expect((await failure(withRow(use))).code).toBe('name-clash');
  });

  it.each([
    [
      'after the arrow',
      (ref) => code`export const got = [(row: 1) => row, ${ref}][1];`,
    ],
    [
      'after the block',
      (ref) =>
        code`function f(row: 1) { return row; } export const got = ${ref};`,
    ],
    [
      'on the next line',
      (ref) => code`const f = (row: 1) => row
      export const got = ${ref};`,
    ],
    [
      'in a condition',
      (ref) => code`export let got = 0; if (row) { got = ${ref}; }`,
    ],
    [
      'after a default',
      (ref) =>
        code`export const got = ((a = row, { row: b } = { row }) => a - b + ${ref})();`,
    ],
    [
      'in the other branch',
      (ref) => code`export const got = row < 0 ? (row: 1) => row : ${ref};`,
    ],
  ])('hides nothing %s', async (_, use) => {
    expect(await evaluate(withRow(use), 'a.js', 'm.got')).toBe('7');
  });
});

describe('a reference as the name of a JSX tag', () => {
  const card = t.functionBuilder('card').markExport();

  it('is imported under a capitalised alias if it starts in lower case', async () => {
    const home = file(['Card'], () => ({ Card: card }));
    const tag = home.ref('Card');
    const made = await contents({
      'card.tsx': home,
      'page.tsx': defineFile(
        code`export const page = <${tag}>${'Hi'}</${tag}>;`,
      ),
    });

    expect(made['page.tsx']).toBe(
      "import { card as Card } from './card';\n\nexport const page = <Card>Hi</Card>;\n",
    );
  });

  it('keeps its name before a dot', async () => {
    const motion = t.external('motion/react', 'motion');
    const made = await contents({
      'a.tsx': defineFile(code`export const a = <${motion}.div />;`),
    });

    expect(made['a.tsx']).toContain('<motion.div />');
  });

  it('is refused in lower case in its own file', async () => {
    const both = file(['Card', 'Page'], (self) => ({
      Card: card,
      Page: code`export const page = <${self.ref('Card')} />;`,
    }));

    expect((await failure({ 'a.tsx': both })).message).toContain(
      'HTML element',
    );
  });
});

it('keeps the key of a shorthand whose import takes an alias', async () => {
  const home = file(['One', 'Two'], () => ({
    One: t.variableBuilder('one').markExport().setAssignment(1),
    Two: t.typeAliasBuilder('Two').markExport().setType(t.numberType()),
  }));
  const [one, Two] = [home.ref('One'), home.ref('Two')];
  const user = defineFile([
    code`const count = <A, B, C>(one: A, Two?: B | C) => one;`,
    code`export const plain = { ${one} };`,
    t
      .variableBuilder('joined')
      .markExport()
      .setAssignment(code`{ ${t.join([one, code`b: 2`], ', ')} }`),
    code`export const others = { a: [0, ${one}, 2], b: count<0, ${Two}, 0>(0), c: \`\${${one}}\` };`,
    code`export { ${one} };`,
  ]);

  const made = await evaluate(
    { 'home.ts': home, 'user.ts': user },
    'user.js',
    'm',
  );
  expect(JSON.parse(made)).toEqual({
    plain: { one: 1 },
    joined: { one: 1, b: 2 },
    others: { a: [0, 1, 2], b: 0, c: '1' },
    one: 1,
  });
});
