import { isTypeName } from '../names/identifiers';
import type { EntityName } from '../nodes/expressions';
import type { Target } from '../nodes/statements';
import type { TypeNode } from '../nodes/types';
import { checkArguments, isMapCall } from './arguments';
import { create, list } from './create';
import {
  expectOneOf,
  expectOptionalType,
  expectOptions,
  expectType,
  expectTypes,
  refuse,
  refuseArgument,
} from './expect';
import { expectName, toEntityName, toGlobal } from './names';
import { KEYWORDS, literalType } from './primitive-types';
import { interleave } from './template-parts';
import { append, keysIn } from './update';

function named(target: EntityName, args: TypeNode[], caller: string): TypeNode {
  if (target.kind === 'identifier' || target.kind === 'global') {
    expectName(target.name, caller, isTypeName);
  }
  const typeArguments = list(expectTypes(args, caller));
  return create({ kind: 'namedType', target, typeArguments });
}

function keywordNamed(name: unknown, args: unknown[]): TypeNode | undefined {
  return typeof name === 'string' &&
    args.length === 0 &&
    Object.hasOwn(KEYWORDS, name)
    ? KEYWORDS[name as keyof typeof KEYWORDS]
    : undefined;
}

export function toNamedType(
  target: unknown,
  args: TypeNode[],
  caller: string,
): TypeNode {
  return named(toEntityName(target, caller), args, caller);
}

/**
 * A type by its name, with type arguments if it takes any.
 *
 * @example identifierType('T')
 * @example identifierType(pages.ref('Page'), stringType())
 */
export function identifierType(target: Target, ...args: TypeNode[]): TypeNode {
  if (isMapCall(arguments)) return identifierType(target);
  return (
    keywordNamed(target, args) ?? toNamedType(target, args, 'identifierType')
  );
}

/** A built-in type, printed as `globalThis.Name` where a local name hides it. */
export function globalType(name: string, ...args: TypeNode[]): TypeNode {
  if (isMapCall(arguments)) return globalType(name);
  return (
    keywordNamed(name, args) ??
    named(toGlobal(name, 'globalType'), args, 'globalType')
  );
}

const RECORD = toGlobal('Record', 'recordType');

/** `Record<keys, values>`. */
export function recordType(keys: TypeNode, values: TypeNode): TypeNode {
  checkArguments('recordType', arguments, 2);
  return named(RECORD, [keys, values], 'recordType');
}

/** `element[]`. */
export function arrayType(element: TypeNode): TypeNode {
  const hint = 'Put several types in a unionType() or a tupleType().';
  checkArguments('arrayType', arguments, 1, hint);
  expectType(element, 'arrayType');
  return create({ kind: 'arrayType', element });
}

/** `readonly T[]` or `readonly [A, B]`. */
export function readonlyType(type: TypeNode): TypeNode {
  checkArguments('readonlyType', arguments, 1);
  const { kind } = expectType(type, 'readonlyType');
  if (kind !== 'arrayType' && kind !== 'tupleType') {
    const hint = "For other types, use globalType('Readonly', type).";
    refuseArgument('readonlyType', 'an arrayType or a tupleType', type, hint);
  }
  return create({ kind: 'operatorType', operator: 'readonly', type });
}

/**
 * What two members of a union share if one repeats the other. Keywords go
 * through `KEYWORDS`, because another copy of the package has nodes of its own
 * for them.
 */
function identityOf(type: TypeNode): unknown {
  if (type.kind === 'literalType') return type.value;
  if (type.kind !== 'keywordType' || type.keyword === 'const') return type;
  return KEYWORDS[type.keyword];
}

function identityAsKey(type: TypeNode): unknown[] {
  return [identityOf(type)];
}

/**
 * Flattens the types, and drops repeats and the member that changes nothing:
 * `never` in a union, `unknown` in an intersection.
 */
export function combine(
  kind: 'unionType' | 'intersectionType',
  given: readonly unknown[],
  caller: string,
): TypeNode {
  const neutral = kind === 'unionType' ? KEYWORDS.never : KEYWORDS.unknown;
  const first = given.length > 0 ? expectType(given[0], caller) : neutral;
  // The first type is added to, and not taken apart, if it is of this kind.
  const base = first.kind === kind ? first : undefined;
  const earlier = base && keysIn(base, 'types', identityAsKey);
  const seen = new Set<unknown>().add(neutral);
  const types: TypeNode[] = [];
  for (let at = base ? 1 : 0; at < given.length; at++) {
    const type = expectType(given[at], caller);
    for (const part of type.kind === kind ? type.types : [type]) {
      const identity = identityOf(part);
      if (seen.has(identity) || earlier?.has(identity)) continue;
      seen.add(identity);
      types.push(part);
    }
  }
  if (base) return append(base, 'types', types);
  if (types.length <= 1) return types[0] ?? neutral;
  return create({ kind, types: list(types.slice()) });
}

