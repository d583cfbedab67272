import * as t from '../../src';

const A = t.identifierType('A');
const a = t.identifier('a');
const method = t.methodBuilder('m');
const f = t.functionBuilder('f');
const C = t.classBuilder('C');

// Each function adds one level. Those in a list take turns.
const types = {
  array: (x) => t.arrayType(x),
  tuple: (x) => t.tupleType(A, x),
  'rest element': (x) => t.tupleType(t.restType(x)),
  property: (x) => t.objectType({ key: t.optional(x) }),
  'index signature': (x) => t.objectType(t.indexSignature(t.stringType(), x)),
  'call signature': [
    (x) => t.callSignature(t.functionType({}, x)),
    t.objectType,
  ],
  'method result': [
    (x) => method.addParameter('a').setReturnType(x),
    t.objectType,
  ],
  'method parameter': [(x) => method.addParameter('a', x), t.objectType],
  'union and intersection': [
    (x) => t.unionType(A, x),
    (x) => t.intersectionType(A, x),
  ],
  'type argument': (x) => t.recordType(A, x),
  'only type argument': (x) => t.globalType('Promise', x),
  typeof: (x) => t.typeofType('a', x),
  keyof: (x) => t.keyofType(x),
  'indexed object': (x) => t.indexedType(x, A),
  index: (x) => t.indexedType(A, x),
  parameter: (x) => t.functionType({ a: x }, A),
  result: (x) => t.functionType({ a: A }, x),
  constraint: (x) => t.functionType({}, A).addGeneric('T', { extends: x }),
  'mapped keys': (x) => t.mappedType('K', x, A),
  'mapped value': (x) => t.mappedType('K', A, x),
  check: (x) => t.conditionalType(x, A, A, A),
  extends: (x) => t.conditionalType(A, x, A, A),
  'true branch': (x) => t.conditionalType(A, A, x, A),
  'false branch': (x) => t.conditionalType(A, A, A, x),
  infer: (x) => t.inferType('T', { extends: x }),
  template: (x) => t.templateLiteralType('-', x),
  code: (x) => t.code`Box<${x}>`,
};

const values = {
  array: (x) => t.value([1, x]),
  'array spread': (x) => t.value([t.spread(x)]),
  object: (x) => t.value({ property: x }),
  'object spread': (x) => t.objectLiteral(t.spread(x)),
  'computed key': (x) => t.objectLiteral(t.entry(x, 1)),
  'method key': [t.methodBuilder, t.objectLiteral],
  'method body': [(x) => method.addBody(x), t.objectLiteral],
  member: (x) => t.member(x, 'key'),
  key: (x) => t.member(a, x),
  callee: (x) => t.call(x, 1),
  argument: (x) => t.call('f', 1, x),
  'method argument': (x) => t.call(x.kind === 'call' ? 'a.b' : 'f', x),
  chain: [(x) => t.member(x, 'next'), t.call],
  callback: [(x) => t.arrowFunction([], x), (x) => t.call('f', x)],
  'callback body': [
    (x) => t.arrowFunction(['a']).addBody(x),
    (x) => t.call('a.b', x),
  ],
  'callback default': [
    (x) => t.arrowFunction().addParameter('a', A, { default: x }),
    (x) => t.call('f', x),
  ],
  'object argument': [(x) => t.value({ property: x }), (x) => t.call('f', x)],
  'less than': (x) => t.binary(1, '<', x),
  constructed: (x) => t.construct(x),
  'argument of new': (x) => t.construct('A', x),
  'arrow result': (x) => t.arrowFunction(['a'], x),
  'arrow body': (x) => t.arrowFunction().addBody(x),
  default: (x) => t.arrowFunction().addParameter('a', A, { default: x }),
  unary: (x) => t.unary('!', x),
  await: (x) => t.awaited(x),
  left: (x) => t.binary(x, '+', 1),
  right: (x) => t.binary(1, '+', x),
  assignment: (x) => t.binary(a, '=', x),
  test: (x) => t.conditional(x, 1, 2),
  'true branch': (x) => t.conditional(a, x, 2),
  'false branch': (x) => t.conditional(a, 1, x),
  template: (x) => t.templateString('-', x),
  cast: (x) => t.asType(x, A),
  'non-null': (x) => t.nonNull(x),
  code: (x) => t.code`f(${x})`,
};

const statements = {
  function: (x) => f.addBody(x),
  namespace: (x) => t.namespaceBuilder('N').addBody(x),
  module: (x) => t.globalBuilder().addBody(x),
  class: [(x) => method.addBody(x), (x) => C.addBody(x)],
  code: (x) => t.code`
    if (a) {
      ${x}
    }
  `,
  join: (x) => t.join([x, t.code`a;`]),
};

const waysOf = (group, wrappers, leaf, declare) =>
  Object.entries(wrappers).map(([name, wrap]) => [
    `${group}: ${name}`,
    (levels) => {
      const turns = [wrap].flat();
      let node = leaf;
      for (let at = 0; at < levels; at++) node = turns[at % turns.length](node);
      return declare(node);
    },
  ]);

/** Pairs of a name, and a function that makes a statement with so many levels. */
export const NESTS = [
  ...waysOf('type', types, t.identifierType('leaf'), (type) =>
    t.typeAliasBuilder('Deep').setType(type),
  ),
  ...waysOf('value', values, t.identifier('leaf'), (value) =>
    t.variableBuilder('deep').setAssignment(value),
  ),
  ...waysOf('statement', statements, t.variableBuilder('leaf', 'let'), (x) =>
    f.addBody(x),
  ),
];
