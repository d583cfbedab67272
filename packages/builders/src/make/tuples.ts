import type { Property } from '../nodes/members';
import { isNode, isType } from '../nodes/node';
import type { Rest, TupleElement, TypeNode } from '../nodes/types';
import { checkArguments, isMapCall } from './arguments';
import { create, list } from './create';
import { expectType, isRecord, refuse, refuseType } from './expect';
import { expectName } from './names';

type Element = TypeNode | Property | Rest;

/** `...type`, in a tuple or a list of parameters. The type is the whole array. */
export function restType(type: TypeNode): Rest {
  checkArguments('restType', arguments, 1);
  return create({ kind: 'rest', type: expectType(type, 'restType') });
}

export function toElement(
  given: unknown,
  name: string | undefined,
  caller: string,
): TupleElement {
  if (isNode(given)) {
    if (isType(given)) {
      return Object.freeze({ name, type: given, optional: false, rest: false });
    }
    if (given.kind === 'property' || given.kind === 'rest') {
      const rest = given.kind === 'rest';
      const optional = !rest && given.optional;
      return Object.freeze({ name, type: given.type, optional, rest });
    }
  }
  return refuseType(given, caller, name);
}

/**
 * A tuple. An object gives its elements names.
 *
 * @example tupleType(stringType(), optional(numberType()))
 * @example tupleType({ head: stringType(), tail: restType(arrayType(stringType())) })
 */
export function tupleType(
  ...parts: (Element | Readonly<Record<string, Element>>)[]
): TypeNode {
  if (isMapCall(parts)) parts.length = 1;
  const caller = 'tupleType';
  const elements = parts.flatMap((part: unknown) =>
    isRecord(part)
      ? Object.entries(part).map(([name, given]) =>
          toElement(given, expectName(name, caller), caller),
        )
      : toElement(part, undefined, caller),
  );
  let optionalSeen = false;
  let arraySeen = false;
  for (const { optional, rest, type } of elements) {
    const isRequired = !optional && !rest;
    if ((optional && arraySeen) || (isRequired && optionalSeen)) {
      refuse(
        'The elements of a tuple are out of order.',
        'Put the required ones first, then the optional ones, then the rest.',
      );
    }
    optionalSeen ||= optional;
    arraySeen ||= rest && type.kind === 'arrayType';
  }
  return create({ kind: 'tupleType', elements: list(elements) });
}
