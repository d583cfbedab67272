import * as t from '@tscgen/builders';
import { codecFor } from '../(write)/codec.js';
import { input } from '../(write)/input.js';
import { declareOptions, isOptional } from '../(write)/options-type.js';
import { operations } from '../(write)/references.js';
import {
  acceptChoices,
  acceptType,
  declareResult,
} from '../(write)/result-type.js';
import { routeOf } from '../(write)/route.js';
import { ApiClient, send } from '../(write)/runtime.js';

export default operations.generateExports(({ data, params }) => {
  const { names } = input();
  const { paragraphs, deprecated } = data;
  const optional = isOptional(data);
  const doc = { text: paragraphs.join('\n\n'), tags: { deprecated } };
  const options = operations.ref('Options', params);
  const result = operations.ref('Result', params);
  const codec = codecFor(data);
  const request = t.call(
    send,
    t.identifier('client'),
    t.identifier('options'),
    {
      ...routeOf(data),
      ...(codec && { codec }),
    },
  );

  let call = t
    .functionBuilder(params.name)
    .markExport()
    .addParameter('client', ApiClient)
    .addParameter('options', options, { optional })
    .addBody(t.code`return ${request};`);

  const choices = acceptChoices(data);
  if (choices.length === 0) {
    call = call.addDoc(doc).setReturnType(promiseOf(result));
  } else {
    const accept = t.identifierType('Accept');
    const withAccept = (field: t.Property): t.TypeNode =>
      t.intersectionType(options, t.objectType({ accept: field }));
    const chosen = t
      .functionType(
        { client: ApiClient, options: withAccept(t.property(accept)) },
        promiseOf(t.identifierType(result, accept)),
      )
      .addGeneric('Accept', { extends: acceptType(choices) });
    const noAccept = withAccept(
      t.property(t.undefinedType(), { optional: true }),
    );
    const usual = t.functionType(
      { client: ApiClient, options: t.property(noAccept, { optional }) },
      promiseOf(result),
    );
    // The usual one is last, because `ReturnType` and `Parameters` see that one.
    call = call
      .addOverload(chosen, doc)
      .addOverload(usual, doc)
      .setReturnType(promiseOf(t.unknownType()));
  }

  return {
    exports: {
      Options: declareOptions(names.options.get(data)!, data),
      Result: declareResult(names.result.get(data)!, data),
      call,
    },
  };
});

function promiseOf(type: t.TypeNode): t.TypeNode {
  return t.globalType('Promise', type);
}
