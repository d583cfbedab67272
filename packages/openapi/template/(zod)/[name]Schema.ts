import * as t from '@tscgen/builders';
import type { Schema } from '../(read)/schema.js';
import { input } from '../(write)/input.js';
import type { Side } from '../(write)/references.js';
import { docOf } from '../(write)/schema-type.js';
import { schemas } from './(write)/references.js';
import { zodSchema } from './(write)/zod-schema.js';

export default schemas.generateExports(({ data: model, params }) => {
  const request = input().names.request.get(model);
  return {
    exports: {
      Model: declare(params.name, model.schema, 'response'),
      Request: request ? declare(request, model.schema, 'request') : null,
    },
  };
});

function declare(name: string, schema: Schema, side: Side): t.Statement {
  return t
    .variableBuilder(`${name}Schema`)
    .markExport()
    .addDoc(docOf(schema))
    .setAssignment(zodSchema(schema, { side, around: [], inlined: [] }));
}
