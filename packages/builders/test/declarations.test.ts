import { expect, it } from 'vitest';
import * as t from '../src';
import { run, typeErrors } from './support/compiler';

const [string, number] = [t.stringType(), t.numberType()];
const T = t.identifierType('T');

/** The exports of statements that must also compile. */
function load(...statements) {
  expect(typeErrors(...statements)).toEqual([]);
  return run(...statements);
}

it('gives an interface generics, bases and methods', () => {
  const Named = t.interfaceBuilder('Named').addBody({ name: string });
  const Page = t
    .interfaceBuilder('Page')
    .addGeneric('T', {
      out: true,
      extends: t.identifierType(Named),
      default: t.identifierType(Named),
    })
    .extends(Named, t.globalType('Iterable', T))
    .addBody({ 'next-page': t.optional(string) })
    .addBody(
      t.methodBuilder('at').addParameter('index', number).setReturnType(T),
    );
  const use = `
    declare const page: Page;
    const names: (string | undefined)[] = [page.name, page.at(0).name, page['next-page'], [...page][0].name];
    type Wrong = Page<number>;
  `;
  expect(typeErrors(Named, Page, use)).toEqual([
    "Type 'number' does not satisfy the constraint 'Named'.",
  ]);
});

it('adds to a type alias from left to right, starting at never', () => {
  const [A, B, C] = ['A', 'B', 'C'].map((name) => t.identifierType(name));
  const empty = t.typeAliasBuilder('X');
  expect(String(empty)).toBe('type X = never;');
  expect(String(empty.addUnion())).toBe('type X = never;');
  expect(String(empty.addUnion(A).addUnion(B).addIntersection(C))).toBe(
    'type X = (A | B) & C;',
  );
});

it('gives a function overloads, defaults and rest parameters', () => {
  const twice = t
    .functionBuilder('twice')
    .markExport()
    .addOverload(t.functionType({ x: string }, string))
    .addOverload(t.functionType({ x: number }, number))
    .addParameter('x', t.anyType())
    .addBody(t.code`return x + x;`);
  const sum = t
    .functionBuilder('sum')
    .markExport()
    .addParameter('first', number, { default: 10 })
    .addParameter('others', t.arrayType(number), { rest: true })
    .addBody(t.code`return others.reduce((a, b) => a + b, first);`);
  const made = load(twice, sum, "twice('a') satisfies string;");
  expect([made.twice('a'), made.sum(), made.sum(1, 2)]).toEqual(['aa', 10, 3]);
  expect(typeErrors(twice, 'twice(true);')).toEqual([
    expect.stringContaining('No overload'),
  ]);
});

it('makes async functions and generators', async () => {
  const ticks = t
    .functionBuilder('ticks')
    .markExport()
    .markAsync()
    .markGenerator()
    .addBody(t.code`yield ${t.awaited(t.call('Promise.resolve', 7))};`);
  expect(await load(ticks).ticks().next()).toEqual({ value: 7, done: false });
});

it('narrows with a type predicate', () => {
  const isText = t
    .functionBuilder('isText')
    .addParameter('x', t.unknownType())
    .setReturnType(t.predicateType('x', string))
    .addBody(t.code`return !!x;`);
  expect(typeErrors(isText, '(x: unknown) => isText(x) && x.length;')).toEqual(
    [],
  );
});

it('gives a class a base, modifiers, accessors and parameter properties', () => {
  const Sized = t.interfaceBuilder('Sized').addBody({ size: number });
  const describe = t.methodBuilder('describe').setReturnType(string);
  const Shape = t
    .classBuilder('Shape')
    .markAbstract()
    .addGeneric('T')
    .addBody(
      t
        .constructorBuilder()
        .addParameter('tag', T, { access: 'protected', readonly: true }),
      describe.markAbstract(),
    );
  const size = t.member('this', t.privateName('size'));
  const Square = t
    .classBuilder('Square')
    .markExport()
    .extends(Shape, string)
    .implements(Sized)
    .addBody(
      t.fieldBuilder('sides').markStatic().markReadonly().setAssignment(4),
      t.fieldBuilder(t.privateName('size')).setAssignment(1),
      t.fieldBuilder('later').markDefinite().setType(string),
      t.fieldBuilder('note').markDeclare().markOptional().setType(string),
      t.constructorBuilder().addBody(t.call('super', 'square')),
      t.getterBuilder('size').addBody(t.code`return ${size};`),
      t
        .setterBuilder('size')
        .addParameter('to', number)
        .addBody(t.binary(size, '=', t.identifier('to'))),
      describe.markOverride().addBody(t.code`return this.tag + this.size;`),
      t.methodBuilder('constructor').addBody(t.code`return 'a method';`),
    );
  const made = load(Sized, Shape, Square).Square;
  const square = Object.assign(new made(), { size: 3 });
  expect([made.sides, square.describe(), square.constructor()]).toEqual([
    4,
    'square3',
    'a method',
  ]);
  expect(Object.keys(square)).toEqual(['tag', 'later']);
  expect(
    typeErrors(Sized, Shape, Square, 'new Shape(1); new Square().tag;'),
  ).toEqual([
    expect.stringContaining('abstract class'),
    expect.stringContaining('is protected'),
  ]);
});

