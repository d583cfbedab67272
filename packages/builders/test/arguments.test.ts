import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import * as api from '../src/api';
import * as ast from '../src/ast';
import { isNode } from '../src/internal';
import { printWithCompiler } from './support/compiler';

const t = api;
const [A, B] = ['A', 'B'].map((name) => t.identifierType(name));
const a = t.identifier('a');
const signature = t.functionType({}, A);

/** For each function, a call that fills all its parameters. */
const FUNCTIONS = {
  anyType: [],
  arrayPattern: [['a'], {}],
  arrayType: [A],
  arrowFunction: [['a'], 1],
  asConst: [1],
  asType: [a, A],
  awaited: [a],
  bigintType: [1n],
  binary: [a, '+', 1],
  booleanType: [true],
  call: ['f'],
  callSignature: [signature, {}],
  classBuilder: ['A'],
  conditional: [a, 1, 2],
  conditionalType: [A, A, A, A],
  construct: ['A'],
  constructorBuilder: [],
  constructorType: [{}, A],
  entry: ['a', 1, {}],
  enumBuilder: ['A'],
  exportBuilder: ['m'],
  exportDefault: [1],
  external: ['m', 'a'],
  externalDefault: ['m', 'a'],
  externalNamespace: ['m', 'a'],
  fieldBuilder: ['a'],
  fromNode: [ts.factory.createNull(), {}],
  functionBuilder: ['f'],
  functionType: [{}, A],
  getterBuilder: ['a'],
  globalBuilder: [],
  globalType: ['Map'],
  globalValue: ['Map'],
  identifier: ['a'],
  identifierType: ['A'],
  join: [[a], ', '],
  raw: ['a'],
  rawType: ['A'],
  importBuilder: ['m'],
  indexSignature: [A, A, {}],
  indexedType: [A, 'a'],
  inferType: ['A', {}],
  interfaceBuilder: ['A'],
  intersectionType: [A],
  isTscgenError: [new Error()],
  keyofType: [A],
  literalType: [1],
  mappedType: ['K', A, A, {}],
  member: ['a', 'b'],
  methodBuilder: ['a'],
  moduleBuilder: ['m'],
  namespaceBuilder: ['a'],
  neverType: [],
  nonNull: [a],
  nullType: [],
  numberType: [1],
  objectLiteral: [{ a: 1 }],
  objectPattern: [{ a: 'b' }, {}],
  objectType: [{ a: A }],
  optional: [A],
  predicateType: ['a', A, {}],
  privateName: ['a'],
  property: [A, {}],
  readonlyType: [t.arrayType(A)],
  recordType: [A, A],
  restType: [A],
  satisfies: [a, A],
  setterBuilder: ['a'],
  spread: [a],
  stringType: ['a'],
  symbolType: [],
  taggedTemplate: ['a'],
  templateLiteralType: ['a'],
  templateString: ['a'],
  toIdentifier: ['a b', 'pascal'],
  toNode: [A, {}],
  toNodes: [A, {}],
  tupleType: [A],
  typeAliasBuilder: ['A'],
  typeofType: ['a'],
  unary: ['!', a],
  undefinedType: [],
  unionType: [A],
  uniqueNames: [['a'], 'pascal', {}],
  unknownType: [],
  value: [1],
  variableBuilder: ['a', 'let'],
  voidType: [],
  when: [true],
};

/** The same for each method; `mark…` takes nothing. */
const METHODS = {
  addBody: [t.code`a;`],
  addDecorator: ['a'],
  addDoc: ['One.'],
  addGeneric: ['T', {}],
  addIntersection: [A],
  addMember: ['a', 1, {}],
  addNamed: ['a', {}],
  addOverload: [signature, 'One.'],
  addParameter: ['b', A, {}],
  addTypeArguments: [A],
  addUnion: [A],
  extends: [A],
  implements: [A],
  setAccess: ['private'],
  setAssignment: [1],
  setAttributes: [{ type: 'json' }],
  setDefault: ['a'],
  setNamespace: ['a'],
  setReturnType: [A],
  setType: [A],
};

/** For what takes any number of arguments, one more that must show. */
const MORE = {
  addBody: t.code`b;`,
  addDecorator: 'b',
  addDoc: 'Two.',
  addIntersection: B,
  addTypeArguments: B,
  addUnion: B,
  bigintType: 2n,
  booleanType: false,
  call: 2,
  construct: 2,
  extends: B,
  globalType: B,
  identifierType: B,
  implements: B,
  intersectionType: B,
  member: 'c',
  numberType: 2,
  objectLiteral: { b: 2 },
  objectType: { b: B },
  stringType: 'b',
  taggedTemplate: 'b',
  templateLiteralType: B,
  templateString: a,
  tupleType: B,
  typeofType: B,
  unionType: B,
  when: B,
};

/** A class and a tag. */
const LEFT_OUT = ['TscgenError', 'code'];

