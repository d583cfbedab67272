import { expect, it } from 'vitest';
import * as t from '../src';
import { toNodes } from '../src/ast';
import { evaluate } from './support/compiler';
import { NESTS } from './support/nests';
import { project } from './support/project';

const tooDeep = expect.objectContaining({
  code: 'too-deep',
  summary: 'Code is nested more than 512 levels deep.',
});

it.each(NESTS)('takes 512 levels, and refuses more (%s)', (way, nest) => {
  const deepest = nest(512);
  expect(String(deepest)).toContain('leaf');
  // The next test converts this one, with a stack that the parser fits in.
  if (way !== 'type: code') expect(toNodes(deepest)).toHaveLength(1);
  for (const statement of [nest(514), nest(4000)]) {
    expect(() => String(statement)).toThrow(tooDeep);
    expect(() => toNodes(statement)).toThrow(tooDeep);
  }
});

// From Node 22, the compiler can't parse this text in the default stack.
it("converts 512 levels of free types, or refuses where the compiler's parser overflows", () => {
  const { node } = project(
    {
      'main.mjs': `
        import * as t from '@tscgen/builders';
        import { toNode } from '@tscgen/builders/ast';
        let type = t.identifierType('leaf');
        for (let level = 0; level < 512; level++) type = t.code\`Box<\${type}>\`;
        try {
          let levels = 0;
          let made = toNode(t.typeAliasBuilder('T').setType(type)).type;
          for (; made.typeArguments; made = made.typeArguments[0]) levels++;
          console.log(levels, made.typeName.text);
        } catch (error) { console.log(error.code); }
      `,
    },
    { typescript: 'typescript' },
  );
  expect(node('--stack-size=2000', 'main.mjs')).toBe('512 leaf');
  expect(node('--stack-size=700', 'main.mjs')).toBe('too-deep');
});

it('takes data that is 512 levels deep, and refuses one level more', () => {
  const nest = (levels) =>
    JSON.parse('['.repeat(levels) + 1 + ']'.repeat(levels));
  expect(evaluate(t.value(nest(512)))).toEqual(nest(512));
  expect(() => t.value(nest(513))).toThrow(tooDeep);
  expect(() => t.value(nest(50_000))).toThrow(tooDeep);
});

it('refuses clearly where the stack ends before the limit', () => {
  const { node } = project({
    'main.mjs': `
      import * as t from '@tscgen/builders';
      let call = t.value(1);
      for (let level = 0; level < 512; level++) call = t.call('f', call);
      try { String(call); } catch (error) { console.log(error.code); }
    `,
  });
  expect(node('main.mjs')).toBe('');
  expect(node('--stack-size=300', 'main.mjs')).toBe('too-deep');
});

it('counts no levels for width', () => {
  // More than a call can take as arguments.
  const numbers = Array.from({ length: 130_000 }, (_, index) => index);
  const joined = t.code`[${t.join(numbers, ',\n')}]`;
  for (const list of [t.value(numbers), joined]) {
    expect(evaluate(list).join()).toBe(numbers.join());
  }
});