it('decorates classes, methods and fields', () => {
  const log = `
    export const seen: string[] = [];
    const note = (label: string) => (_: unknown, { kind }: DecoratorContext) => void seen.push(label + kind);
  `;
  const Pet = t
    .classBuilder('Pet')
    .markExport()
    .addDecorator(t.call('note', 'a '))
    .addBody(
      t.methodBuilder('feed').addDecorator(t.call('note', 'b ')),
      t
        .fieldBuilder('age')
        .setAssignment(0)
        .addDecorator(
          t.conditional(
            t.identifier('seen'),
            t.call('note', 'c '),
            t.call('note', ''),
          ),
        ),
    );
  expect(load(log, Pet).seen).toEqual(['b method', 'c field', 'a class']);
});

it('quotes the names of enum members, and keeps their values', () => {
  const Quality = ['4k', '', 'hd'].reduce(
    (builder, text) => builder.addMember(text, text),
    t.enumBuilder('Quality').markExport(),
  );
  expect(load(Quality).Quality).toEqual({ '4k': '4k', '': '', hd: 'hd' });
  expect(() => Quality.addMember('none', null)).toThrow(
    /Put other values in a union/,
  );
});

it('counts on in a const enum', () => {
  const Level = t
    .enumBuilder('Level')
    .markConst()
    .addMember('Low', -1)
    .addMember('High');
  expect(String(Level)).toMatch(/^const enum Level/);
  expect(load(Level, 'export const high = Level.High;').high).toBe(0);
});

it('declares things that exist elsewhere, without bodies', () => {
  const version = t.variableBuilder('VERSION').setType(string);
  const ping = t.functionBuilder('ping').setReturnType(number);
  const Host = t
    .classBuilder('Host')
    .addBody(t.methodBuilder('stop').setReturnType(t.voidType()));
  const Own = t.interfaceBuilder('Own').markExport();
  expect(
    typeErrors(
      ping.markDeclare(),
      t.namespaceBuilder('net').markDeclare().addBody(Host, ping.markDeclare()),
      t.globalBuilder().addBody(version),
      Own,
      t.moduleBuilder('./a').addBody(Own.addBody({ added: number })),
      'new net.Host().stop(); (own: Own) => globalThis && VERSION.length * ping() * net.ping() * own.added;',
    ),
  ).toEqual([]);
});

it('exports from a namespace', () => {
  const limit = t.variableBuilder('limit', 'let').markExport().setAssignment(3);
  const api = t.namespaceBuilder('api').markExport().addBody(limit);
  expect(load(api).api).toEqual({ limit: 3 });
});

it.each([
  [
    'a variable',
    t.variableBuilder('a').setAssignment(1).markDefault(),
    'number',
  ],
  ['a function', t.functionBuilder('a').markDefault(), 'function'],
  ['a class', t.classBuilder('A').markDefault(), 'function'],
  ['an enum', t.enumBuilder('A').markDefault(), 'object'],
  ['data', t.exportDefault({ a: 1 }), 'object'],
  ['an interface', t.interfaceBuilder('A').markDefault(), 'undefined'],
  ['a type alias', t.typeAliasBuilder('A').markDefault(), 'undefined'],
])('makes %s the default export', (_, statement, type) => {
  const use = "import type Own from './a';";
  expect(typeErrors(statement, use)).toEqual([]);
  expect(typeof run(statement).default).toBe(type);
});

const from = t.importBuilder('./m');
const onward = t.exportBuilder('./m');

it.each([
  ["import './m';", from],
  [
    "import m, { type A, 'b-c' as b } from './m';",
    from
      .setDefault('m')
      .addNamed('A', { typeOnly: true })
      .addNamed('b-c', { as: 'b' }),
  ],
  [
    "import * as m from './m';\nimport { a } from './m';",
    from.setNamespace('m').addNamed('a'),
  ],
  [
    "import type M from './m';\nimport type { A } from './m';",
    from.markTypeOnly().setDefault('M').addNamed('A', { typeOnly: true }),
  ],
  [
    "import m from './m' with { type: 'json' };",
    from.setDefault('m').setAttributes({ type: 'json' }),
  ],
  ["export * from './m';", onward.markAll()],
  ["export type * as m from './m';", onward.markTypeOnly().setNamespace('m')],
  [
    "export { default as a } from './m';",
    onward.addNamed('default', { as: 'a' }),
  ],
  ["export { a as 'b-c' };", t.exportBuilder().addNamed('a', { as: 'b-c' })],
])('prints %j', (text, statement) => {
  expect(String(statement)).toBe(text);
});
