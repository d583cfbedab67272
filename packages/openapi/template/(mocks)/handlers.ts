import * as t from '@tscgen/builders';
import { register } from '@tscgen/core';
import { input } from '../(write)/input.js';
import { endpointsOf } from './(write)/endpoints.js';
import { Endpoint, serve, wholeDocument } from './(write)/references.js';

const file = register('endpoints', 'handlers').withInputs(wholeDocument);

export default file.generateExports(() => {
  const endpoints = t
    .variableBuilder('endpoints')
    .setType(t.arrayType(Endpoint))
    .setAssignment(endpointsOf(input().api.operations));
  const served = t.call(
    serve,
    t.identifier('baseUrl'),
    t.identifier('endpoints'),
  );
  const handlers = t
    .functionBuilder('handlers')
    .markExport()
    .addDoc('An MSW handler for each operation, which answers with fake data.')
    .addParameter('baseUrl', t.unionType(t.stringType(), t.globalType('URL')))
    .setReturnType(t.arrayType(t.external('msw', 'HttpHandler')))
    .addBody(t.code`return ${served};`);
  return { exports: { endpoints, handlers } };
});
