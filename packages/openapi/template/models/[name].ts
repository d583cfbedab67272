import * as t from '@tscgen/builders';
import { isCombined, type Schema } from '../(read)/schema.js';
import { input } from '../(write)/input.js';
import { models, type Side } from '../(write)/references.js';
import { docOf, objectBody, schemaType } from '../(write)/schema-type.js';

export default models.generateExports(({ data: model, params }) => {
  const request = input().names.request.get(model);
  return {
    exports: {
      Model: declare(params.name, model.schema, 'response'),
      Request: request ? declare(request, model.schema, 'request') : null,
    },
  };
});

/** An interface for a plain object, and a type alias for all else. */
function declare(name: string, schema: Schema, side: Side): t.Statement {
  const isObject = schema.types.join() === 'object' && !schema.nullable;
  const isPlain =
    isObject && !schema.values && !schema.customType && !isCombined(schema);
  const body = isPlain ? objectBody(schema, side) : [];
  const declaration =
    body.length > 0
      ? t.interfaceBuilder(name).addBody(...body)
      : t.typeAliasBuilder(name).setType(schemaType(schema, side));
  return declaration.markExport().addDoc(docOf(schema));
}
