import fc from 'fast-check';
import * as t from '../../../src';
import { isGenericName } from '../../../src/names/identifiers';
import {
  chain,
  flag,
  mark,
  maybe,
  named,
  of,
  once,
  one,
  rarely,
  some,
  tuple,
} from './combinators';
import { patterns } from './patterns';

// prettier-ignore
const VALUES = [
  'a', 'id', 'item', 'client', 'response', 'Factory', 'Date', 'größe',
  'aRatherLongName', 'anotherNameThatIsLongerStill', 'type', 'async', 'of', 'as',
  'get', 'namespace', 'declare', 'abstract', 'satisfies', 'from', 'readonly',
  'out', 'using',
];
// prettier-ignore
const TYPES = [
  'T', 'Key', 'Pet', 'Record', 'Date', 'SimpleUser', 'PullRequestReviewComment',
  'OrganizationSecretScanningAlertLocation', '型', 'out', 'of',
  'abstract', 'type', 'async', 'module',
];

/** What types, expressions and statements share: names, signatures and members. */
export function sharedParts(tie, text) {
  const valueName = one(...VALUES);
  const typeName = one(...TYPES);
  const key = fc.oneof(valueName, valueName, text);
  const doc = rarely(
    fc.oneof(
      text,
      fc.record({
        text,
        tags: fc.record({ deprecated: flag(), see: some(text, 2) }),
      }),
    ),
  );
  const generics = (type) =>
    rarely(
      of(
        (list, withDefaults) =>
          list.map(([name, [constraint, fallback]]) => [
            name,
            {
              extends: constraint,
              default: withDefaults ? fallback : undefined,
            },
          ]),
        named(typeName.filter(isGenericName), tuple(maybe(type), type), 2),
        flag(),
      ),
    );
  const [type, expression, statement] = ['type', 'expression', 'statement'].map(
    tie,
  );
  const plainPattern = patterns(valueName, key, fc.constant(undefined));
  const pattern = patterns(valueName, key, rarely(expression));
  const parameters = (type, extra = fc.constant({}), first = plainPattern) =>
    of(
      (list, ending, leading) => {
        const calls = list.map(([name, [annotation, options]], index) => [
          name,
          annotation,
          index === list.length - 1 && ending ? { [ending]: true } : options,
        ]);
        if (!leading) return calls;
        const [{ names }] = leading;
        return [leading, ...calls.filter(([name]) => !names.includes(name))];
      },
      named(valueName, tuple(maybe(type), extra)),
      one(undefined, undefined, 'optional', 'rest'),
      rarely(
        tuple(
          first,
          maybe(type),
          extra.map((all) => ({ default: all.default })),
        ),
      ),
    );

  const predicate = of(
    (name, inner, asserts) => t.predicateType(name, inner, { asserts }),
    one('a', 'item', 'this'),
    type,
    flag(),
  );
  const signature = {
    addGeneric: generics(type),
    addParameter: parameters(type),
  };
  const returns = maybe(once(fc.oneof(type, type, type, predicate)));
  const functionType = chain(
    of(t.functionType, fc.constant({}), fc.oneof(type, type, predicate)),
    signature,
  );
  const constructorType = chain(
    of(t.constructorType, fc.constant({}), type),
    signature,
  );
  const runnable = {
    addGeneric: generics(type),
    addParameter: parameters(
      type,
      fc.record({ default: rarely(expression) }),
      pattern,
    ),
    setReturnType: returns,
    markAsync: mark,
  };
  const body = once(fc.oneof(statement, expression));
  const withBody = {
    ...runnable,
    markGenerator: mark,
    addBody: maybe(body),
    addDoc: once(doc),
  };
  const properties = named(
    key,
    fc.oneof(
      type,
      of(
        (inner, optional, readonly, doc) =>
          t.property(inner, { optional, readonly, doc }),
        type,
        flag(),
        rarely(flag()),
        doc,
      ),
    ),
    4,
  ).map(Object.fromEntries);
  const index = of(
    (keys, inner, readonly, doc) =>
      t.indexSignature(keys, inner, { readonly, doc }),
    one(t.stringType(), t.numberType()),
    type,
    flag(),
    doc,
  );
  const getter = chain(key.map(t.getterBuilder), {
    setReturnType: maybe(once(type)),
  });
  const setter = chain(key.map(t.setterBuilder), {
    addParameter: once(valueName, maybe(type)),
  });
  const members = of(
    (first, other) => (other ? [first, other] : [first]),
    properties,
    rarely(
      fc.oneof(
        index,
        of(
          (inner, doc) => t.callSignature(inner, { doc }),
          fc.oneof(functionType, constructorType),
          doc,
        ),
        chain(key.map(t.methodBuilder), {
          ...signature,
          setReturnType: returns,
          markOptional: mark,
          addOverload: rarely(once(functionType, doc)),
        }),
        getter,
        setter,
      ),
    ),
  );
  const argument = fc.oneof(
    { weight: 6, arbitrary: expression },
    { weight: 1, arbitrary: of(t.spread, expression) },
  );
  const invocation = (build, callee) =>
    chain(
      of((target, args) => build(target, ...args), callee, some(argument)),
      { addTypeArguments: rarely(once(type)) },
    );
  return {
    type,
    expression,
    valueName,
    typeName,
    key,
    doc,
    generics,
    parameters,
    pattern,
    signature,
    returns,
    functionType,
    constructorType,
    runnable,
    body,
    withBody,
    index,
    getter,
    setter,
    members,
    argument,
    invocation,
  };
}
