import * as t from '@tscgen/builders';
import { register } from '@tscgen/core';
import type { Model } from '../(read)/schema.js';
import { input } from '../(write)/input.js';
import { modelType, type Side } from '../(write)/references.js';
import { fake, modelShape, wholeDocument } from './(write)/references.js';

export default register('fakes')
  .withInputs(wholeDocument)
  .generateExports(() => {
    const { api, names } = input();
    const fakes = api.models.flatMap((model) => {
      const request = names.request.get(model);
      return [
        declareFake(names.model.get(model)!, model, 'response'),
        ...(request ? [declareFake(request, model, 'request')] : []),
      ];
    });
    // Even with no models, the file is a module that can be imported.
    return { exports: { fakes: fakes.length > 0 ? fakes : t.exportBuilder() } };
  });

function declareFake(name: string, model: Model, side: Side): t.Statement {
  const value = t.call(
    fake,
    name,
    modelShape(model),
    side,
    t.identifier('seed'),
  );
  return t
    .functionBuilder(`fake${name}`)
    .markExport()
    .addParameter('seed', t.numberType(), { optional: true })
    .setReturnType(modelType(model, side))
    .addBody(t.code`return ${value};`);
}
