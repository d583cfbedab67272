import * as t from '@tscgen/builders';
import { expect, it } from 'vitest';
import { deferInCycle, register } from '../src';
import { compile, contents, failure, file, MODERN, node } from './trees';

const constant = (name, value) =>
  t.variableBuilder(name).markExport().setAssignment(value);
const later = (value) =>
  t.arrowFunction([], value).setReturnType(t.unknownType());
const deferrable = (ref) => deferInCycle(ref, later(ref));

/** A file for each key, whose constant lists the others. `wrap` makes each item. */
function filesOf(links, wrap = deferrable) {
  const files = register('it').withInputs(() =>
    Object.keys(links).map((name) => ({ data: name, params: { name } })),
  );
  const item = (from) => (name) => wrap(files.ref('it', { name }), from);
  return {
    '[name].ts': files.generateExports(({ data }) => ({
      exports: { it: constant(data, links[data].map(item(data))) },
    })),
  };
}

const links = {
  top: ['a', 'leaf'],
  a: ['b', 'leaf'],
  b: ['c'],
  c: ['a', 'own'],
  own: ['own', 'leaf'],
  leaf: [],
};
const expected = [
  'a = [(): unknown => b, leaf]',
  'b = [(): unknown => c]',
  'c = [(): unknown => a, own]',
  'leaf = []',
  'own = [(): unknown => own, leaf]',
  'top = [a, leaf]',
];
const valuesIn = (files) =>
  Object.values(files)
    .flatMap((text) => text.match(/(?<=const ).*(?=;)/g))
    .sort();

it('defers only the references of a circle in one file', async () => {
  const all = file(Object.keys(links), (self) =>
    Object.fromEntries(
      Object.entries(links).map(([name, others]) => [
        name,
        constant(
          name,
          others.map((other) => deferrable(self.ref(other))),
        ),
      ]),
    ),
  );
  expect(valuesIn(await contents({ 'all.ts': all }))).toEqual(expected);
});

it('does the same across files, which then load from any of them', async () => {
  const files = await contents(filesOf(links), MODERN);
  expect(valuesIn(files)).toEqual(expected);
  const { root, errors } = compile(files);
  expect(errors).toBe('');
  for (const name of ['a', 'b', 'c']) {
    const script = `import { ${name} as it } from './dist/${name}.js';
      console.log(it[0]()[0]()[0]() === it)`;
    expect(node(root, '--input-type=module', '-e', script)).toBe('true');
  }
});

it('defers where the other file imports this one and reads it only later', async () => {
  const tree = filesOf({ a: ['b'], b: ['a'] }, (ref, from) =>
    from === 'a' ? deferrable(ref) : later(ref),
  );
  expect((await contents(tree))['a.ts']).toContain('[(): unknown => b]');
});

it('does not count an import of a type as a circle', async () => {
  const tree = filesOf({ a: ['b'], b: ['a'] }, (ref, from) =>
    from === 'a' ? deferrable(ref) : t.asType(null, t.typeofType(ref)),
  );
  expect((await contents(tree))['a.ts']).toContain('a = [b]');
});

it('imports what the deferred form needs only where it is used', async () => {
  const lazy = t.external('lazily', 'lazy');
  const files = await contents(
    filesOf({ a: ['a'], b: ['a'] }, (ref) =>
      deferInCycle(ref, t.call(lazy, later(ref))),
    ),
  );
  expect(files['a.ts']).toContain("import { lazy } from 'lazily'");
  expect(files['b.ts']).not.toContain('lazy');
});

it('leaves functions, types and the rest of a long statement as they are', async () => {
  const a = file(['Big', 'make', 'other'], (self) => {
    const Big = deferrable(self.ref('Big'));
    let big = t.classBuilder('Big').markExport();
    for (let n = 0; n < 300; n++) big = big.addBody(t.fieldBuilder(`f${n}`));
    const field = (name) => t.fieldBuilder(name).markStatic();
    return {
      Big: big.addBody(
        field('one').setAssignment([deferrable(self.ref('make')), later(Big)]),
        field('two').setAssignment(t.asType(null, Big)),
        field('three').setAssignment(deferrable(self.ref('other'))),
      ),
      other: constant('other', Big),
      make: t.functionBuilder('make').addBody(Big),
    };
  });
  const text = (await contents({ 'a.ts': a }))['a.ts'];
  expect(text.match(/f\d+;/g)).toHaveLength(300);
  expect(text).toContain('one = [make, (): unknown => Big]');
  expect(text).toContain('two = null as Big');
  expect(text).toContain('three = (): unknown => other');
  expect(text).toContain('other = (): unknown => Big');
});

it('follows a circle of any length', async () => {
  const size = 10_000;
  const keys = Array.from({ length: size }, (_, n) => `v${n}`);
  const self = register(...keys);
  const next = (n) => deferrable(self.ref(keys[(n + 1) % size]));
  const all = self.generateExports(() => ({
    exports: Object.fromEntries(keys.map((k, n) => [k, constant(k, next(n))])),
  }));
  const text = (await contents({ 'a.ts': all }))['a.ts'];
  expect(text.match(/=>/g)).toHaveLength(size);
});

it('still refuses a circle whose deferred form is read at once', async () => {
  const tree = filesOf({ a: ['b'], b: ['a'] }, (ref) => deferInCycle(ref, ref));
  expect((await failure(tree)).code).toBe('load-cycle');
});

it('says what it takes', () => {
  const ref = register('it').ref('it');
  expect(() => deferInCycle(ref, (one) => one)).toThrow(/takes a reference/);
  expect(() => deferInCycle(t.identifier('a'), ref)).toThrow(/a reference/);
});
