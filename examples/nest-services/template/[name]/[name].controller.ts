import * as t from '@tscgen/builders';
import { register } from '@tscgen/core';
import { methodFor, nest, parametersOf } from '../(nest).js';
import { models } from './[name].model.js';
import { services } from './[name].service.js';

export const controllers = register('Controller').withInputs(() =>
  models.inputs(),
);

export default controllers.generateExports(
  ({ data: { prefix, operations }, params }) => {
    const Model = models.ref('Model', params);
    const handlers = operations.map((operation) => {
      const { name, verb, path } = operation;
      const parameters = parametersOf(operation, Model);
      const call = t.call(
        t.member('this.service', name),
        ...parameters.map((parameter) => t.identifier(parameter.name)),
      );
      return parameters
        .reduce(
          (method, { name, type, decorator }) =>
            method.addParameter(name, type, { decorators: [decorator] }),
          methodFor(operation, Model),
        )
        .addDecorator(t.call(nest(verb), ...t.when(path, path)))
        .addBody(t.code`return ${call};`);
    });
    const constructor = t
      .constructorBuilder()
      .addParameter('service', services.ref('Service', params), {
        access: 'private',
        readonly: true,
      });

    return {
      exports: {
        Controller: t
          .classBuilder(`${prefix}Controller`)
          .markExport()
          .addDecorator(t.call(nest('Controller'), params.name))
          .addBody(constructor, ...handlers),
      },
    };
  },
);
