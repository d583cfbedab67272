import { expect, it } from 'vitest';
import * as t from '../src';
import { evaluate } from './support/compiler';

const { code } = t;
const sum = t.binary(1, '+', 2);
const either = t.unionType(t.stringType(), t.numberType());

it.each([
  ["return await fetch('/');", code`return ${code`await `}fetch('/');`],
  ['a as B', code`a${code` as B`}`],
  ['export async function', code`${code`export `}${code`async `}function`],
  ['export const', code`${code`${code`export `}`}${code``}const`],
  ['await a', code`${code`await `}${t.identifier('a')}`],
  ['a b', code`a${code` `}b`],
  ['a b', t.join([code`a `, code`b`], '')],
  ['a + +b', code`${code`a + `}+b`],
  ['a! = 1', code`${code`a! `}= 1`],
  ['1 .toFixed()', code`1${code` .toFixed()`}`],
  ['a / /b/', code`a /${/b/}`],
  ['𠮷 𠮷', code`${code`𠮷 `}𠮷`],
])('keeps tokens apart in %s', (text, node) => {
  expect(String(node)).toBe(text);
});

it.each([
  ['getPet', code`${code`get`}Pet`],
  ['usePet2', code`use${t.identifier('Pet')}${2}`],
  ['f(a)', code`f(${code` a `})`],
])('adds no space to %s', (text, node) => {
  expect(String(node)).toBe(text);
});

it.each([
  [6, code`${code`2 * `}${sum}`],
  [6, code`${sum}${code` * 2`}`],
  [6, code`2 * ${code``}${sum}`],
  [-3, code`${code`-`}${code`${sum}`}`],
  [0, code`${t.raw('3 - ')}${sum}`],
  ['3.0', code`${sum}${code`.toFixed(1)`}`],
  ['number', code`${code`typeof `}${t.conditional(true, 1, 2)}`],
  [{ a: 1 }, code`(${code`() => `}${{ a: 1 }})()`],
])(
  'gives a node the parentheses that other free code calls for: %s',
  (value, node) => {
    expect(evaluate(node)).toEqual(value);
  },
);

it('gives a type parentheses beside other free code only where they matter', () => {
  expect(String(code`${either}${t.raw('[]')}`)).toBe('(string | number)[]');
  expect(String(code`${either}${t.raw(' | null')}`)).toBe(
    'string | number | null',
  );
});

it.each([
  [
    'after a condition',
    (text) => code`() => { if (1) /^${text}$/.test(${text}) && ok(); }`,
  ],
  [
    'after a block',
    (text) => code`() => { {} /^${text}$/.test(${text}) && ok(); }`,
  ],
  [
    'after other code',
    (text) => code`() => ${code`1 && `}/^${text}$/.test(${text}) && ok()`,
  ],
  [
    'under a quantifier',
    (text) => code`() => /^${text}{2}$/.test(${text + text}) && ok()`,
  ],
  ['in a set', (text) => code`() => /^[${text}]+$/v.test(${text}) && ok()`],
])('knows a regular expression %s', (_, make) => {
  let calls = 0;
  evaluate(code`(ok) => ${make("a&&'.(")}`)(() => calls++)();
  expect(calls).toBe(1);
});

