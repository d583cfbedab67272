import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folderOf, project } from './support/project';

const TYPES = `
  import whole, * as t from '@tscgen/builders';
  import { stringType, type TypeNode } from '@tscgen/builders';
  import '@tscgen/builders/internal';

  const same: Omit<typeof t, 'default'> = whole;
  const type: t.TypeNode = whole.arrayType(stringType());
  export const pet = whole.interfaceBuilder('Pet').addBody({ type }).markExport();
  export const name: TypeNode = same.identifierType(pet);
  export const error: t.TscgenError = new whole.TscgenError('code', 'Summary.');
  export const flags: TypeNode[] = [true, false].map(t.booleanType);
  export const both: TypeNode = t.booleanType(true, false);
  export const lists: TypeNode[] = Array.from(flags, t.arrayType);
  export const noted = ['a', 'b'].map(pet.addDoc, pet);
  declare const isOn: boolean;
  export const row = pet.addBody(isOn && { a: type }, null, t.when(isOn, { b: type }, t.when(1, t.methodBuilder('c'))));
  export const run = t.functionBuilder('run').addParameter(t.objectPattern({ a: 'b' })).addBody(t.when(isOn, t.call('f'), pet), undefined);
  export const shape = t.objectType(t.when(isOn));
  export const literal = t.objectLiteral(isOn && { a: 1 }, t.when(isOn, t.spread(1)));
  export const statements: readonly t.Statement[] = t.when(isOn, pet, run);
  export const text: string = t.variableBuilder(t.arrayPattern([null, 'a'])).name;
  export const namesIn = (list: Extract<t.ParameterList, readonly unknown[]>): readonly string[] => list;
  export const pick = t.arrowFunction(['a', t.objectPattern(['b'])], 1);
  // @ts-expect-error a class has no statements
  t.classBuilder('A').addBody(t.when(isOn, run));
  // @ts-expect-error an array has one type of element
  t.arrayType(type, type);
  // @ts-expect-error text is no type
  whole.arrayType('string');
  // @ts-expect-error a value is no type
  t.arrayType(t.value(1));
  // @ts-expect-error a variable has no members
  t.variableBuilder('a').addBody({});
  // @ts-expect-error no such builder
  whole.stringTyp();
  // @ts-expect-error nodes are frozen
  pet.name = 'Other';
`;

it.each([
  ['node10', 'commonjs', 'a.ts'],
  ['node16', 'node16', 'a.cts b.mts'],
  ['bundler', 'esnext', 'a.ts'],
])(
  'has sound declarations for each style of import under %s',
  (resolution, module, names) => {
    const files = names.split(' ');
    const flags = `--strict --declaration --skipDefaultLibCheck --target es2022 --lib es2022 --module ${module} --moduleResolution ${resolution}`;
    const { node } = project(
      Object.fromEntries(files.map((name) => [name, TYPES])),
    );
    const tsc = join(folderOf('typescript'), 'bin/tsc');
    expect(node(tsc, ...flags.split(' '), ...files)).toBe('');
  },
);

it('has the same names in both builds, by name and in the default export', () => {
  const { node } = project({
    'main.mjs': `
      import { createRequire } from 'node:module';
      import * as esm from '@tscgen/builders';
      const cjs = createRequire(import.meta.url)('@tscgen/builders');
      const namesOf = (set) => Object.keys(set).filter((name) => name !== 'default').sort();
      console.log(JSON.stringify([esm, esm.default, cjs, cjs.default].map(namesOf)));
    `,
  });
  const [names, ...others] = JSON.parse(node('main.mjs'));
  expect(names).toContain('interfaceBuilder');
  expect(others).toEqual([names, names, names]);
});

it('mixes nodes and errors of its ESM and CommonJS builds', () => {
  const { node } = project({
    'main.mjs': `
      import { createRequire } from 'node:module';
      import * as a from '@tscgen/builders';
      const b = createRequire(import.meta.url)('@tscgen/builders');
      console.log(a.value === b.value);
      const size = b.optional(a.unionType(b.neverType(), a.nullType(), b.nullType(), b.numberType(1, 2)));
      console.log(String(a.interfaceBuilder('Pet').addBody({ size })));
      console.log(String(b.intersectionType(a.unknownType(), a.stringType())));
      console.log(String(b.code\`f(\${a.value({ at: b.identifier('now') })});\`));
      try { b.value(Symbol()); } catch (error) { console.log(a.isTscgenError(error)); }
    `,
  });
  expect(node('main.mjs').split('\n')).toEqual([
    'false',
    'interface Pet {',
    '  size?: null | 1 | 2;',
    '}',
    'string',
    'f({ at: now });',
    'true',
  ]);
});
