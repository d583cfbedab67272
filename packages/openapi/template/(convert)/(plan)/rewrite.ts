import { Schema } from '../../(read)/schema.js';
import { keptPlain } from '../../(write)/held-as.js';

export const OTHERS = Symbol('others');

/** Into a property, the values of a map, one item of an array, or all from an index on. */
export type Step = string | typeof OTHERS | number | { itemsFrom: number };

/** What to change in a schema, if anything. */
export type Fix = (schema: Schema) => Partial<Schema> | 'plain' | undefined;

export function childAt(schema: Schema, step: Step): Schema | undefined {
  if (step === OTHERS) return schema.otherProperties[0];
  if (typeof step === 'string') return schema.properties.get(step);
  if (typeof step === 'object') return schema.items;
  return schema.prefixItems[step] ?? schema.items;
}

/** The changes that put `child` in that place, and in no other. */
function withChild(schema: Schema, step: Step, child: Schema): Partial<Schema> {
  if (step === OTHERS) {
    const keyword = schema.additionalProperties
      ? 'additionalProperties'
      : 'unevaluatedProperties';
    return { [keyword]: child, otherProperties: [child] };
  }
  if (typeof step === 'string') {
    return { properties: new Map(schema.properties).set(step, child) };
  }
  const prefixItems = [...schema.prefixItems];
  const index = typeof step === 'number' ? step : step.itemsFrom;
  while (prefixItems.length < index) prefixItems.push(schema.items!);
  if (typeof step === 'object') return { prefixItems, items: child };
  prefixItems[index] = child;
  return { prefixItems };
}

/**
 * Fixes all that `root` says of the value at `path`. A model has other users,
 * so where one needs the fix, `root` takes a copy in place of the reference.
 */
export function rewrite(root: Schema, path: Step[], fix: Fix): void {
  const result = rewritten(root, path, fix);
  Object.assign(root, result);
  if (keptPlain.has(result)) keptPlain.add(root);
}

function rewritten(schema: Schema, path: Step[], fix: Fix): Schema {
  const [step, ...rest] = path;
  const own = step === undefined ? fix(schema) : undefined;
  const changes: Partial<Schema> = typeof own === 'object' ? { ...own } : {};

  const child = step === undefined ? undefined : childAt(schema, step);
  const inner = child && rewritten(child, rest, fix);
  if (inner && inner !== child) {
    Object.assign(changes, withChild(schema, step!, inner));
  }

  const each = <List extends Schema[]>(list: List): List => {
    const items = list.map((item) => rewritten(item, path, fix));
    const isSame = items.every((item, at) => item === list[at]);
    // A union has fields besides its items.
    return isSame ? list : Object.assign([], list, items);
  };
  const allOf = each(schema.allOf);
  if (allOf !== schema.allOf) changes.allOf = allOf;
  const unions = schema.unions.map(each);
  if (unions.some((union, at) => union !== schema.unions[at])) {
    changes.unions = unions;
  }
  const parent = schema.ref && rewritten(schema.ref.schema, path, fix);
  if (parent && parent !== schema.ref?.schema) {
    Object.assign(changes, { ref: undefined, allOf: [parent, ...allOf] });
  }

  if (!own && Object.keys(changes).length === 0) return schema;
  const copy = new Schema(schema.place, { ...schema, ...changes });
  if (own === 'plain' || keptPlain.has(schema)) keptPlain.add(copy);
  return copy;
}
