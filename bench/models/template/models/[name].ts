import * as t from '@tscgen/builders';
import { register, Vars } from '@tscgen/core';

const models = register('Model').withInputs(() => {
  const count = Number(Vars.getContextValue().count);
  return Array.from({ length: count }, (_, i) => ({
    data: { i, count },
    params: { name: `M${i}` },
  }));
});

export default models.generateExports(({ data: { i, count }, params }) => {
  const model = (n: number) => models.ref('Model', { name: `M${n % count}` });
  return {
    exports: {
      Model: t
        .interfaceBuilder(params.name)
        .markExport()
        .addDoc(`Model number ${i}.`)
        .addBody({
          id: t.stringType(),
          name: t.optional(t.stringType()),
          count: t.numberType(),
          active: t.booleanType(),
          tags: t.arrayType(t.stringType()),
          status: t.stringType('draft', 'live', 'gone'),
          'content-type': t.stringType(),
          meta: t.objectType({
            created: t.stringType(),
            version: t.numberType(),
          }),
          score: t.unionType(t.numberType(), t.nullType()),
          parent: t.optional(model(i * 7 + 1)),
          children: t.arrayType(model(i * 13 + 5)),
          owner: model(i * 31 + 11),
        }),
    },
  };
});
