// Where the members of a union differ in JSON, but maybe not in the client.
import { schemasIn } from '../(read)/keywords/checks.js';
import {
  partsOf,
  propertyParts,
  Schema,
  walk,
  type Union,
} from '../(read)/schema.js';
import { heldAs } from './held-as.js';
import type { Side } from './references.js';
import { isHidden } from './schema-type.js';

type Search = (roots: Schema[]) => boolean;

/** Gives a function that says whether any schema passes, following references. */
function createSearch(test: (schema: Schema) => boolean): Search {
  // Without this, each union would go through the whole document again.
  const fruitless = new WeakSet<Schema>();
  return (roots) => {
    const todo = new Set(roots);
    let isFound = false;
    for (const root of todo) {
      if (fruitless.has(root)) continue;
      walk(root, (schema) => {
        isFound ||= test(schema);
        if (schema.ref) todo.add(schema.ref.schema);
        if (schema.checks) schemasIn(schema.checks).forEach((s) => todo.add(s));
      });
      if (isFound) return true;
    }
    for (const root of todo) fruitless.add(root);
    return false;
  };
}

/** Whether a `Date` or a `bigint` may be anywhere inside. */
export const holdsAny = createSearch((schema) => heldAs(schema) !== undefined);

const hidesAny: Record<Side, Search> = {
  request: createSearch((schema) => schema.readOnly === true),
  response: createSearch((schema) => schema.writeOnly === true),
};

/** Whether a side leaves out a property that may be all that tells the members apart. */
export function isBlurred(union: Union, side: Side, around: Schema[]): boolean {
  const lists = union.map(partsOf);
  const isCommon = (part: Schema): boolean =>
    lists.every((parts) => parts.includes(part));
  const differs = (part: Schema, parts: Schema[]): boolean =>
    [...part.properties.keys(), ...part.required].some((name) =>
      isHidden(propertyParts([...parts, ...around], name), side),
    ) ||
    hidesAny[side]([
      new Schema(part.place, { ...part, ref: undefined, allOf: [] }),
    ]);
  return lists.some((parts) =>
    parts.some((part) => !isCommon(part) && differs(part, parts)),
  );
}
