import { impliedTypes, isCombined, jsonTypeOf } from '../schema.js';
import { jsonTypesOf, type Schema } from '../schema.js';

/** The JSON types that a schema allows, less null. `undefined` if it does not say. */
type Allowed = string[] | undefined;

/** Lets a `type` beside `$ref`, `allOf` or a union rule out what is not of that type. */
export function narrowCombinations(schemas: Schema[]): void {
  const known = new Map<Schema, Allowed>();

  function allowedBy(schema: Schema): Allowed {
    if (!known.has(schema)) {
      // A schema that is met again inside itself says nothing more there.
      known.set(schema, undefined);
      known.set(schema, isCombined(schema) ? narrow(schema) : ownTypes(schema));
    }
    return known.get(schema);
  }

  function allowedByParts({ ref, allOf, unions }: Schema): Allowed {
    const parts = ref ? [ref.schema, ...allOf] : allOf;
    return [
      ...parts.map(allowedBy),
      ...unions.map((members) => members.map(allowedBy).reduce(either, [])),
    ].reduce(both, undefined);
  }

  function narrow(schema: Schema): Allowed {
    const own = ownTypes(schema);
    const parts = allowedByParts(schema);
    const isStated = schema.types.length > 0 && !schema.isTypeImplied;
    if (!isStated || schema.values || !parts?.length) return both(own, parts);
    if (both(own, parts)!.length === 0) {
      if (impliedTypes(schema).length > 0) return [];
      schema.place.warn(
        'A type that none of the parts beside it has is ignored.',
      );
      schema.types = [];
      return parts;
    }

    for (const union of schema.unions) {
      const isPossible = (member: Schema): boolean => {
        const types = allowedBy(member);
        if (!types?.length || both(own, types)!.length > 0) return true;
        member.place.warn(
          'A member that the type beside it rules out is left out.',
        );
        return false;
      };
      union.splice(0, union.length, ...union.filter(isPossible));
    }
    const surplus = allowedByParts(schema)?.filter((t) => !own!.includes(t));
    if (surplus?.length) schema.ruledOut = surplus;
    return both(own, parts);
  }

  schemas.forEach(allowedBy);
}

function ownTypes(schema: Schema): Allowed {
  const { values, types, customType } = schema;
  if (customType) return undefined;
  if (values) {
    return [...new Set(values.map(jsonTypeOf))].filter((t) => t !== 'null');
  }
  return types.length > 0 ? jsonTypesOf(schema) : undefined;
}

function both(one: Allowed, other: Allowed): Allowed {
  return one && other ? one.filter((t) => other.includes(t)) : (one ?? other);
}

function either(one: Allowed, other: Allowed): Allowed {
  return one && other && [...new Set([...one, ...other])];
}
