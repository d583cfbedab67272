import type {
  Call,
  Construct,
  Entry,
  Expression,
  MemberAccess,
  ObjectLiteral,
  Spread,
  TaggedTemplate,
} from '../nodes/expressions';
import type { Doc } from '../nodes/doc';
import type { Key, Method } from '../nodes/members';
import { isNode } from '../nodes/node';
import {
  BINARY_OPERATORS,
  isAssignment,
  UNARY_OPERATORS,
  type BinaryOperator,
  type UnaryOperator,
} from '../nodes/operators';
import type { Target } from '../nodes/statements';
import type { TypeNode } from '../nodes/types';
import { presentParts, type Omittable } from '../nodes/when';
import { checkArguments, isMapCall } from './arguments';
import { create, list, NONE, withMethods } from './create';
import { toDocComment } from './doc';
import {
  expectOneOf,
  expectOptions,
  expectType,
  isRecord,
  refuseArgument,
  refuseRepeat,
} from './expect';
import { expectPlainMethod } from './methods';
import { createMember, toKey, toTarget } from './names';
import { interleave } from './template-parts';
import { update } from './update';
import {
  createConstruct,
  hasTypeArguments,
  toArgument,
  toEntries,
  value,
} from './value';

const createCall = withMethods<Call>({
  ...hasTypeArguments,
  markOptional() {
    return update(this, { optional: true });
  },
});

/**
 * Reads a property, with a dot where the key allows it and brackets elsewhere.
 *
 * @example member('response', 'headers', 'content-type')
 */
export function member(
  object: Target,
  key: Key | number,
  ...more: (Key | number)[]
): MemberAccess {
  const access = (from: Expression, by: Key | number): MemberAccess =>
    createMember({
      kind: 'member',
      object: from,
      key: typeof by === 'number' ? value(by) : toKey(by, 'member'),
      optional: false,
    });
  return more.reduce(access, access(toTarget(object, 'member'), key));
}

/**
 * Calls a function. Each argument is an expression, a `spread`, or data.
 *
 * @example call('console.log', 'ready', { port: 80 })
 */
export function call(callee: Target, ...args: unknown[]): Call {
  return createCall({
    kind: 'call',
    callee: toTarget(callee, 'call'),
    typeArguments: NONE,
    args: list(args.map(toArgument)),
    optional: false,
  });
}

/** `new callee(...args)`. */
export function construct(callee: Target, ...args: unknown[]): Construct {
  return createConstruct({
    kind: 'construct',
    callee: toTarget(callee, 'construct'),
    typeArguments: NONE,
    args: list(args.map(toArgument)),
  });
}

/** `left operator right`. Each side is an expression, or data. */
export function binary(
  left: unknown,
  operator: BinaryOperator,
  right: unknown,
): Expression {
  checkArguments('binary', arguments, 3);
  expectOneOf(operator, BINARY_OPERATORS, 'binary');
  if (isAssignment(operator) && !isAssignable(left)) {
    refuseArgument(
      'binary',
      `an identifier or a member before ${operator}`,
      left,
    );
  }
  return create({
    kind: 'binary',
    left: value(left),
    operator,
    right: value(right),
  });
}

function isAssignable(target: unknown): boolean {
  const kinds = ['identifier', 'member', 'reference', 'code', 'raw'];
  return isNode(target) && kinds.includes(target.kind);
}

/** `!operand`, `-operand`, `typeof operand` and the like. */
export function unary(operator: UnaryOperator, operand: unknown): Expression {
  checkArguments('unary', arguments, 2);
  expectOneOf(operator, UNARY_OPERATORS, 'unary');
  return create({ kind: 'unary', operator, operand: value(operand) });
}

/** `await operand`. */
export function awaited(operand: unknown): Expression {
  checkArguments('awaited', arguments, 1);
  return create({ kind: 'unary', operator: 'await', operand: value(operand) });
}

/** `test ? whenTrue : whenFalse`. */
export function conditional(
  test: unknown,
  whenTrue: unknown,
  whenFalse: unknown,
): Expression {
  checkArguments('conditional', arguments, 3);
  return create({
    kind: 'conditional',
    test: value(test),
    whenTrue: value(whenTrue),
    whenFalse: value(whenFalse),
  });
}

