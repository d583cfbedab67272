import type { Method, TypeMember } from '../nodes/members';
import { isEmpty, isExpression, isNode, isType } from '../nodes/node';
import type { Part } from '../nodes/part';
import type { Statement } from '../nodes/statements';
import { classBuilder } from './classes';
import { code } from './code';
import { create } from './create';
import { interfaceBuilder } from './declarations';
import { enumBuilder } from './enums';
import { isRecord, refuseArgument } from './expect';
import { entry } from './expressions';
import { toMembers } from './members';
import { expectSoundMethod } from './methods';
import { exportDefault } from './modules';
import { toArgument } from './value';

/** An expression, a spread or data, as an item of an array. */
export function itemPart(given: unknown): Part {
  return { place: 'list', node: toArgument(given) };
}

/**
 * The members that a value stands for. Nothing is known of the body that they go
 * into, so the value itself has to show how they are written.
 */
export function memberParts(given: unknown, caller: string): Part[] {
  if (isRecord(given)) return recordParts(given, caller);
  if (isNode(given)) {
    switch (given.kind) {
      case 'code':
      case 'raw':
      case 'field':
      case 'indexSignature':
        return [{ place: 'class', node: given }];
      case 'method':
        return isSignature(given)
          ? typeParts(toMembers([given], caller))
          : [{ place: 'class', node: expectSoundMethod(given) }];
      case 'callSignature':
        return typeParts([given]);
      case 'entry':
      case 'spread':
        return [{ place: 'object', node: given }];
      case 'interface':
      case 'objectType':
        return typeParts(given.members);
      case 'object':
        return given.members.map((node) => ({ place: 'object', node }));
      case 'class':
        return given.members.map((node) => ({ place: 'class', node }));
      case 'enum':
        return given.members.map((node) => ({ place: 'enum', node }));
    }
  }
  return refuseArgument(
    caller,
    'a member',
    given,
    'Give { key: type }, { key: value }, fieldBuilder(), methodBuilder(), an enumBuilder() with the new members, or code`…`.',
  );
}

function recordParts(record: Record<string, unknown>, caller: string): Part[] {
  if (Object.values(record).some(isOnlyForTypes)) {
    return typeParts(toMembers([record], caller));
  }
  return Object.entries(record).map(([key, given]) => {
    // A reference may be meant as a type or as a value, and in code it can be both.
    const isReference =
      isNode(given) &&
      (given.kind === 'reference' || given.kind === 'external');
    const node = entry(key, isReference ? code`${given}` : given);
    return { place: 'object', node };
  });
}

function isOnlyForTypes(given: unknown): boolean {
  if (!isNode(given)) return false;
  return given.kind === 'property' || (isType(given) && !isExpression(given));
}

/** A method that promises a result and has no body could not compile in a class or an object. */
function isSignature(method: Method): boolean {
  const { body, returnType, access, abstract, override, decorators } = method;
  const isForClass = access || method.static || abstract || override;
  if (isForClass || decorators.length > 0 || method.async || method.generator)
    return false;
  if (!returnType || !body.every(isEmpty)) return false;
  return !(returnType.kind === 'keywordType' && returnType.keyword === 'void');
}

/** One part for each member, where a node holds a whole row of properties. */
function typeParts(members: readonly TypeMember[]): Part[] {
  return members
    .flatMap((member): TypeMember[] =>
      member.kind === 'properties'
        ? member.keys.map((key, at) => ({
            kind: 'properties',
            keys: [key],
            values: member.values.slice(at, at + 1),
          }))
        : [member],
    )
    .map((node) => ({ place: 'interface', node }));
}

/** A statement that holds the part and nothing else, so that it can be scanned in its place. */
export function statementAround({ place, node }: Part): Statement {
  switch (place) {
    case 'list':
      return exportDefault(create({ kind: 'array', items: [node] }));
    case 'object':
      return exportDefault(create({ kind: 'object', members: [node] }));
    case 'class':
      return { ...classBuilder('_'), members: [node] };
    case 'interface':
      return { ...interfaceBuilder('_'), members: [node] };
    case 'enum':
      return { ...enumBuilder('_'), members: [node] };
    case 'module':
      return node;
  }
}
