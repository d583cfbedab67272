import { expect, it } from 'vitest';
import * as t from '../src';

const string = t.stringType();
const Pet = t.interfaceBuilder('Pet');
const f = t.functionBuilder('f');
const C = t.classBuilder('C');
const E = t.enumBuilder('E');

function errorOf(make) {
  try {
    return `No error; made ${make()}`;
  } catch (error) {
    return t.isTscgenError(error) ? `${error.code}: ${error.message}` : error;
  }
}

it('names the call, the cause and the way out', () => {
  expect(errorOf(() => t.interfaceBuilder('pet-owner'))).toBe(
    'invalid-name: interfaceBuilder() can\'t use "pet-owner" as a name: it is not an identifier.\n' +
      "  toIdentifier(text, 'pascal') makes a legal one: PetOwner.",
  );
});

it.each([
  [() => t.functionBuilder('switch'), /reserved.*switch_/s],
  [() => t.typeAliasBuilder('string'), /reserved.*String/s],
  [() => t.variableBuilder('undefined'), /reserved/],
  [() => t.identifierType('A[]'), /not an identifier/],
  [() => t.identifier('a; b()'), /not an identifier/],
  [() => t.importBuilder('m').addNamed('default'), /reserved/],
  [() => E.addMember('1', 1), /even in quotes.*_1/s],
  [() => E.addMember('a').addMember('a'), /"a" twice.*uniqueNames/s],
  [() => Pet.addBody({ a: string }).addBody({ a: string }), /"a" twice/],
  [() => f.addParameter('a').addParameter('a'), /"a" twice/],
  [() => f.addGeneric('T').addGeneric('T'), /"T" twice/],
  [() => t.objectLiteral({ a: 1 }, t.entry('a', 2)), /"a" twice/],
])('refuses a bad name: %$', (make, message) => {
  expect(errorOf(make)).toMatch(/^invalid-name: /);
  expect(errorOf(make)).toMatch(message);
});

it.each([
  [() => t.interfaceBuilder(undefined), /needs a name, but got undefined/],
  [() => Pet.addBody({ id: 'string' }), /a type for "id".*stringType\(text\)/s],
  [() => Pet.addBody({ id: t.stringType }), /Call it/],
  [() => t.unionType([string]), /Spread the list/],
  [() => t.arrayType(Promise.resolve(string)), /Await it first/],
  [() => t.arrayType(Pet), /identifierType\(builder\)/],
  [() => t.arrayType(t.optional(string)), /go directly in a body/],
  [() => t.stringType(1), /needs a string, but got 1/],
  [() => t.numberType(NaN), /finite number/],
  [() => t.readonlyType(string), /globalType\('Readonly'/],
  [() => t.rawType(' '), /the text of a type/],
  [
    () => t.property(string, { optinal: true }),
    /no option "optinal".*optional, readonly, doc/s,
  ],
  [() => t.tupleType(t.optional(string), string), /out of order/],
  [() => t.typeofType(t.member('a', 'b-c')), /indexedType/],
  [() => Pet.addDoc({ tags: { '@see': 'a' } }), /without the @/],
  [
    () => Pet.addGeneric('A', { default: string }).addGeneric('B'),
    /follows one that has a default/,
  ],
  [
    () => Pet.addBody(t.methodBuilder('m').markStatic()),
    /only a class can have/,
  ],
  [
    () => Pet.addBody(t.methodBuilder('m').addBody(t.code`a;`)),
    /can't have a body/,
  ],
  [() => f.addBody('return 1;'), /Write it as code`…`/],
  [
    () => f.addParameter('a', string, { optional: true }).addParameter('b'),
    /follows an optional one/,
  ],
  [
    () => f.addParameter('a', string, { rest: true }).addParameter('b'),
    /follows a rest parameter/,
  ],
  [
    () => f.addParameter('a', string, { access: 'private' }),
    /not in a constructor/,
  ],
  [
    () => t.arrowFunction([], 1).addBody(t.code`a;`),
    /both a result and a body/,
  ],
  [() => C.addBody({ a: string }), /fieldBuilder\(\)/],
  [() => C.addBody(t.setterBuilder('a')), /A setter has one parameter/],
  [() => E.addMember('a', 'a').addMember('b'), /Give it a value/],
  [() => t.variableBuilder('a'), /has no value.*setAssignment/s],
  [() => t.binary(1, '<>', 2), /one of "="/],
  [() => t.binary(1, '=', 2), /an identifier or a member/],
  [() => t.external('m', 'default'), /externalDefault/],
  [() => t.exportBuilder().markAll(), /needs a module/],
  [() => t.toIdentifier('a', 'kebab'), /one of "camel", "pascal"/],
  [() => t.uniqueNames('abc'), /needs a list/],
  [() => t.uniqueNames(['a'], 'camel', { reserve: [] }), /no option "reserve"/],
])('refuses a bad argument: %$', (make, message) => {
  expect(errorOf(make)).toMatch(/^invalid-argument: /);
  expect(errorOf(make)).toMatch(message);
});

it("puts the place, details and hint of a generator's own error in its message", () => {
  const error = new t.TscgenError('no-id', 'A row has no id.', {
    location: { file: 'rows.yaml', line: 3 },
    details: ['name: Ada'],
    hint: 'Add one.',
  });
  expect(error.message).toBe(
    'A row has no id.\n  rows.yaml:3\n  name: Ada\n  Add one.',
  );
  expect([error, new Error('other'), null].map(t.isTscgenError)).toEqual([
    true,
    false,
    false,
  ]);
});
