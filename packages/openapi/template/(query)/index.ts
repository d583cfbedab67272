import * as t from '@tscgen/builders';
import { register, staticRef } from '@tscgen/core';
import type { Operation } from '../(read)/operations.js';
import { schemesOf } from '../(read)/security.js';
import { input, loadInput } from '../(write)/input.js';
import { isOptional } from '../(write)/options-type.js';
import { operations } from '../(write)/references.js';
import {
  acceptChoices,
  acceptType,
  successesOf,
} from '../(write)/result-type.js';
import { routeOf } from '../(write)/route.js';
import { ApiClient } from '../(write)/runtime.js';
import { streamKind } from '../runtime/media.static.js';

const Query = staticRef('./options.static.ts', 'Query');
const Mutation = staticRef('./options.static.ts', 'Mutation');
const Accepting = staticRef('./options.static.ts', 'Accepting');
const createQuery = staticRef('./options.static.ts', 'createQuery');
const createMutation = staticRef('./options.static.ts', 'createMutation');

const Accept = t.identifierType('Accept');

// One file is quicker to make than one for each operation, and a bundler drops what is not used.
export default register('all').generateExports(async () => {
  const { api } = await loadInput();
  const keys = keyNames();
  const all = api.operations.flatMap((operation) => {
    if (!/^(GET|HEAD|QUERY)$/.test(operation.method)) {
      return declare(operation, 'Mutation', mutationOf(operation));
    }
    if (isEventSource(operation)) return [];
    return declare(operation, 'Query', queryOf(operation, keys));
  });
  return { exports: { all: all.length > 0 ? all : t.exportBuilder() } };
});

function declare(
  operation: Operation,
  suffix: string,
  factory: t.ArrowFunction,
): t.Statement {
  const { method, path, deprecated } = operation;
  const choices = acceptChoices(operation);
  const generic = { extends: acceptType(choices), default: t.undefinedType() };
  return t
    .variableBuilder(input().names.operation.get(operation) + suffix)
    .markExport()
    .addDoc({ text: `\`${method} ${path}\``, tags: { deprecated } })
    .setAssignment(
      choices.length > 0 ? factory.addGeneric('Accept', generic) : factory,
    );
}

function queryOf(operation: Operation, keys: Set<string>): t.ArrowFunction {
  const { args, Options, Result, hasAccept, optional } = partsOf(operation);
  const accept = t.objectType({ accept: t.optional(Accept) });
  const type = hasAccept ? t.intersectionType(Options, accept) : Options;
  const { parameters, querystring } = operation;
  const secrets = [...keys].filter(
    (key) =>
      querystring ||
      parameters.some(({ group, name }) => group === 'query' && name === key),
  );
  const server = operation.servers.exists && routeOf(operation).server;
  const keying = {
    ...(server && { server }),
    ...(secrets.length > 0 && { secrets }),
  };
  const options = t.identifier('options');
  const body = t.call(
    createQuery,
    ...args,
    options,
    ...(Object.keys(keying).length > 0 ? [keying] : []),
  );
  return t
    .arrowFunction(
      { client: ApiClient, options: t.property(type, { optional }) },
      body,
    )
    .setReturnType(t.identifierType(Query, Result));
}

function mutationOf(operation: Operation): t.ArrowFunction {
  const { args, Options, Result, hasAccept, optional } = partsOf(operation);
  const type = optional ? t.unionType(Options, t.voidType()) : Options;
  const variables = hasAccept
    ? t.identifierType(Accepting, type, Accept)
    : type;
  return t
    .arrowFunction({ client: ApiClient }, t.call(createMutation, ...args))
    .setReturnType(t.identifierType(Mutation, Result, variables));
}

interface Parts {
  /** The arguments that `createQuery` and `createMutation` share. */
  args: unknown[];
  Options: t.TypeNode;
  Result: t.TypeNode;
  hasAccept: boolean;
  optional: boolean;
}

function partsOf(operation: Operation): Parts {
  const name = input().names.operation.get(operation)!;
  const hasAccept = acceptChoices(operation).length > 0;
  const result = operations.ref('Result', { name });
  return {
    args: [name, operations.ref('call', { name }), t.identifier('client')],
    Options: operations.ref('Options', { name }),
    Result: hasAccept ? t.identifierType(result, Accept) : result,
    hasAccept,
    optional: isOptional(operation),
  };
}

/** Such a stream seldom ends, so a query of it would be pending for ever. */
function isEventSource(operation: Operation): boolean {
  const contents = successesOf(operation).flatMap(({ contents }) => contents);
  const kinds = contents.map(({ mediaType }) => streamKind(mediaType));
  return kinds.length > 0 && kinds.every((kind) => kind === 'events');
}

/** The names under which the API takes a credential in a query string. */
function keyNames(): Set<string> {
  const names = [...schemesOf(input().api.root).values()].flatMap((found) =>
    found?.scheme.in === 'query' ? found.scheme.name : [],
  );
  return new Set([...names, 'access_token']);
}
