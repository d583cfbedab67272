import * as t from '@tscgen/builders';
import { input } from '../(write)/input.js';
import { Shape, shapes } from './(write)/references.js';
import { shapeOf } from './(write)/shape-of.js';

export default shapes.generateExports(() => {
  const { api, names } = input();
  const entries = api.models.map(
    (model) => [names.model.get(model)!, shapeOf(model.schema)] as const,
  );
  const keys = t.unionType(...entries.map(([name]) => t.literalType(name)));
  return {
    exports: {
      shapes: t
        .variableBuilder('shapes')
        .markExport()
        .addDoc('The schema of each model, as data.')
        .setType(t.globalType('Record', keys, Shape))
        .setAssignment(Object.fromEntries(entries)),
    },
  };
});
