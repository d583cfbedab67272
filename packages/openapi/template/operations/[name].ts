import * as t from '@tscgen/builders';
import type { Operation } from '../(read)/operations.js';
import { input } from '../(write)/input.js';
import { declareOptions, isOptional } from '../(write)/options-type.js';
import { operations } from '../(write)/references.js';
import {
  acceptChoices,
  acceptType,
  declareResult,
} from '../(write)/result-type.js';
import { routeOf, serversOf } from '../(write)/route.js';
import { ApiClient, send } from '../(write)/runtime.js';

export default operations.generateExports(({ data, params }) => {
  const { names, codecFor } = input();
  const optional = isOptional(data);
  const doc = { text: describe(data), tags: { deprecated: data.deprecated } };
  const options = operations.ref('Options', params);
  const result = operations.ref('Result', params);
  const codec = codecFor?.(data);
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

function describe(operation: Operation): string {
  const { own, usual } = serversOf(operation);
  const paragraphs = [...operation.paragraphs];
  if (own) {
    const note = usual
      ? `Goes to ${own} unless the client was given a baseUrl.`
      : `Needs a client whose baseUrl is ${own}`;
    // A tag such as `@see` would take in the text after it.
    paragraphs.splice(
      paragraphs.at(-1)?.startsWith('@') ? -1 : Infinity,
      0,
      note,
    );
  }
  return paragraphs.join('\n\n');
}

function promiseOf(type: t.TypeNode): t.TypeNode {
  return t.globalType('Promise', type);
}
