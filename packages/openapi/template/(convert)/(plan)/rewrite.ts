import { Schema } from '../../(read)/schema.js';
import { keptPlain } from '../../(write)/held-as.js';

export const ITEMS = Symbol('items');

/** Into a property, or into the items of an array. */
export type Step = string | typeof ITEMS;

/** What to change in a schema, if anything. */
export type Fix = (schema: Schema) => Partial<Schema> | 'plain' | undefined;

export function childAt(schema: Schema, step: Step): Schema | undefined {
  return step === ITEMS ? schema.items : schema.properties.get(step);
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
    if (step === ITEMS) changes.items = inner;
    else changes.properties = new Map(schema.properties).set(step!, inner);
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
