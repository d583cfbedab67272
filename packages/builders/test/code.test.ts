import fc from 'fast-check';
import { expect, it } from 'vitest';
import * as t from '../src';
import { evaluate } from './support/compiler';
import { awkwardText, runs, timeout } from './support/texts';

const { code } = t;
const sum = t.binary(1, '+', 2);
const either = t.unionType(t.stringType(), t.numberType());

it.each([
  ["f('a; b', 1n, { at: null })", code`f(${'a; b'}, ${1n}, ${{ at: null }})`],
  ['f(a; b)', code`f(${t.raw('a; b')})`],
  ['f(1 + 2)', code`f(${sum})`],
  ['(1 + 2) * 3', code`${sum} * 3`],
  ['a -(-1)', code`a -${-1}`],
  ['() => ({ a: 1 })', code`() => ${{ a: 1 }}`],
  ['let a: string | number;', code`let a: ${either};`],
  ['let a: (string | number)[];', code`let a: ${either}[];`],
  ["['a', 1 + 2]", code`[${t.join(['a', code``, sum], ', ')}]`],
  ['existsSync(a)', code`${t.external('node:fs', 'existsSync')}(a)`],
  ['/\\d\\n/.test(`${a}`)', code`/\d\n/.test(\`\${a}\`)`],
])('prints %s', (text, node) => {
  expect(String(node)).toBe(text);
});

it('indents by where it stands, not by where it was written', () => {
  const inner = code`
            stop();
            return ${t.objectLiteral(t.methodBuilder('m'), t.entry('a', 1, { doc: 'One.' }))};
  `;
  const outer = code`
      if (done) {
        ${inner}
        ${t.join([])}
      }
  `;
  expect(String(t.functionBuilder('f').addBody(outer)).split('\n')).toEqual([
    'function f() {',
    '  if (done) {',
    '    stop();',
    '    return {',
    '      m() {},',
    '      /** One. */',
    '      a: 1,',
    '    };',
    '  }',
    '}',
  ]);
});

it('leaves the lines of a template literal and of raw text as they are', () => {
  const body = code`
    return [\`a 
   b\`, ${t.raw('`c\n d`')}];
  `;
  expect(evaluate(t.arrowFunction().addBody(body))()).toEqual([
    'a \n   b',
    'c\n d',
  ]);
});

const log = t.identifier('log');
const push = (n) => t.call(t.member(t.binary(log, '||', 0), 'push'), n);
const set = (n) => t.binary(t.member(log, n), '=', n);

it.each([
  ['joined', [code`if (log) { ${t.join([push(0), set(1), push(2)])} }`]],
  ['joined with a gap', [t.join([set(0), push(1), set(2)], '\n\n')]],
  ['joined to open code', [t.join([set(0), code`log.push(1)`, push(2)])]],
  ['after an open object', [set(0), code`log[1] = 1; const a = {}`, push(2)]],
  ['after open raw text', [set(0), t.raw('log[1] = 1 // one;'), push(2)]],
  ['after an open splice', [set(0), code`${set(1)}`, push(2)]],
  [
    'a line each',
    [
      code`
        ${set(0)}
        ${push(1)}

        ${set(2)}
      `,
    ],
  ],
])('keeps statements apart: %s', (_, body) => {
  const seen = [];
  evaluate(t.arrowFunction(['log']).addBody(...body))(seen);
  expect(seen).toEqual([0, 1, 2]);
});

it('adds a leading semicolon only where a statement would run on', () => {
  const lines = [code`a();`, push(0), code`b()`, set(1), code`c()`, push(2)];
  expect(String(t.join(lines)).split('\n')).toEqual([
    'a();',
    '(log || 0).push(0);',
    'b()',
    'log[1] = 1;',
    'c()',
    ';(log || 0).push(2);',
  ]);
});

it('lets free code continue an expression on the line above', () => {
  const chain = code`
    ${t.value([1])}
    ${code`.concat(2)`}
  `;
  expect(evaluate(chain)).toEqual([1, 2]);
});

it('ends a line comment before what follows it', () => {
  expect(evaluate(t.binary(code`1 // one`, '+', 2))).toBe(3);
  expect(evaluate(code`[${code`1 // one`}, 2]`)).toEqual([1, 2]);
});

it(
  'keeps any text as text: bare, and in a string, a template, a pattern or a comment',
  () => {
    fc.assert(
      fc.property(awkwardText, awkwardText, (a, b) => {
        const [pattern, ...texts] = evaluate(code`[
          /^${a}${b}$/, /*${a}${b}*/ ${a + b}, // ${a}
          '${a}${b}', "${a}${b}", \`${a}${b}\`,
        ]`);
        expect(texts).toEqual(Array(4).fill(a + b));
        expect(pattern.exec(a + b)?.[0]).toBe(a + b);
        expect(pattern.test(`${a}${b}!`)).toBe(false);
      }),
      runs(500),
    );
  },
  timeout,
);

it.each([
  [
    'a list',
    () => code`f(${[1, 2]})`,
    /join\(items, separator\) or value\(items\)/,
  ],
  ['text as part of a name', () => code`get${'Pet'}()`, /identifier\(name\)/],
  [
    'text as a declared name',
    () => code`const ${'a'} = 1;`,
    /identifier\(name\)/,
  ],
  ['text as a statement', () => t.join(['a();', 'b();']), /as code`…`/],
  ['text after a dot', () => code`pet.${'id'}`, /member\(object, key\)/],
  ['an object in a string', () => code`'${{}}'`, /move it outside the quotes/],
  ['a call in place of a tag', () => code('a;'), /raw\(text\)/],
])('refuses %s, and says what to write', (_, make, hint) => {
  expect(make).toThrow(hint);
});
