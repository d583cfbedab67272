import * as t from '@tscgen/builders';
import { staticRef } from '@tscgen/core';
import { planOf, shapes } from '../(plan)/plan.js';

const ShapeType = staticRef('../shape.static.ts', 'Shape');

export default shapes.generateExports(({ data: model, params }) => {
  const { brief, full } = planOf().models.get(model)!;
  return {
    exports: {
      brief: brief ? declare(`${params.name}Shape`, brief) : null,
      full: full ? declare(`${params.name}FullShape`, full) : null,
    },
  };
});

function declare(name: string, shape: unknown): t.Statement {
  return t
    .variableBuilder(name)
    .markExport()
    .setAssignment(
      t.arrowFunction([], t.value(shape)).setReturnType(ShapeType),
    );
}
