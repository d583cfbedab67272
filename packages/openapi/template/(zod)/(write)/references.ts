import * as t from '@tscgen/builders';
import { deferInCycle, register } from '@tscgen/core';
import type { Model } from '../../(read)/schema.js';
import { input } from '../../(write)/input.js';
import { eachModel, modelType, type Side } from '../../(write)/references.js';
import { z, zod } from './calls.js';

export const schemas = register('Model', 'Request').withInputs(eachModel);

/** A model's schema. In a circle it is `z.lazy(…)`, which `adapt` may wrap. */
export function modelSchema(
  model: Model,
  side: Side,
  adapt = (lazy: t.Expression): t.Expression => lazy,
): t.Expression {
  const { names, options } = input();
  const isRequest = side === 'request' && names.request.has(model);
  const params = { name: names.model.get(model)! };
  const schema = schemas.ref(isRequest ? 'Request' : 'Model', params);

  // The return type ends the circle for the compiler, which checks it too.
  const type = modelType(model, side);
  const types = options.dates || options.int64 ? [type] : [type, type];
  const getter = t
    .arrowFunction([], schema)
    .setReturnType(t.identifierType(t.member(zod, 'ZodType'), ...types));
  return deferInCycle(schema, adapt(z('lazy', getter)));
}
