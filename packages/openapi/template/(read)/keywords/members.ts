// The keywords for what an object or an array holds.
import { entriesOf } from '../document.js';
import type { Place } from '../place.js';
import type { SchemaReader } from '../read-schema.js';
import type { Schema } from '../schema.js';
import { readFlag } from './limits.js';

export function readProperties(
  schema: Schema,
  field: Place,
  reader: SchemaReader,
): void {
  // In YAML, a dash before each property makes a list of maps.
  const maps = isListOfMaps(field) ? field.items() : [field];
  const properties = new Map<string, Schema>();
  const marked: string[] = [];
  for (const place of maps.flatMap(entriesOf)) {
    if (place.key === 'required' && isListOfNames(place)) {
      // It is indented one step too far.
      readRequired(schema, place);
      continue;
    }
    properties.set(place.key, reader.read(place));
    if (place.has('required') && readFlag(place.get('required'))) {
      marked.push(place.key);
    }
  }
  schema.properties = properties;
  if (marked.length > 0) addRequired(schema, marked);
}

function isListOfMaps(place: Place): boolean {
  const isMap = (item: Place): boolean =>
    item.isObject && item.fields().every((field) => field.isObject);
  return Array.isArray(place.value) && place.items().every(isMap);
}

function isListOfNames({ value }: Place): boolean {
  return Array.isArray(value) && value.every((v) => typeof v === 'string');
}

export function readRequired(schema: Schema, field: Place): void {
  // `required: true` is for the object around, which reads it.
  if (readFlag(field) !== undefined) return;
  const names = typeof field.value === 'string' ? [field] : field.items();
  addRequired(
    schema,
    names.flatMap((name) =>
      name.value === null ? 'null' : (name.optionalText() ?? []),
    ),
  );
}

function addRequired(schema: Schema, names: string[]): void {
  schema.required = [...new Set([...schema.required, ...names])];
}

/** Reads a keyword for the keys that `properties` does not name. */
export function readOthers(
  schema: Schema,
  field: Place,
  reader: SchemaReader,
): void {
  if (field.key === 'patternProperties') {
    schema.patternProperties = new Map(
      field.fields().map((place) => [place.key, reader.read(place)]),
    );
    schema.otherProperties.push(...schema.patternProperties.values());
  } else if (field.key === 'additionalProperties') {
    schema.additionalProperties = reader.read(field);
    schema.otherProperties.push(schema.additionalProperties);
  } else if (!schema.place.has('additionalProperties')) {
    schema.unevaluatedProperties = reader.read(field);
    // `false` is how object types behave already.
    if (field.value === false) return;
    schema.otherProperties.push(schema.unevaluatedProperties);
  }
}

export function readItems(
  schema: Schema,
  field: Place,
  reader: SchemaReader,
): void {
  if (field.key === 'items' && !Array.isArray(field.value)) {
    schema.items = reader.read(field);
    return;
  }
  // A list under `items` is how older drafts spell a tuple.
  const list = field.items().map((place) => reader.read(place));
  const rest = schema.place.get('additionalItems');
  if (field.key === 'items' && rest.exists) schema.items = reader.read(rest);
  // OpenAPI 3.0 has no tuples, so there a list of one is a slip for that one.
  const isSlip = reader.isBefore31 && field.key === 'items' && !rest.exists;
  if (isSlip && list.length === 1) schema.items = list[0];
  else schema.prefixItems = list;
}
