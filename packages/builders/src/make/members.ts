import type { Doc } from '../nodes/doc';
import type {
  Body,
  CallSignature,
  FunctionType,
  IndexSignature,
  Property,
  Properties,
  TypeMember,
} from '../nodes/members';
import { isNode, isType } from '../nodes/node';
import type { TypeNode } from '../nodes/types';
import { presentParts, type Omittable } from '../nodes/when';
import { checkArguments, isMapCall } from './arguments';
import { create, list, NONE } from './create';
import { toDocComment } from './doc';
import {
  expectOptions,
  expectType,
  isRecord,
  refuseArgument,
  refuseRepeat,
  refuseType,
} from './expect';
import { expectPlainMethod } from './methods';
import { expectName } from './names';
import { expectFunctionType } from './signatures';
import { keysIn, lastOf, update } from './update';

/** The modifiers and doc comment of a property. */
export interface PropertyOptions {
  readonly optional?: boolean | undefined;
  readonly readonly?: boolean | undefined;
  readonly doc?: Doc;
}

const PROPERTY_OPTIONS = ['optional', 'readonly', 'doc'];

/** A property of a body that has modifiers or a doc comment. */
export function property(
  type: TypeNode,
  options: PropertyOptions = {},
): Property {
  if (isMapCall(arguments)) return property(type);
  checkArguments('property', arguments, 2);
  expectOptions(options, PROPERTY_OPTIONS, 'property');
  return create({
    kind: 'property',
    type: expectType(type, 'property'),
    optional: Boolean(options.optional),
    readonly: Boolean(options.readonly),
    doc: toDocComment(options.doc, 'property'),
  });
}

/** Adds `?` to a property, an element of a tuple or a parameter. */
export function optional(type: TypeNode | Property): Property {
  checkArguments('optional', arguments, 1);
  if (isNode(type) && type.kind === 'property') {
    return update(type, { optional: true });
  }
  return create({
    kind: 'property',
    type: expectType(type, 'optional'),
    optional: true,
    readonly: false,
    doc: undefined,
  });
}

/** `[key: keys]: type`, for a body. */
export function indexSignature(
  keys: TypeNode,
  type: TypeNode,
  options: {
    readonly name?: string | undefined;
    readonly readonly?: boolean | undefined;
    readonly doc?: Doc;
  } = {},
): IndexSignature {
  checkArguments('indexSignature', arguments, 3);
  const caller = 'indexSignature';
  expectOptions(options, ['name', 'readonly', 'doc'], caller);
  return create({
    kind: 'indexSignature',
    name: expectName(options.name ?? 'key', caller),
    keys: expectType(keys, caller),
    type: expectType(type, caller),
    readonly: Boolean(options.readonly),
    doc: toDocComment(options.doc, caller),
  });
}

/** `(…): T` from a `functionType`, or `new (…): T` from a `constructorType`. */
export function callSignature(
  signature: FunctionType,
  options: { readonly doc?: Doc } = {},
): CallSignature {
  if (isMapCall(arguments)) return callSignature(signature);
  checkArguments('callSignature', arguments, 2);
  expectOptions(options, ['doc'], 'callSignature');
  return create({
    kind: 'callSignature',
    signature: expectFunctionType(signature, 'callSignature'),
    doc: toDocComment(options.doc, 'callSignature'),
  });
}

/**
 * An object type. It takes what `addBody` of an interface takes.
 *
 * @example objectType({ id: stringType(), size: optional(numberType()) })
 */
export function objectType(...parts: Omittable<Body>[]): TypeNode {
  if (isMapCall(parts)) parts.length = 1;
  const members = list(toMembers(parts, 'objectType'));
  return create({ kind: 'objectType', members });
}

/** The members that these parts add to a body. No key may occur twice in it. */
export function toMembers(
  parts: readonly unknown[],
  caller: string,
  body?: { readonly members: readonly TypeMember[] },
): TypeMember[] {
  const members = presentParts(parts).map((part) => toMember(part, caller));
  // The keys of a single object differ already.
  const isFirst = !body || !lastOf(body, 'members');
  if (isFirst && members.length <= 1) return members;
  const earlier = body && keysIn(body, 'members', propertyKeysOf);
  const added = new Set<string>();
  for (const member of members) {
    for (const key of propertyKeysOf(member)) {
      if (earlier?.has(key) || added.has(key)) refuseRepeat(caller, key);
      added.add(key);
    }
  }
  return members;
}

function propertyKeysOf(member: TypeMember): readonly string[] {
  return member.kind === 'properties' ? member.keys : NONE;
}

function toProperties(
  body: Record<string, unknown>,
  caller: string,
): Properties {
  const keys = Object.keys(body);
  const values = keys.map((key) => {
    const given = body[key];
    const isValid =
      isNode(given) && (given.kind === 'property' || isType(given));
    return isValid ? given : refuseType(given, caller, key);
  });
  return Object.freeze({
    kind: 'properties',
    keys: list(keys),
    values: list(values),
  });
}

function toMember(part: unknown, caller: string): TypeMember {
  if (isRecord(part)) return toProperties(part, caller);
  if (isNode(part)) {
    const prototype = Object.getPrototypeOf(part) as object;
    if (Object.hasOwn(prototype, 'kind')) {
      // `{ __proto__: type }` and `body[key] = type` set the prototype, not a
      // key. The type is still there to be found.
      return toProperties({ ['__proto__']: prototype, ...part }, caller);
    }
    switch (part.kind) {
      case 'method':
        return expectPlainMethod(part, caller);
      case 'indexSignature':
      case 'callSignature':
      case 'code':
      case 'raw':
        return part;
    }
  }
  const wanted = 'an object of types, a method or a signature';
  return refuseArgument(caller, wanted, part);
}
