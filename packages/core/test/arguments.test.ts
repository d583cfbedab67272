import * as t from '@tscgen/builders';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import {
  createContext,
  defineDir,
  defineFile,
  defineIndex,
  getStaticReference,
  PrinterContext,
  readData,
  register,
  staticRef,
  withInputs,
} from '../src';
import { contents, evaluate, file, folder } from './trees';

const [A, B] = ['a', 'b'].map(createContext);
const text = defineFile('text');
const list = () => [{ params: { name: 'a' } }];
const keys = register('A', 'B');
const statics = getStaticReference('./a.ts');
const suffix = (name) => ({ name, print: (_, getData) => getData() + name });
const printed = async (...contexts) =>
  (await text.withContext(...contexts).materialize())[0].content;

describe('every argument counts in', () => {
  it('withContext, where the later wins', async () => {
    const both = defineFile(() => A.getContextValue() + B.getContextValue());
    expect(
      await contents({
        a: both.withContext(new A('x'), new B('y'), new A('z')),
      }),
    ).toEqual({ a: 'zy' });
  });

  it('appendedBy and prependedBy, in order', async () => {
    const { appendedBy, prependedBy } = PrinterContext;
    expect(
      await printed(
        appendedBy(suffix('3'), suffix('4')),
        prependedBy(suffix('1'), suffix('2')),
      ),
    ).toBe('text1234');
  });

  it('getReference, for its nodes and its import', async () => {
    const both = statics.getReference('one', 'two').asVariable();
    const tree = {
      'a.ts': defineFile('export const one = 1; export const two = 2;'),
      'b.ts': file(
        ['listed'],
        () => ({ listed: t.code`export const listed = [one, two];` }),
        () => [both.import],
      ),
      'c.ts': defineFile(
        t.code`export * from './b.js'; export const nodes = ${t.value(both.exports)};`,
      ),
    };
    expect(await evaluate(tree, 'c.js', '[m.listed, m.nodes]')).toBe(
      '[[1,2],[1,2]]',
    );
  });
});

it.each(
  Object.entries({
    createContext: () => createContext('a', () => 1, 'more'),
    'new a': () => new A(1, 2),
    getContextValue: () => A.getContextValue('fallback'),
    defineFile: () => defineFile('a', 'b'),
    'defineFile, with statements': () => defineFile(t.code`a;`, t.code`b;`),
    'defineFile, with a bare mode': () => defineFile('a', 0o755),
    defineDir: () => defineDir({ a: text }, { b: text }),
    defineIndex: () => defineIndex(() => true),
    withInputs: () => withInputs(list, list),
    'withInputs, of a registration': () => keys.withInputs(list, list),
    generateFile: () =>
      withInputs(list).generateFile(
        () => '',
        () => '',
      ),
    generateExports: () =>
      keys.generateExports(
        () => null,
        () => null,
      ),
    ref: () => keys.ref('A', 'B'),
    'ref, with two params': () => keys.ref('A', { a: 1 }, { b: 1 }),
    inputs: () => keys.inputs(() => true),
    once: () => text.once(false),
    editable: () => text.editable(false),
    materialize: () => text.materialize('out'),
    write: () => text.write(join(folder(), 'out'), '/base'),
    'write, with a URL': () =>
      text.write(join(folder(), 'out'), new URL(import.meta.url)),
    getStaticReference: () => getStaticReference('./a.ts', undefined, {}, 'A'),
    asClass: () => statics.getReference('A').asClass('B'),
    staticRef: () => staticRef('./a.ts', 'A', 'B'),
    readData: () => readData('a.json', 'b.json'),
    getData: () =>
      printed(
        PrinterContext.appendedBy({
          name: 'p',
          print: (_, getData) => getData(Array.isArray),
        }),
      ),
  }),
)('refuses an argument that has no meaning in %s', async (title, call) => {
  const error = await Promise.resolve()
    .then(call)
    .catch((thrown) => thrown);
  expect(error.code).toBe('invalid-argument');
  expect(error.summary).toContain(`${title.split(',')[0]}()`);
});

describe.each(
  Object.entries({
    map: (items, f) => items.map(f),
    flatMap: (items, f) => items.flatMap(f),
    'Array.from': (items, f) => Array.from(items, f),
    "a Set's forEach": (items, f) => {
      const results = [];
      new Set(items).forEach((...args) => results.push(f(...args)));
      return results;
    },
  }),
)('as the callback of %s', (_, each) => {
  it('makes, writes and reads files', async () => {
    const root = folder();
    const paths = ['a.json', 'b.json'].map((name) => join(root, name));
    const [, two] = each(['1', '2'], defineFile);
    await Promise.all(each(paths, two.write));
    expect(each(paths, readData)).toEqual([2, 2]);
    const [, dir] = each([{}, { 'a.ts': defineFile('export {};') }], defineDir);
    const [, index] = each([{}, { filter: () => false }], defineIndex);
    const [, mapped] = each([() => [], list], withInputs);
    const [, files] = each([() => '1', () => '2'], mapped.generateFile);
    expect(await contents({ dir, 'index.ts': index, '[name]': files })).toEqual(
      {
        a: '2',
        'dir/a.ts': 'export {};',
        'index.ts': 'export {};\n',
      },
    );
  });

  it('gives contexts and printers', async () => {
    const [, Second] = each(['first', 'second'], createContext);
    expect(Second.getContextValue).toThrow("'second' has no value");
    const contexts = each(
      [suffix('1'), suffix('2')],
      PrinterContext.appendedBy,
    );
    const [, tree] = each(contexts, text.withContext);
    expect(await contents({ a: tree })).toEqual({ a: 'text2' });
  });

  it('registers and refers', async () => {
    const [, second] = each(['A', 'B'], register);
    const [, lib] = each(['./x.ts', './lib.ts'], getStaticReference);
    const [, D] = each(['C', 'D'], lib.getReference);
    const types = [...each(['B'], second.ref), ...D.asInterface().exports];
    const made = await contents({
      'b.ts': second.generateExports(() => ({
        exports: { B: t.interfaceBuilder('B').markExport() },
      })),
      'lib.ts': defineFile('export interface D {}'),
      'user.ts': defineFile(
        t
          .typeAliasBuilder('U')
          .markExport()
          .addUnion(...types),
      ),
    });
    expect(made['user.ts']).toContain('U = B | D;');
  });
});
