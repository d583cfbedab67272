import * as t from '@tscgen/builders';
import type { Operation } from '../(read)/operations.js';
import { bodyType, isDownload } from '../(write)/body-type.js';
import { codecFor } from '../(write)/codec.js';
import { input } from '../(write)/input.js';
import { declareOptions } from '../(write)/options-type.js';
import { operations } from '../(write)/references.js';
import { ApiClient, Result, send } from '../(write)/runtime.js';
import { union } from '../(write)/schema-type.js';
import type { Route } from '../runtime/send.static.js';

export default operations.generateExports(({ data, params }) => {
  const { names } = input();
  const { parameters, body, paragraphs, deprecated } = data;
  const optional = ![...parameters, body].some(({ required }) => required);
  const codec = codecFor(data);
  const request = t.call(
    send,
    t.identifier('client'),
    t.identifier('options'),
    { ...routeOf(data), ...(codec && { codec }) },
  );

  return {
    exports: {
      Options: declareOptions(names.options.get(data)!, data),
      Result: t
        .typeAliasBuilder(names.result.get(data)!)
        .markExport()
        .setType(t.identifierType(Result, bodiesByStatus(data))),
      call: t
        .functionBuilder(params.name)
        .markExport()
        .addDoc({ text: paragraphs.join('\n\n'), tags: { deprecated } })
        .addParameter('client', ApiClient)
        .addParameter('options', operations.ref('Options', params), {
          optional,
        })
        .setReturnType(
          t.globalType('Promise', operations.ref('Result', params)),
        )
        .addBody(t.code`return ${request};`),
    },
  };
});

function bodiesByStatus({ responses }: Operation): t.TypeNode {
  const fields: Record<string, t.Property> = {};
  for (const { status, contents, description: doc } of responses) {
    const types = contents.map((content) => bodyType(content, 'response'));
    const type = types.length > 0 ? union(types) : t.undefinedType();
    fields[status] = t.property(type, { doc });
  }
  return t.objectType(fields);
}

/** What the run-time needs to know, and no more. */
function routeOf({
  method,
  path,
  parameters,
  body,
  responses,
}: Operation): Route {
  const route: Route = { method, path };
  const accepted = responses.flatMap(({ contents }) => contents);
  const accept = new Set(accepted.map(({ mediaType }) => mediaType));
  if (accept.size > 0) route.accept = [...accept].join(', ');
  if (body.contents[0]) route.contentType = body.contents[0].mediaType;
  const successes = responses.filter(({ status }) => status.startsWith('2'));
  const bodies = successes.flatMap(({ contents }) => contents);
  if (bodies.length > 0 && bodies.every(isDownload)) route.download = true;

  const styles = [
    ...parameters.map(
      ({ group, name, style }) => [group, name, style] as const,
    ),
    ...body.contents.flatMap(({ mediaType, styles }) =>
      Object.entries(styles).map((entry) => [mediaType, ...entry] as const),
    ),
  ];
  for (const [key, name, style] of styles) {
    if (Object.keys(style).length === 0) continue;
    route.styles = {
      ...route.styles,
      [key]: { ...route.styles?.[key], [name]: style },
    };
  }
  return route;
}
