import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';

const ONE = `items additionalProperties unevaluatedProperties unevaluatedItems
  not if then else contains propertyNames`.split(/\s+/);
const LISTS = ['allOf', 'anyOf', 'oneOf', 'prefixItems'];
const MAPS = ['properties', 'patternProperties', 'dependentSchemas', '$defs'];
const NOT_FOR_AJV = /^(x-.*|examples?|discriminator|\$?id|\$schema)$/;

const lookUp = (document, $ref) =>
  decodeURIComponent($ref)
    .split('/')
    .slice(1)
    .reduce(
      (value, key) => value?.[key.replaceAll('~1', '/').replaceAll('~0', '~')],
      document,
    );

/** What a `$ref` points to, or the item itself. */
export const follow = (document, item) =>
  item?.$ref ? follow(document, lookUp(document, item.$ref)) : item;

/**
 * Ajv's complaints about a value, for a schema of an OpenAPI document; none if
 * it fits. A property that the side leaves out is not required, but forbidden.
 */
export function createJudge(document, side = 'response', formats = {}) {
  const ajv = new Ajv({
    strict: false,
    logger: false,
    validateSchema: false,
    inlineRefs: false,
    ownProperties: true,
    code: { optimize: false, regExp: toRegExp },
  });
  addFormats(ajv);
  for (const entry of Object.entries(formats)) ajv.addFormat(...entry);
  const mark = side === 'response' ? 'writeOnly' : 'readOnly';
  const partsOf = (schema) =>
    [schema?.$ref && lookUp(document, schema.$ref), ...(schema?.allOf ?? [])]
      .filter(Boolean)
      .flatMap(partsOf)
      .concat(schema ?? []);
  const hiddenIn = (schema) =>
    partsOf(schema)
      .flatMap((part) => Object.entries(part.properties ?? {}))
      .filter(([, property]) => partsOf(property).some((part) => part[mark]))
      .map(([key]) => key);

  const ids = new Map();
  function idOf($ref) {
    if (!ids.has($ref)) {
      ids.set($ref, `schema${ids.size}`);
      ajv.addSchema(convert(lookUp(document, $ref) ?? {}), ids.get($ref));
    }
    return ids.get($ref);
  }

  function convert(schema, around = []) {
    if (typeof schema !== 'object' || !schema) return schema;
    const hidden = [...around, ...hiddenIn(schema)];
    const result = Object.fromEntries(
      Object.entries(schema).flatMap(([key, value]) => {
        if (NOT_FOR_AJV.test(key)) return [];
        if (key === '$ref') return [[key, idOf(value)]];
        if (ONE.includes(key)) return [[key, convert(value)]];
        if (LISTS.includes(key)) {
          const inherited = key === 'allOf' ? hidden : [];
          return [[key, value.map((item) => convert(item, inherited))]];
        }
        if (!MAPS.includes(key)) return [[key, value]];
        const entries = Object.entries(value).map(([name, item]) => [
          name,
          key === 'properties' && hidden.includes(name) ? false : convert(item),
        ]);
        return [[key, Object.fromEntries(entries)]];
      }),
    );
    result.required = Array.isArray(schema.required)
      ? schema.required.filter((key) => !hidden.includes(key))
      : undefined;
    // Ajv refuses `nullable` without `type`, and OpenAPI 3.0.3 gives it no effect.
    if (!schema.type) delete result.nullable;
    for (const [flag, limit] of [
      ['exclusiveMinimum', 'minimum'],
      ['exclusiveMaximum', 'maximum'],
    ]) {
      if (typeof schema[flag] !== 'boolean') continue;
      result[flag] = schema[flag] ? schema[limit] : undefined;
    }
    return result;
  }

  const validators = new Map();
  return (schema, value) => {
    const key = JSON.stringify(schema);
    if (!validators.has(key)) validators.set(key, ajv.compile(convert(schema)));
    const validate = validators.get(key);
    return validate(value)
      ? []
      : validate.errors.map(
          (error) => `${error.instancePath} ${error.message}`,
        );
  };
}

function toRegExp(source) {
  try {
    return new RegExp(source, 'u');
  } catch {
    return new RegExp(source);
  }
}
