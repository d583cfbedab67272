import type { Place } from '../place.js';
import type { SchemaReader } from '../read-schema.js';
import type { Schema } from '../schema.js';
import { CHECKS } from './checks.js';
import { readAllOf, readDiscriminator, readUnion } from './combinations.js';
import { LIMITS, readCount, readLimits } from './limits.js';
import { readItems, readOthers } from './members.js';
import { readProperties, readRequired } from './members.js';
import { readType, settleTypes } from './types.js';
import { readValues } from './values.js';

type Keyword = (schema: Schema, field: Place, reader: SchemaReader) => void;

const readRef: Keyword = (schema, field, reader) => {
  schema.ref ??= reader.referredBy(field);
};
const text =
  (key: 'description' | 'contentEncoding' | 'contentMediaType'): Keyword =>
  (schema, field) =>
    (schema[key] = field.optionalText());
const flag =
  (key: 'nullable' | 'deprecated' | 'readOnly' | 'writeOnly'): Keyword =>
  (schema, field) =>
    (schema[key] ||= field.flag() ?? false);
const readTagValue: Keyword = (schema, field) => {
  schema.discriminatorValue = field.optionalText();
};

const KEYWORDS = new Map<string, Keyword>(
  Object.entries({
    $ref: readRef,
    $dynamicRef: readRef,
    $recursiveRef: readRef,
    type: readType,
    format: (schema, field) => (schema.format ??= field.optionalText()),
    contentEncoding: text('contentEncoding'),
    contentMediaType: text('contentMediaType'),
    properties: readProperties,
    required: readRequired,
    additionalProperties: readOthers,
    patternProperties: readOthers,
    unevaluatedProperties: readOthers,
    items: readItems,
    prefixItems: readItems,
    minItems: (schema, field) => (schema.minItems = readCount(field)),
    maxItems: (schema, field) => (schema.maxItems = readCount(field)),
    allOf: readAllOf,
    oneOf: readUnion,
    anyOf: readUnion,
    discriminator: readDiscriminator,
    'x-discriminator-value': readTagValue,
    'x-ms-discriminator-value': readTagValue,
    description: text('description'),
    nullable: flag('nullable'),
    'x-nullable': flag('nullable'),
    deprecated: flag('deprecated'),
    readOnly: flag('readOnly'),
    writeOnly: flag('writeOnly'),
  } satisfies Record<string, Keyword>),
);

const SHAPING = /^(properties|required|items|enum|allOf|oneOf|anyOf)$/;

/** Fills in a schema from the keywords at its place. */
export function readKeywords(schema: Schema, reader: SchemaReader): void {
  const { place } = schema;
  // Marks such as `nullable` still count there, as their meaning is plain.
  const isRefAlone = reader.isBefore31 && place.has('$ref');
  let hasLimits = false;
  for (const field of place.fields()) {
    const { key } = field;
    if (LIMITS.has(key)) {
      hasLimits = !isRefAlone;
    } else if (CHECKS.has(key)) {
      field.warn(`"${key}" is left out of the types.`);
      if (!isRefAlone) reader.checked.add(schema);
    } else if (isRefAlone && SHAPING.test(key)) {
      if (typeof field.value === 'boolean') continue;
      field.warn(
        'Before OpenAPI 3.1, this is ignored beside a $ref; use allOf.',
      );
    } else if (field.exists && !(isRefAlone && key === 'type')) {
      KEYWORDS.get(key)?.(schema, field, reader);
    }
  }
  if (hasLimits) schema.limits = readLimits(place);
  readValues(schema, isRefAlone);
  settleTypes(schema);
}
