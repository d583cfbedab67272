import * as t from '@tscgen/builders';
import {
  groups,
  type Operation,
  type Parameter,
} from '../(read)/operations.js';
import { repeatsKey, securityOf } from '../(read)/security.js';
import { bodyType } from './body-type.js';
import { input } from './input.js';
import { CallOptions } from './runtime.js';
import { docOf, indexSignature, schemaType } from './schema-type.js';

/** The type of a call's second argument: its parameters and its body. */
export function declareOptions(
  name: string,
  operation: Operation,
): t.Declaration {
  const parameters = [
    ...parameterFields(operation),
    ...querystringField(operation),
  ];
  const bodies = bodyFields(operation);
  const fields = [...parameters, ...bodies.flat()];

  if (bodies.length <= 1 && fields.length > 0) {
    return t
      .interfaceBuilder(name)
      .markExport()
      .extends(CallOptions)
      .addBody(...fields);
  }
  const alias = t
    .typeAliasBuilder(name)
    .markExport()
    .addIntersection(CallOptions);
  if (fields.length === 0) return alias;
  return alias.addIntersection(
    parameters.length > 0 ? t.objectType(...parameters) : t.unknownType(),
    t.unionType(...bodies.map((body) => t.objectType(...body))),
  );
}

/** Whether a call can do without its second argument. */
export function isOptional(operation: Operation): boolean {
  const { querystring, body } = operation;
  return ![...parametersOf(operation), querystring, body].some(
    (part) => part?.required,
  );
}

/** A key that `auth` can give need not be given twice. */
function parametersOf(operation: Operation): Parameter[] {
  const security = securityOf(operation, input().api.root);
  return operation.parameters.map((parameter) =>
    repeatsKey(parameter, security)
      ? { ...parameter, required: false }
      : parameter,
  );
}

/** `path`, `query`, `headers` and `cookies`, for those that have parameters. */
function parameterFields(operation: Operation): t.Body[] {
  const parameters = parametersOf(operation);
  return [...groups.values()].flatMap((group): t.Body[] => {
    const members = parameters.filter((parameter) => parameter.group === group);
    if (members.length === 0) return [];
    const body: t.Body[] = members.map(({ name, schema, required }) => ({
      [name]: t.property(schemaType(schema, 'request'), {
        optional: !required,
        doc: docOf(schema),
      }),
    }));
    if (group === 'headers') body.push(indexSignature(t.unknownType()));
    const optional = !members.some(({ required }) => required);
    return [{ [group]: t.property(t.objectType(...body), { optional }) }];
  });
}

/** `query`, where the document describes it as one value. */
function querystringField({ querystring }: Operation): t.Body[] {
  if (!querystring) return [];
  const { content, required, description: doc } = querystring;
  return [
    {
      query: t.property(bodyType(content, 'request'), {
        optional: !required,
        doc,
      }),
    },
  ];
}

/** For each media type: `body`, and `contentType` where there is a choice. */
function bodyFields(operation: Operation): t.Body[][] {
  const { contents, required, description: doc } = operation.body;
  return contents.map((content, index) => {
    const type = bodyType(content, 'request');
    const body = t.property(type, { optional: !required, doc });
    const [start = '', ...ends] = content.mediaType.split('*');
    if (contents.length === 1 && ends.length === 0) return [{ body }];

    const media =
      ends.length > 0
        ? t.templateLiteralType(start, t.stringType())
        : t.stringType(start);
    return [
      { body, contentType: t.property(media, { optional: index === 0 }) },
    ];
  });
}
