import type { ReferenceNode } from '@tscgen/builders';
import { register } from '@tscgen/core';
import type { Operation } from '../(read)/operations.js';
import type { Model } from '../(read)/schema.js';
import { input, loadInput } from './input.js';

/** Requests leave out what is readOnly, and responses what is writeOnly. */
export type Side = 'request' | 'response';

type Named<Data> = { data: Data; params: { name: string } };

/** One input for each model, with its name. */
export async function eachModel(): Promise<Named<Model>[]> {
  const { api, names } = await loadInput();
  return api.models.map((data) => ({
    data,
    params: { name: names.model.get(data)! },
  }));
}

/** One input for each operation, with its name. */
export async function eachOperation(): Promise<Named<Operation>[]> {
  const { api, names } = await loadInput();
  return api.operations.map((data) => ({
    data,
    params: { name: names.operation.get(data)! },
  }));
}

export const models = register('Model', 'Request').withInputs(eachModel);

export const operations = register('Options', 'Result', 'call').withInputs(
  eachOperation,
);

/** Stands for a model's type in any file, and brings its import. */
export function modelType(model: Model, side: Side): ReferenceNode {
  const { names } = input();
  const isRequest = side === 'request' && names.request.has(model);
  const params = { name: names.model.get(model)! };
  return models.ref(isRequest ? 'Request' : 'Model', params);
}
