// People fill in these methods, so the files are editable.
import * as t from '@tscgen/builders';
import { register } from '@tscgen/core';
import { methodFor, nest, parametersOf } from '../(nest).js';
import { models } from './[name].model.js';

export const services = register('Service').withInputs(() => models.inputs());

export default services
  .generateExports(({ data: { prefix, operations }, params }) => {
    const Model = models.ref('Model', params);
    const stubs = operations.map((operation) =>
      parametersOf(operation, Model)
        .reduce(
          (method, { name, type }) => method.addParameter(name, type),
          methodFor(operation, Model),
        )
        .addBody(t.code`throw new ${nest('NotImplementedException')}();`),
    );
    return {
      exports: {
        Service: t
          .classBuilder(`${prefix}Service`)
          .markExport()
          .addDecorator(t.call(nest('Injectable')))
          .addBody(...stubs),
      },
    };
  })
  .editable();
