import * as t from '@tscgen/builders';
import { register } from '@tscgen/core';
import { resources } from '../(schema).js';

export const models = register('Model').withInputs(resources);

export default models.generateExports(({ data: { model, fields } }) => ({
  exports: {
    Model: t
      .interfaceBuilder(model)
      .markExport()
      .addBody(
        ...Object.entries(fields).map(([key, type]) => ({
          [key]: t.rawType(type),
        })),
      ),
  },
}));