/** `A | B`. With no members, `never`. */
export function unionType(...types: TypeNode[]): TypeNode {
  if (isMapCall(types)) types.length = 1;
  return combine('unionType', types, 'unionType');
}

/** `A & B`. With no members, `unknown`. */
export function intersectionType(...types: TypeNode[]): TypeNode {
  if (isMapCall(types)) types.length = 1;
  return combine('intersectionType', types, 'intersectionType');
}

/** `keyof type`. */
export function keyofType(type: TypeNode): TypeNode {
  checkArguments('keyofType', arguments, 1);
  expectType(type, 'keyofType');
  return create({ kind: 'operatorType', operator: 'keyof', type });
}

/** `typeof target`, with type arguments if it takes any. */
export function typeofType(target: Target, ...args: TypeNode[]): TypeNode {
  if (isMapCall(arguments)) return typeofType(target);
  return create({
    kind: 'typeofType',
    target: toEntityName(target, 'typeofType'),
    typeArguments: list(expectTypes(args, 'typeofType')),
  });
}

/** `object[index]`. A string or a number is a literal key. */
export function indexedType(
  object: TypeNode,
  index: TypeNode | string | number,
): TypeNode {
  checkArguments('indexedType', arguments, 2);
  const isKey = typeof index === 'string' || typeof index === 'number';
  return create({
    kind: 'indexedType',
    object: expectType(object, 'indexedType'),
    index: isKey ? literalType(index) : expectType(index, 'indexedType'),
  });
}

/** The `as` clause and modifiers of a mapped type; `'remove'` gives `-?`. */
export interface MappedTypeOptions {
  readonly as?: TypeNode | undefined;
  readonly optional?: boolean | 'remove' | undefined;
  readonly readonly?: boolean | 'remove' | undefined;
}

/** `{ [name in keys]: type }`. */
export function mappedType(
  name: string,
  keys: TypeNode,
  type: TypeNode,
  options: MappedTypeOptions = {},
): TypeNode {
  checkArguments('mappedType', arguments, 4);
  const caller = 'mappedType';
  const choices = [true, false, 'remove'] as const;
  expectOptions(options, ['as', 'optional', 'readonly'], caller);
  return create({
    kind: 'mappedType',
    name: expectName(name, caller, isTypeName),
    keys: expectType(keys, caller),
    type: expectType(type, caller),
    as: expectOptionalType(options.as, caller),
    optional: expectOneOf(options.optional ?? false, choices, caller),
    readonly: expectOneOf(options.readonly ?? false, choices, caller),
  });
}

/** `check extends constraint ? whenTrue : whenFalse`. */
export function conditionalType(
  check: TypeNode,
  constraint: TypeNode,
  whenTrue: TypeNode,
  whenFalse: TypeNode,
): TypeNode {
  checkArguments('conditionalType', arguments, 4);
  expectTypes([check, constraint, whenTrue, whenFalse], 'conditionalType');
  return create({
    kind: 'conditionalType',
    check,
    constraint,
    whenTrue,
    whenFalse,
  });
}

/** `infer name`, inside the constraint of a conditional type. */
export function inferType(
  name: string,
  options: { readonly extends?: TypeNode | undefined } = {},
): TypeNode {
  if (isMapCall(arguments)) return inferType(name);
  checkArguments('inferType', arguments, 2);
  expectOptions(options, ['extends'], 'inferType');
  return create({
    kind: 'inferType',
    name: expectName(name, 'inferType', isTypeName),
    constraint: expectOptionalType(options.extends, 'inferType'),
  });
}

/**
 * A template literal type. Strings are its text, and types go in `${…}`.
 *
 * @example templateLiteralType('user_', numberType())
 */
export function templateLiteralType(...parts: (string | TypeNode)[]): TypeNode {
  if (isMapCall(parts)) parts.length = 1;
  return create({
    kind: 'templateLiteralType',
    ...interleave(parts, (part) => expectType(part, 'templateLiteralType')),
  });
}

/** The return type `name is type`, `asserts name is type` or `asserts name`. */
export function predicateType(
  name: string,
  type: TypeNode | undefined,
  options: { readonly asserts?: boolean | undefined } = {},
): TypeNode {
  checkArguments('predicateType', arguments, 3);
  const caller = 'predicateType';
  expectOptions(options, ['asserts'], caller);
  if (!type && !options.asserts) {
    refuse(
      'predicateType() needs a type.',
      'Only an assertion, with { asserts: true }, can go without one.',
    );
  }
  return create({
    kind: 'predicateType',
    name: name === 'this' ? name : expectName(name, caller),
    type: expectOptionalType(type, caller),
    asserts: Boolean(options.asserts),
  });
}
