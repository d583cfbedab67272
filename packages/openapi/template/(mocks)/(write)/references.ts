import * as t from '@tscgen/builders';
import { register, staticRef } from '@tscgen/core';
import type { Model } from '../../(read)/schema.js';
import { input, loadInput } from '../../(write)/input.js';

/** The inputs of a template that makes one file from the whole document. */
export async function wholeDocument(): Promise<
  { data: null; params: Record<string, never> }[]
> {
  await loadInput();
  return [{ data: null, params: {} }];
}

export const shapes = register('shapes').withInputs(wholeDocument);

/** Stands for a model's shape in any file, and brings its import. */
export function modelShape(model: Model): t.Expression {
  return t.member(shapes.ref('shapes', {}), input().names.model.get(model)!);
}

export const Shape = staticRef('../runtime/shape.static.ts', 'Shape');
export const fake = staticRef('../runtime/fake.static.ts', 'fake');
export const Endpoint = staticRef('../runtime/serve.static.ts', 'Endpoint');
export const serve = staticRef('../runtime/serve.static.ts', 'serve');
