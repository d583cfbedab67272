import fc from 'fast-check';
import * as t from '../../../src';
import {
  BINARY_OPERATORS,
  isAssignment,
  UNARY_OPERATORS,
} from '../../../src/nodes/operators';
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
  when,
} from './combinators';

/** Any expression. */
export function expressions(parts) {
  const {
    text,
    free,
    depth,
    type,
    expression,
    valueName,
    typeName,
    key,
    doc,
    runnable,
    body,
    withBody,
    argument,
    invocation,
  } = parts;
  const access = chain(
    of(t.member, expression, fc.oneof(key, key, fc.nat(9), expression)),
    { markOptional: mark },
  );
  const operators = BINARY_OPERATORS.filter(
    (operator) => !isAssignment(operator),
  );
  return fc.oneof(
    depth,
    fc.oneof(
      { weight: 3, arbitrary: valueName.map((name) => t.identifier(name)) },
      {
        weight: 2,
        arbitrary: of(
          t.value,
          fc.oneof(
            text,
            fc.integer(),
            fc.double(),
            fc.bigInt(-9n, 9n),
            flag(),
            one(null, undefined, /a\/b/g, new Date(0)),
          ),
        ),
      },
      one(
        t.identifier('this'),
        t.external('zoo', 'feed'),
        t.globalValue('Date'),
      ),
      ...when(
        free,
        one(
          'a + b',
          'f(x)',
          '{ a: 1 }',
          '(x) => x',
          'a ? b : c',
          'a // note',
          'new A',
          'a?.b',
          'function () {}',
        )
          .map(t.raw)
          .map((node) => t.call('use', t.nonNull(node))),
      ),
    ),
    of(t.value, fc.oneof(some(argument, 4), some(fc.integer(), 30))),
    {
      weight: 2,
      arbitrary: of(
        (data, other) =>
          t.objectLiteral(Object.fromEntries(data), ...(other ? [other] : [])),
        named(key, expression, 4),
        rarely(
          fc.oneof(
            of(t.spread, expression),
            of(
              (name, inner, doc) => t.entry(name, inner, { doc }),
              expression,
              expression,
              doc,
            ),
            chain(key.map(t.methodBuilder), withBody),
          ),
        ),
      ),
    },
    { weight: 2, arbitrary: access },
    {
      weight: 3,
      arbitrary: chain(
        invocation(t.call, fc.oneof(valueName, expression, access)),
        { markOptional: mark },
      ),
    },
    of(
      (root, links) =>
        links.reduce(
          (object, [name, args]) => t.call(t.member(object, name), ...args),
          root,
        ),
      expression,
      some(tuple(valueName, some(expression, 1)), 4),
    ),
    invocation(t.construct, fc.oneof(typeName, expression)),
    chain(of(t.arrowFunction, fc.constant([]), expression), runnable),
    chain(fc.constant(t.arrowFunction()), {
      ...runnable,
      addBody: maybe(body),
    }),
    {
      weight: 3,
      arbitrary: of(
        t.binary,
        expression,
        one(...operators, '&&', '||', '??', '+', '<', '>'),
        expression,
      ),
    },
    of(
      t.binary,
      one(t.identifier('item'), t.identifier('this.item.size')),
      one('=', '+=', '??='),
      expression,
    ),
    of(
      t.unary,
      one(...UNARY_OPERATORS.filter((operator) => operator !== 'delete')),
      expression,
    ),
    // Outside an async function, only these are read as `await`.
    of(
      t.awaited,
      fc.oneof(
        fc.constant(t.identifier('response')),
        invocation(t.call, fc.constant('client.send')),
      ),
    ),
    of(t.conditional, expression, expression, expression),
    some(fc.oneof(text, expression)).map((parts) => t.templateString(...parts)),
    chain(
      of(
        (tag, parts) => t.taggedTemplate(tag, ...parts),
        fc.oneof(valueName, expression, access),
        some(fc.oneof(text, expression)),
      ),
      { addTypeArguments: rarely(once(type)) },
    ),
    fc.oneof(
      of(t.asType, expression, type),
      of(t.satisfies, expression, type),
      of(t.asConst, expression),
      of(t.nonNull, expression),
    ),
  );
}