const functions = Object.entries({ ...api, ...ast })
  .filter(([name]) => !LEFT_OUT.includes(name))
  .map(([name, run]) => ({ title: name, name, run, args: FUNCTIONS[name] }));

const methods = functions.flatMap(({ title, run, args = [] }) => {
  // An arrow function with a result can't be given a body.
  const node = title === 'arrowFunction' ? run() : run(...args);
  if (!isNode(node)) return [];
  const names = Object.getOwnPropertyNames(Object.getPrototypeOf(node));
  return names
    .filter((name) => name !== 'constructor')
    .map((name) => ({
      title: `${title}().${name}`,
      name,
      run: node[name].bind(node),
      args: name.startsWith('mark') ? [] : METHODS[name],
    }));
});

/** A result as text, even one that is too unfinished to print. */
function show(result) {
  return JSON.stringify(result, (_, part) => {
    if (typeof part?.kind === 'number') return printWithCompiler([part]);
    return typeof part === 'bigint' ? String(part) : part;
  });
}

function worksAlone({ run, args }) {
  try {
    run(...args.slice(0, 1));
    return true;
  } catch {
    return false;
  }
}

describe('every function and method', () => {
  const toString = { name: 'toString', run: A.toString.bind(A), args: [] };
  const all = [...functions, ...methods, { title: 'toString', ...toString }];

  it('has a sample call here', () => {
    expect(all.filter(({ args }) => !args).map(({ title }) => title)).toEqual(
      [],
    );
  });

  it('counts one more argument, or refuses it', () => {
    for (const { title, name, run, args } of all) {
      const plain = show(run(...args));
      if (Object.hasOwn(MORE, name)) {
        expect(show(run(...args, MORE[name])), title).not.toBe(plain);
        continue;
      }
      for (const extra of ['b', 7, false, null, B, args.at(-1) ?? {}]) {
        expect(() => run(...args, extra), title).toThrow(
          new RegExp(`^${name}\\(\\) takes .*, so it has no use for`),
        );
      }
      expect(show(run(...args, undefined)), title).toBe(plain);
    }
  });

  it('takes only the item from map and flatMap', () => {
    const callbacks = all
      .filter(({ name }) => !['call', 'construct', 'when'].includes(name))
      .filter(worksAlone)
      // Given one argument, these take the missing ones as `undefined`.
      .filter(({ name }) => !['conditional', 'entry', 'unary'].includes(name));
    expect(callbacks.length).toBeGreaterThan(200);
    for (const { title, run, args } of callbacks) {
      const items = [args[0], args[0]];
      const alone = run(...args.slice(0, 1));
      expect(items.map(run).map(show), title).toEqual([alone, alone].map(show));
      expect(items.flatMap(run).map(show), title).toEqual(
        [alone, alone].flat().map(show),
      );
    }
  });
});

it('says what was too much, and what to do', () => {
  expect(() => t.literalType('a', 'b')).toThrow(
    expect.objectContaining({
      code: 'invalid-argument',
      message:
        'literalType() takes one argument, so it has no use for the text "b".\n' +
        '  For several, use unionType(...values.map(literalType)).',
    }),
  );
  expect(() => ast.toNode(A, B)).toThrow(/one node in each call/);
});

it('makes a union of booleans', () => {
  expect(String(t.booleanType(true, false, true))).toBe('true | false');
  expect([true, undefined].map(t.booleanType).join()).toBe('true,boolean');
  expect(() => t.booleanType(true, 'no')).toThrow(/needs a boolean/);
});

it('works as the callback of other loops', () => {
  const flags = new Set([true, false]);
  expect(Array.from(flags, t.booleanType).join()).toBe('true,false');
  expect(Array.from([5, 6, 7], t.literalType).join()).toBe('5,6,7');
  expect(String(['a', 'b'].reduce(t.indexedType, A))).toBe("A['a']['b']");
  expect(() => flags.forEach(t.literalType)).not.toThrow();
  expect(() => new Map([[A, 1]]).forEach(t.literalType)).not.toThrow();
});

it('tells an index from a number given by mistake', () => {
  function* rows() {
    for (const row of ['ab', 'cd', 'ef']) yield Array.from(row, t.value);
  }
  expect(Array.from(rows(), t.value).join(' ')).toBe(
    "['a', 'b'] ['c', 'd'] ['e', 'f']",
  );
  expect(() => t.value(5, 1)).toThrow(/no use for 1/);
  expect(() => t.literalType(1, 2)).toThrow(/no use for 2/);
});

it('keeps arguments that only look like those of map', () => {
  expect(String(t.call('f', 0, ['f']))).toBe("f(0, ['f'])");
  expect(String(t.conditional(a, 0, [a]))).toBe('a ? 0 : [a]');
  expect(String(t.templateString('a', 'name', a))).toBe('`aname${a}`');
  const member = t.enumBuilder('E').addMember('doc', 'doc', { doc: 'doc' });
  expect(String(member)).toContain("doc = 'doc'");
});