it.each([
  [2, code`({ in: 8 }).in / ${'2'} / 2`],
  [2, code`{ valueOf: () => 8 }.valueOf() / ${'2'} / 2`],
  ['${a}', code`\`$${''}{a}\``],
  ['\x001', code`'\0${'1'}'`],
  ['a\\d`', code`String.raw\`a${'\\d`'}\``],
  [1, code`/* *${''}/ 2 + */ 1`],
  ['http://a.', code`'${t.raw('http://a')}.'`],
])('keeps data from changing the text beside it: %j', (value, node) => {
  expect(evaluate(node)).toBe(value);
});

it('makes equal nodes of equal code, wherever it was typed', () => {
  const one = code`f(${1})`;
  expect(one).toEqual(code`f(${1})`);
  expect(JSON.stringify(one)).not.toContain('fragments.test');
});

it('prints code that an older copy of the package made', () => {
  const node = (fields) => ({ [Symbol.for('tscgen.node')]: true, ...fields });
  const splice = { node: sum, before: '*', after: '', nested: false };
  const older = node({
    kind: 'code',
    lines: [{ indent: 0, parts: ['a * ', splice] }],
    outline: { words: ['a'], declared: [], isOperand: false },
  });

  expect(String(code`return ${older};`)).toBe('return a * (1 + 2);');
  expect(String(code`<p>{${older}}</p>`)).toBe('<p>{a * (1 + 2)}</p>');
  expect(String(t.call('f', older))).toBe('f(a * (1 + 2))');
});

it('never lets a list of statements continue the line above it', () => {
  const log = (value) => t.call('seen.push', value);
  const each = t.call(
    t.member(t.value([2]), 'forEach'),
    code`(n) => seen.push(n)`,
  );
  const list = t.join([each, log(3)]);
  const bodies = [
    [
      code`${t.when(true, log(1))}
      ${t.when(true, each, log(3))}`,
    ],
    [
      code`seen.push(1)
      ${list}`,
    ],
    [
      code`seen.push(1) // first
      ${t.when(false, log(0))}
      ${list}`,
    ],
    [code`seen.push(1)`, list],
    [
      log(1),
      code`if (seen.length === 0)
      ${t.join([each])}`,
      list,
    ],
  ];

  for (const body of bodies) {
    const run = t
      .arrowFunction([])
      .addBody(code`const seen = [];`, ...body, code`return seen;`);
    expect(evaluate(t.call(run)), String(run)).toEqual([1, 2, 3]);
  }
});

it('makes __proto__ from data an own key, and leaves it alone elsewhere', () => {
  const key = '__proto__';
  const entries = ['a', key].map((name) => code`${name}: ${{ x: 1 }}`);
  for (const object of [
    code`{ a: 1, ${key}: {} }`,
    code`({ ${code`b: { a: 1, ${key}: {} }`} }).b`,
    code`{ a: 1, ${t.identifier(key)}: {} }`,
    code`{ ${t.join(entries, ', ')} }`,
    code`{ ${t.join(entries.map((entry) => code`${entry},`))} }`,
  ]) {
    expect(evaluate(code`Object.keys(${object})`)).toEqual(['a', key]);
  }
  expect(evaluate(code`[0, true ? ${key} : ${key}]`)).toEqual([0, key]);
  expect(String(code`switch (a) { case ${key}: }`)).toContain(`case '${key}':`);
});

it.each([
  code`// why
    5`,
  code`/*
    why */ 5`,
  t.join([code`/* why */`, code`5`]),
  t.raw('// why\n5'),
  t.member(
    code`// why
    [5]`,
    0,
  ),
])('returns a value that starts with a comment: %s', (value) => {
  expect(evaluate(code`(() => { return ${value}; })()`)).toBe(5);
});

it('leaves a comment after return alone where it ends no statement too early', () => {
  expect(String(code`return ${code`/* why */ 5`};`)).toBe(
    'return /* why */ 5;',
  );
  expect(() => String(code`return ${t.raw('// why\n5;')}`)).toThrow(
    'semicolon',
  );
});

it('refuses a list where only one statement or one item fits', () => {
  const [none, two] = [
    t.when(false, code`f();`),
    t.when(true, code`f();`, t.call('g')),
  ];
  for (const make of [
    () => code`if (a) ${none}
      return;`,
    () => code`if (a) ${two}`,
    () => code`if (a) {} else ${two}`,
    () => code`for (const a of b)
      ${t.join(two)}`,
    () => code`[${none}, 2]`,
  ]) {
    expect(make).toThrow(expect.objectContaining({ code: 'unsafe-splice' }));
  }
  expect(String(code`if (a) ${t.when(false, code`await `)}f();`)).toBe(
    'if (a) f();',
  );
  expect(String(code`do {} while (a) ${two}`)).toContain('g();');
  expect(String(code`[1, ${none}]`)).toBe('[1, ]');
});

it('takes a join of texts inside a string and a pattern', () => {
  const words = ['a.b', "c|'d", '/'];
  const pattern = code`/^(?:${t.join(words, '|')})$/`;

  expect(evaluate(code`'<${t.join(words, "', ")}>'`)).toBe("<a.b', c|'d', />");
  expect(
    evaluate(
      code`${t.value([...words, 'axb', 'c'])}.filter((word) => ${pattern}.test(word))`,
    ),
  ).toEqual(words);
  expect(String(code`<a id="${t.join(['a', 'b'], ' ')}" />`)).toBe(
    '<a id="a b" />',
  );
});

it('takes text among the children that a when gives', () => {
  expect(String(code`<p>${t.when(true, 'Hi ', code`<b />`)}</p>`)).toBe(
    "<p>{'Hi '}\n<b /></p>",
  );
});
