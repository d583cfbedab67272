// A name with [params] makes one file for each input: out/models/Book.ts, …
import * as t from '@tscgen/builders';
import { getStaticReference, register } from '@tscgen/core';
import { models } from '../(data).js';

const [Entity] = getStaticReference('../entity.static.ts')
  .getReference('Entity')
  .asInterface().exports;

const model = register('Model').withInputs(() =>
  Object.entries(models).map(([name, data]) => ({ data, params: { name } })),
);

function typeOf(field: string): t.TypeNode {
  if (field.endsWith('[]')) return t.arrayType(typeOf(field.slice(0, -2)));
  if (field === 'string') return t.stringType();
  if (field === 'number') return t.numberType();
  if (field === 'boolean') return t.booleanType();
  // A reference brings its own import.
  return model.ref('Model', { name: field });
}

export default model.generateExports(({ data, params }) => {
  const fields = Object.entries(data.fields).map(
    ([key, field]) => [key, typeOf(field)] as const,
  );
  return {
    exports: {
      Model: t
        .interfaceBuilder(params.name)
        .markExport()
        .addDoc(data.doc)
        .extends(Entity)
        .addBody(Object.fromEntries(fields)),
    },
  };
});