/** `...items`, for an array, an `objectLiteral` or a call. */
export function spread(items: unknown): Spread {
  checkArguments('spread', arguments, 1);
  return create({ kind: 'spread', value: value(items) });
}

/**
 * A template string. Strings are its text, and the rest go in `${…}`.
 *
 * @example templateString('/pets/', identifier('id'))
 */
export function templateString(...parts: (string | Expression)[]): Expression {
  if (isMapCall(parts)) parts.length = 1;
  return create({ kind: 'templateString', ...interleave(parts, value) });
}

const createTaggedTemplate = withMethods<TaggedTemplate>(hasTypeArguments);

/**
 * A tagged template. Strings are its text, which the tag receives exactly, line
 * breaks and indentation included. The rest go in `${…}`.
 *
 * @example taggedTemplate(external('graphql-tag', 'gql'), '\n  query { pets }\n')
 */
export function taggedTemplate(
  tag: Target,
  ...parts: (string | Expression)[]
): TaggedTemplate {
  if (isMapCall(arguments)) return taggedTemplate(tag);
  return createTaggedTemplate({
    kind: 'taggedTemplate',
    tag: toTarget(tag, 'taggedTemplate'),
    typeArguments: NONE,
    ...interleave(parts, value),
  });
}

function cast(
  operand: unknown,
  operator: 'as' | 'satisfies',
  type: TypeNode,
): Expression {
  return create({ kind: 'cast', operand: value(operand), operator, type });
}

/** `operand as type`. */
export function asType(operand: unknown, type: TypeNode): Expression {
  checkArguments('asType', arguments, 2);
  return cast(operand, 'as', expectType(type, 'asType'));
}

/** `operand as const`. */
export function asConst(operand: unknown): Expression {
  checkArguments('asConst', arguments, 1);
  return cast(operand, 'as', create({ kind: 'keywordType', keyword: 'const' }));
}

/** `operand satisfies type`. */
export function satisfies(operand: unknown, type: TypeNode): Expression {
  checkArguments('satisfies', arguments, 2);
  return cast(operand, 'satisfies', expectType(type, 'satisfies'));
}

/** `operand!`. */
export function nonNull(operand: unknown): Expression {
  checkArguments('nonNull', arguments, 1);
  return create({ kind: 'nonNull', operand: value(operand) });
}

/** A property of an `objectLiteral`, when it has a computed key or a doc. */
export function entry(
  key: string | Expression,
  data: unknown,
  options: { readonly doc?: Doc } = {},
): Entry {
  checkArguments('entry', arguments, 3);
  expectOptions(options, ['doc'], 'entry');
  return create({
    kind: 'entry',
    key: toKey(key, 'entry'),
    value: value(data),
    doc: toDocComment(options.doc, 'entry'),
  });
}

/**
 * An object with more in it than data: spreads, entries and methods.
 *
 * @example objectLiteral(spread(identifier('defaults')), { port: 80 })
 */
export function objectLiteral(
  ...parts: Omittable<
    Readonly<Record<string, unknown>> | Entry | Spread | Method
  >[]
): Expression {
  if (isMapCall(parts)) parts.length = 1;
  const members = presentParts(parts).flatMap(
    (part): ObjectLiteral['members'] => {
      if (isRecord(part)) return toEntries(part);
      if (isNode(part)) {
        if (part.kind === 'entry' || part.kind === 'spread') return [part];
        if (part.kind === 'method') {
          return [expectPlainMethod(part, 'objectLiteral')];
        }
      }
      const wanted = 'an object, an entry, a spread or a method';
      return refuseArgument('objectLiteral', wanted, part);
    },
  );
  const keys = new Set<string>();
  for (const part of members) {
    if (part.kind !== 'entry' || typeof part.key !== 'string') continue;
    if (keys.has(part.key)) refuseRepeat('objectLiteral', part.key);
    keys.add(part.key);
  }
  return create({ kind: 'object', members: list(members) });
}
