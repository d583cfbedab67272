import Ajv from 'ajv';

/** Every JSON example of a response, with the schema that it claims to fit. */
export function listExamples(document) {
  const follow = (item) =>
    item.$ref
      ?.split('/')
      .slice(1)
      .reduce((value, key) => value[key], document) ?? item;
  const examples = [];
  for (const [path, item] of Object.entries(document.paths)) {
    for (const [method, { responses }] of Object.entries(item)) {
      for (const [status, response] of Object.entries(responses)) {
        for (const [type, media] of Object.entries(
          follow(response).content ?? {},
        )) {
          if (!type.endsWith('json') || !media.schema) continue;
          const named = Object.entries(media.examples ?? {});
          if ('example' in media)
            named.push(['example', { value: media.example }]);
          for (const [name, example] of named) {
            const route = `${method.toUpperCase()} ${path}`;
            // Two examples take in another one by a $ref inside their value.
            const value = JSON.parse(
              JSON.stringify(follow(example).value),
              (_, item) =>
                item?.$ref?.startsWith('#/components/examples/')
                  ? follow(item).value
                  : item,
            );
            const label = `${route} ${status} ${name}`;
            examples.push({
              label,
              route,
              status,
              value,
              schema: media.schema,
            });
          }
        }
      }
    }
  }
  return examples;
}

/**
 * A second opinion on whether a value fits a schema, from a JSON Schema
 * validator that is given only the keywords which a type can express.
 */
export function createValidator(document) {
  const ajv = new Ajv({
    strict: false,
    inlineRefs: false,
    code: { optimize: false },
  });
  for (const [name, schema] of Object.entries(document.components.schemas)) {
    ajv.addSchema(shapeOf(schema), name);
  }
  return (schema, value) => ajv.validate(shapeOf(schema), value);
}

function shapeOf(schema) {
  if (schema.$ref) return { $ref: schema.$ref.split('/').at(-1) };
  const { type, required, properties, additionalProperties, items } = schema;
  const shape = {
    type: type === 'integer' ? 'number' : type,
    enum: schema.enum,
    required,
    properties:
      properties &&
      Object.fromEntries(
        Object.entries(properties).map(([key, item]) => [key, shapeOf(item)]),
      ),
    additionalProperties:
      typeof additionalProperties === 'object'
        ? shapeOf(additionalProperties)
        : undefined,
    items: items && shapeOf(items),
    allOf: schema.allOf?.map(shapeOf),
    anyOf: (schema.anyOf ?? schema.oneOf)?.map(shapeOf),
  };
  return schema.nullable ? { anyOf: [{ type: 'null' }, shape] } : shape;
}
