import * as t from '@tscgen/builders';
import { deferInCycle, register } from '@tscgen/core';
import { walk, type Model } from '../../(read)/schema.js';
import { input } from '../../(write)/input.js';
import { eachModel, modelType, type Side } from '../../(write)/references.js';
import { z, zod } from './calls.js';

export const schemas = register('Model', 'Request').withInputs(eachModel);

/** A declaration repeats the type of each schema inside, and the compiler limits its length. */
const LARGE = 1000;
const sizes = new WeakMap<Model, number>();

/** A model's schema. In a circle it is `z.lazy(…)`, which `adapt` may wrap. */
export function modelSchema(
  model: Model,
  side: Side,
  adapt = (lazy: t.Expression): t.Expression => lazy,
): t.Expression {
  const { names } = input();
  const isRequest = side === 'request' && names.request.has(model);
  const params = { name: names.model.get(model)! };
  const schema = schemas.ref(isRequest ? 'Request' : 'Model', params);

  // The return type ends the circle for the compiler, which checks it too.
  const getter = t
    .arrowFunction([], schema)
    .setReturnType(zodType(model, side));
  return deferInCycle(schema, adapt(z('lazy', getter)));
}

/** The same, but a large model's schema is known by the model's type alone. */
export function compactSchema(model: Model, side: Side): t.Expression {
  const schema = modelSchema(model, side);
  return sizeOf(model) > LARGE
    ? t.asType(schema, zodType(model, side))
    : schema;
}

function zodType(model: Model, side: Side): t.TypeNode {
  const { dates, int64 } = input().options;
  const type = modelType(model, side);
  const types = dates || int64 ? [type] : [type, type];
  return t.identifierType(t.member(zod, 'ZodType'), ...types);
}

/** How many schemas a declaration file would spell out for a model. */
function sizeOf(model: Model, depth = 0): number {
  // A chain of thousands of models would overflow the stack.
  if (depth > 100) return 0;
  if (!sizes.has(model)) {
    // A circle ends in a name.
    sizes.set(model, 0);
    let size = 0;
    walk(model.schema, ({ ref }) => {
      const inner = ref ? sizeOf(ref, depth + 1) : 0;
      size += inner > LARGE ? 1 : 1 + inner;
    });
    sizes.set(model, size);
  }
  return sizes.get(model)!;
}
