import type { ReferenceNode } from '@tscgen/builders';
import { getStaticReference, register } from '@tscgen/core';
import type { Model } from '../(read)/schema.js';
import { api, names } from './input.js';

/** Requests leave out what is readOnly, and responses what is writeOnly. */
export type Side = 'request' | 'response';

export const models = register('Model', 'Request').withInputs(() =>
  api.models.map((data) => ({
    data,
    params: { name: names.model.get(data)! },
  })),
);

/** Stands for a model's type in any file, and brings its import. */
export function modelType(model: Model, side: Side): ReferenceNode {
  const isRequest = side === 'request' && names.request.has(model);
  const params = { name: names.model.get(model)! };
  return models.ref(isRequest ? 'Request' : 'Model', params);
}

const from = (file: string, name: string) =>
  getStaticReference(`../${file}.static.ts`, import.meta.url).getReference(
    name,
  );

export const [ApiClient] = from('client', 'ApiClient').asInterface().exports;
export const [Bytes] = from('runtime/request-body', 'Bytes').asTypeAlias()
  .exports;
export const [CallOptions] = from('runtime/send', 'CallOptions').asInterface()
  .exports;
export const [Result] = from('runtime/result', 'Result').asTypeAlias().exports;
export const [send] = from('runtime/send', 'send').asFunction().exports;
