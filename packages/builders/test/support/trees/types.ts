import fc from 'fast-check';
import * as t from '../../../src';
import { flag, maybe, named, of, one, rarely, some, when } from './combinators';

/** Any type. */
export function types(parts) {
  const {
    text,
    free,
    depth,
    type,
    valueName,
    typeName,
    key,
    functionType,
    constructorType,
    members,
  } = parts;
  const element = (kind, inner) =>
    ({ plain: inner, optional: t.optional(inner), rest: t.restType(inner) })[
      kind
    ];
  const modifier = one(undefined, true, 'remove');
  const infer = of(
    (name, constraint) => t.inferType(name, { extends: constraint }),
    typeName,
    maybe(type),
  );
  return fc.oneof(
    depth,
    fc.oneof(
      one(
        t.stringType(),
        t.numberType(),
        t.booleanType(),
        t.nullType(),
        t.unknownType(),
        t.voidType(),
        t.undefinedType(),
        t.identifierType('this'),
      ),
      typeName.map((name) => t.identifierType(name)),
      of(
        t.literalType,
        fc.oneof(
          text,
          text,
          fc.double({ noNaN: true, noDefaultInfinity: true }),
          fc.bigInt(-9n, 9n),
          flag(),
        ),
      ),
      some(text, 6).map((texts) => t.stringType(...texts)),
      one(
        t.globalType('Date'),
        t.identifierType('api.models.Pet'),
        t.external('zoo', 'Animal'),
        t.typeofType('item.size'),
      ),
      ...when(
        free,
        one(
          'A | B',
          '() => void',
          'keyof A',
          'Map<A, B>',
          'A extends B ? C : D',
          'A // note',
        ).map(t.rawType),
      ),
    ),
    {
      weight: 3,
      arbitrary: members.map((parts) => t.objectType(...parts)),
    },
    {
      weight: 3,
      arbitrary: some(type, 4).map((types) => t.unionType(...types)),
    },
    of(t.unionType, type, fc.constant(t.nullType())),
    some(type).map((types) => t.intersectionType(...types)),
    { weight: 2, arbitrary: of(t.arrayType, type) },
    of((inner) => t.readonlyType(t.arrayType(inner)), type),
    of(
      (name, args) => t.identifierType(name, ...args),
      typeName,
      some(type, 2, 1),
    ),
    of(t.recordType, type, type),
    of(
      (list, kind, isNamed) => {
        const pairs = list.map(([name, inner], at) => [
          name,
          at === list.length - 1 ? element(kind, inner) : inner,
        ]);
        return isNamed
          ? t.tupleType(Object.fromEntries(pairs))
          : t.tupleType(...pairs.map(([, inner]) => inner));
      },
      named(valueName, type),
      one('plain', 'optional', 'rest'),
      flag(),
    ),
    fc.oneof(functionType, functionType, constructorType),
    of(t.keyofType, type),
    of(t.indexedType, type, fc.oneof(type, key)),
    of(
      t.mappedType,
      typeName,
      type,
      type,
      fc.record({
        as: rarely(type),
        optional: modifier,
        readonly: modifier,
      }),
    ),
    of(
      t.conditionalType,
      type,
      fc.oneof(
        type,
        infer,
        of(t.arrayType, infer),
        of(t.unionType, infer, type),
        of(t.functionType, fc.constant({}), infer),
      ),
      type,
      type,
    ),
    some(fc.oneof(text, type)).map((parts) => t.templateLiteralType(...parts)),
    ...when(
      free,
      of((a, b) => t.code`Either<${a}, ${b}[]>`, type, type),
    ),
  );
}
