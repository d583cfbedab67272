import * as t from '@tscgen/builders';
import type { Operation } from './(schema).js';

export const nest = (name: string) => t.external('@nestjs/common', name);

/** What an operation takes, with the decorator that fills it from a request. */
export function parametersOf(
  { pathParams, hasBody }: Operation,
  Model: t.TypeNode,
) {
  const names = t.uniqueNames(pathParams, 'camel', { reserved: ['body'] });
  return [
    ...pathParams.map((key, index) => ({
      name: names[index],
      type: t.stringType(),
      decorator: t.call(nest('Param'), key),
    })),
    ...(hasBody
      ? [{ name: 'body', type: Model, decorator: t.call(nest('Body')) }]
      : []),
  ];
}

/** A method for the operation, with no parameters or body yet. */
export function methodFor(
  { name, doc, returns }: Operation,
  Model: t.TypeNode,
) {
  const result = {
    one: Model,
    many: t.arrayType(Model),
    nothing: t.voidType(),
  };
  return t
    .methodBuilder(name)
    .addDoc(doc)
    .markAsync()
    .setReturnType(t.globalType('Promise', result[returns]));
}
