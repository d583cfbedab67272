import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as t from '../src';
import { run } from './support/compiler';
import { runs, timeout } from './support/texts';

const text = t.stringType();
const upTo = (count) => Array.from({ length: count }, (_, at) => at);

/** For each method: the builder, the arguments of a call, and where the list is. */
// prettier-ignore
const CHAINS = [
  ['addBody', t.interfaceBuilder('A'), (name) => [{ [name]: text }], 'members'],
  ['addBody', t.classBuilder('A'), (name) => [t.fieldBuilder(name)], 'members'],
  ['addBody', t.functionBuilder('f'), (name) => [t.call(name)], 'body'],
  ['addBody', t.arrowFunction(), (name) => [t.call(name)], 'body'],
  ['addBody', t.namespaceBuilder('n'), (name) => [t.enumBuilder(name)], 'body'],
  ['addDecorator', t.classBuilder('A'), (name) => [name], 'decorators'],
  ['addGeneric', t.interfaceBuilder('A'), (name) => [name], 'generics'],
  ['addMember', t.enumBuilder('A'), (name) => [name], 'members'],
  ['addNamed', t.importBuilder('m'), (name) => [name], 'named'],
  ['addParameter', t.functionBuilder('f'), (name) => [name], 'parameters'],
  ['addOverload', t.functionBuilder('f'), (name) => [t.functionType([name], text)], 'overloads'],
  ['addTypeArguments', t.call('f'), (name) => [t.stringType(name)], 'typeArguments'],
  ['extends', t.interfaceBuilder('A'), (name) => [name], 'bases'],
  ['implements', t.classBuilder('A'), (name) => [name], 'interfaces'],
];

describe.each(CHAINS)(
  'a long chain of %s (%#)',
  (method, start, args, field) => {
    const add = (builder, at) => builder[method](...args(`n${at}`));
    const built = upTo(300).reduce(add, start);
    const items = upTo(300).map((at) => add(start, at)[field][0]);

    it('reads as frozen data', () => {
      const data = { ...start, [field]: items };
      expect({ ...built }).toStrictEqual(data);
      expect(JSON.stringify(built)).toBe(JSON.stringify(data));
      expect(structuredClone(built)).toStrictEqual(structuredClone(data));
      expect(built).toStrictEqual(upTo(300).reduce(add, start));
      expect(built).not.toEqual(add(built, 300));
      expect(built[field]).toBe(built[field]);
      expect([built, built[field]].map(Object.isFrozen)).toEqual([true, true]);
      expect(() => (built[field] = [])).toThrow(TypeError);
    });

    it('prints every item in order', () => {
      expect(String(built).match(/\bn\d+/g)).toEqual(
        upTo(300).map((at) => `n${at}`),
      );
    });
  },
);

it(
  'keeps every branch apart, and finds a repeat only in its own branch',
  () => {
    // A step goes back some builders, and adds up to four keys to that one.
    const step = fc.tuple(
      fc.constantFrom(0, 0, 0, 0, 0, 1, 1, 2, 9),
      fc.uniqueArray(
        fc.nat(1500).map((n) => `k${n}`),
        { maxLength: 4 },
      ),
    );
    fc.assert(
      fc.property(
        fc.array(step, { minLength: 200, maxLength: 200 }),
        (steps) => {
          const first = upTo(60).map((at) => `k${at}`);
          const parts = (keys) => keys.map((key) => ({ [key]: text }));
          const history = [
            {
              keys: first,
              body: t.interfaceBuilder('A').addBody(...parts(first)),
              alias: t.typeAliasBuilder('A').addUnion(t.stringType(...first)),
            },
          ];
          for (const [back, added] of steps) {
            const { keys, body, alias } = history.at(-1 - back) ?? history[0];
            const fresh = added.filter((key) => !keys.includes(key));
            const repeat = added.find((key) => keys.includes(key));
            if (repeat) {
              expect(() => body.addBody(...parts(added))).toThrow(
                `"${repeat}" twice`,
              );
            }
            history.push({
              keys: [...keys, ...fresh],
              body: body.addBody(...parts(fresh)).markExport(),
              alias: alias.addUnion(...added.map(t.literalType)).markExport(),
            });
          }
          for (const { keys, body, alias } of history) {
            expect(body.members.map((one) => one.keys).join()).toBe(
              keys.join(),
            );
            expect(alias.type.types.map((one) => one.value).join()).toBe(
              keys.join(),
            );
          }
        },
      ),
      runs(20),
    );
  },
  timeout,
);

it('checks a long list as it checks a short one', () => {
  const chain = (start, add) => upTo(200).reduce(add, start);
  const f = chain(t.functionBuilder('f'), (b, at) =>
    b.addGeneric(`T${at}`).addParameter(`p${at}`),
  );
  const e = chain(t.enumBuilder('E'), (b, at) => b.addMember(`M${at}`, 'a'));
  for (const at of [0, 100, 199]) {
    expect(() => f.addGeneric(`T${at}`)).toThrow('twice');
    expect(() => f.addParameter(t.arrayPattern([`p${at}`]))).toThrow('twice');
    expect(() => e.addMember(`M${at}`, 1)).toThrow('twice');
  }
  const optional = f
    .addParameter('a', text, { optional: true })
    .addParameter('b', text, { default: '' });
  expect(() => optional.addParameter('c')).toThrow('follows an optional one');
  expect(() =>
    f.addParameter('a', text, { rest: true }).addParameter('b'),
  ).toThrow('follows a rest');
  expect(() => f.addGeneric('A', { default: text }).addGeneric('B')).toThrow(
    'has a default',
  );
  expect(() => e.addMember('Next')).toThrow('follows a string');
});

it('makes the same of a chain as of one call', () => {
  const types = upTo(200).map((at) => t.numberType(at % 150));
  const docs = upTo(200).map((at) => ({
    text: `${at}.`,
    tags: { see: `${at}` },
  }));
  const alias = t.typeAliasBuilder('A');
  for (const [method, items] of [
    ['addUnion', types],
    ['addIntersection', types],
    ['addDoc', docs],
  ]) {
    const chained = items.reduce((all, item) => all[method](item), alias);
    expect(chained).toStrictEqual(alias[method](...items));
  }
});

it('builds and runs a body of 20,000 statements', () => {
  const start = t.functionBuilder('fill').markExport().addParameter('list');
  const fill = upTo(20_000).reduce(
    (f, at) => f.addBody(t.call('list.push', at)),
    start,
  );
  const list = [];
  run(fill).fill(list);
  expect(list).toEqual(upTo(20_000));
}, 60_000);

it('prints a list that is too long to spread into a call', () => {
  let alias = t.typeAliasBuilder('A');
  for (let at = 0; at < 150_000; at++) alias = alias.addUnion(t.numberType(at));
  const lines = String(alias).split('\n');
  expect([lines.length, lines.at(-1)]).toEqual([150_001, '  | 149999;']);
}, 60_000);
